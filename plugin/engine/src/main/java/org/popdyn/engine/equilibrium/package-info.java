/**
 * What the analyses see of any kind of model: an equilibrium condition with its characteristic
 * matrix, or a map of one step.
 */
package org.popdyn.engine.equilibrium;
