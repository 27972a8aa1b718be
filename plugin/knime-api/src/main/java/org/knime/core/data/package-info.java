/** Compile-only declarations of KNIME's types for tables. */
package org.knime.core.data;
