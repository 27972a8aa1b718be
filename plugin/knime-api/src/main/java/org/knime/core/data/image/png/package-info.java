/** Compile-only declarations of KNIME's types for PNG pictures. */
package org.knime.core.data.image.png;
