package org.popdyn.engine.demography;

import org.popdyn.engine.model.SparseMatrix;

/**
 * The rates of a step or of one season, whole and in parts.
 *
 * @param name the season's, or empty
 * @param fertility all reproduction, cloning too
 */
public record Transitions(
    String name, SparseMatrix matrix, SparseMatrix survival, SparseMatrix fertility) {
  static Transitions of(String name, SparseMatrix survival, SparseMatrix fertility) {
    return new Transitions(name, survival.plus(fertility), survival, fertility);
  }

  /** This season followed by another. Whoever is born in either one counts as offspring. */
  Transitions then(Transitions later) {
    return new Transitions(
        "",
        matrix.then(later.matrix),
        survival.then(later.survival),
        fertility.then(later.matrix).plus(survival.then(later.fertility)));
  }
}
