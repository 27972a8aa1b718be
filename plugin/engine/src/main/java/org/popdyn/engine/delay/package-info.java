/**
 * Ordinary and delay differential equations. An ordinary Runge-Kutta stepper does the work; the
 * delays add a history to read from, and times at which a step must end. docs/methods.md describes
 * the whole.
 */
package org.popdyn.engine.delay;
