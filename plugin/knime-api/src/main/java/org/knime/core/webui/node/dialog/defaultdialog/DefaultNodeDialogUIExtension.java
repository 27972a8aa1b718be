package org.knime.core.webui.node.dialog.defaultdialog;

/** Gives a dialog KNIME's own page, which draws a form from its description in JSON. */
public interface DefaultNodeDialogUIExtension {}
