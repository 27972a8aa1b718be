/** Orbits of models with continuous age, by shooting with the age solver. */
package org.popdyn.engine.orbit.age;
