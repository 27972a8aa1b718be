/** Compile-only declarations of KNIME's types for nodes, their settings and their execution. */
package org.knime.core.node;
