/** Compile-only declarations of KNIME's types for ports. */
package org.knime.core.node.port;
