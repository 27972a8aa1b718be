/** Tabulates expressions of a model over a range of one quantity, without running the model. */
package org.popdyn.engine.evaluate;
