/** Functions of the age or the time as polynomials on pieces: their jumps, fits and integrals. */
package org.popdyn.engine.age.piecewise;
