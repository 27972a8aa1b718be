/**
 * The values and derivatives of terms with delays and integrals along a past that is known, as it
 * is at an equilibrium.
 */
package org.popdyn.engine.equilibrium.steady;
