/** Compile-only declarations of KNIME's types for reading stored tables. */
package org.knime.core.data.container;
