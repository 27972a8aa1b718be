/**
 * Checked expressions. A term has no names and no {@code let}s left in it, and equal parts are one
 * object, so a model is a graph in which each value is computed once. Every pass over terms is a
 * loop in dependency order, never a recursion, because a long sum makes a very deep graph.
 */
package org.popdyn.engine.language.term;
