/**
 * Periodic orbits: what is asked and what is found, the attractor that a run reaches, and the work
 * that all kinds of model share. Each kind has a package below this one.
 */
package org.popdyn.engine.orbit;
