/** Compile-only declaration of KNIME's pool of threads. */
package org.knime.core.util;
