/** Compile-only declarations of KNIME's types for trees of saved values. */
package org.knime.core.node.config;
