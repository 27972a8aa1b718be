/** Compile-only declarations of KNIME's types for the standard cells and rows. */
package org.knime.core.data.def;
