/** The fields of a dialog: one way to edit each type of setting. */
package org.popdyn.forms.field;
