/** Small Swing parts that know nothing of settings or models, and never take text for HTML. */
package org.popdyn.forms.widget;
