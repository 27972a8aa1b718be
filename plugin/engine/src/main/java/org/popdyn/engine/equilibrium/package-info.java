/**
 * Turns each kind of model into what the analyses see of it: an equilibrium condition with its
 * characteristic matrix, or a map of one step.
 */
package org.popdyn.engine.equilibrium;
