/** The cycles of maps and matrix models. */
package org.popdyn.engine.orbit.steps;
