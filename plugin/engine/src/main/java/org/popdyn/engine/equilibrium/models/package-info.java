/** Chooses and makes the equilibrium condition, or the step, of each kind of model. */
package org.popdyn.engine.equilibrium.models;
