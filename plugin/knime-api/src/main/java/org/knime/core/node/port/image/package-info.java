/** Compile-only declarations of KNIME's types for the image port. */
package org.knime.core.node.port.image;
