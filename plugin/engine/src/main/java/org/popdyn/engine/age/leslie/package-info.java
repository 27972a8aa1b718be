/** Turns a model with continuous age into a matrix model with age classes of one width. */
package org.popdyn.engine.age.leslie;
