/**
 * Compile-only declarations of the API for KNIME's own dialog page. It is internal to
 * org.knime.core.ui, so only plugin/knime-web may use it.
 */
package org.knime.core.webui.node.dialog.defaultdialog;
