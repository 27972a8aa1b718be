/** The values of {@code integral}: distributed delays and survival integrals. */
package org.popdyn.engine.delay.integral;
