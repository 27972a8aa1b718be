/**
 * Declared settings in the JSON that KNIME's dialog page reads and writes. No KNIME type belongs
 * here.
 */
package org.popdyn.knime.web.form;
