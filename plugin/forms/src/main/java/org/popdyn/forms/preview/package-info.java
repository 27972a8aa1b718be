/** Shows in a dialog the model that its node will make, by running the node itself. */
package org.popdyn.forms.preview;
