/** Showing and editing text in the model language. Only this package knows RSyntaxTextArea. */
package org.popdyn.forms.editor;
