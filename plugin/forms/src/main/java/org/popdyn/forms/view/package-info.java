/** The parts of the Model port's read-only views. */
package org.popdyn.forms.view;
