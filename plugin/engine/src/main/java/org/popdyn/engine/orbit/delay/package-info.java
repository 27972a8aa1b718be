/** The orbits of ordinary and delay equations, by collocation on a mesh that follows the orbit. */
package org.popdyn.engine.orbit.delay;
