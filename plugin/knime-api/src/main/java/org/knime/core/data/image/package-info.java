/** Compile-only declarations of KNIME's types for pictures. */
package org.knime.core.data.image;
