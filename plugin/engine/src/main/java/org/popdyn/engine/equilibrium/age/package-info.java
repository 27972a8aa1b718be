/**
 * The equilibrium condition and characteristic matrix of models with continuous age, from the life
 * of one cohort under constant sizes.
 */
package org.popdyn.engine.equilibrium.age;
