/**
 * Compile-only declarations of the API by which a web page calls KNIME. It is internal to
 * org.knime.core.ui, so only plugin/knime-web may use it.
 */
package org.knime.core.webui.data;
