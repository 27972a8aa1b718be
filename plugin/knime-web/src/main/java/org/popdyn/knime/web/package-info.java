/** KNIME's web dialogs. This is the only code that may use the bundle org.knime.core.ui. */
package org.popdyn.knime.web;
