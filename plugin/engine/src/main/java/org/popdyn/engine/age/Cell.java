package org.popdyn.engine.age;

import java.util.Arrays;
import org.popdyn.engine.age.piecewise.Antiderivative;
import org.popdyn.engine.age.piecewise.Basis;

/**
 * Cohorts that age together, and whose numbers lie on one polynomial. Their density is that
 * polynomial times their survival under the baseline, since birth or since the start.
 */
final class Cell {
  /** The order of an edge at which no derivative that matters jumps. */
  static final int SMOOTH = 99;

  double young;
  double old;

  /** The age of the youngest at the start of the run; NaN for those born since. */
  final double entry;

  /** From the youngest to the oldest, but for a factor by which all have dwindled since. */
  private final double[] polynomial;

  /** Its true width, which the rounding of its ages must not change. */
  private final double width;

  private double factor = 1;
  private double size;

  /** The lowest derivative of the density that may jump at the old edge. */
  int order = SMOOTH;

  /** Whether that edge must stay, however well the next cell continues this one. */
  boolean pinned;

  /** How many steps that edge has lasted. */
  int steps;

  /** The relative error that fitting has added since the cell was last split. */
  double spent;

  /** That which it had by then, and which joining has added. Too much of it ends all joining. */
  double debt;

  Cell(double young, double old, double entry, double[] polynomial) {
    this.young = young;
    this.old = old;
    this.entry = entry;
    width = old - young;
    this.polynomial = polynomial;
    measure();
  }

  /** Takes note that the polynomial which it was given has changed. */
  void measure() {
    size = 0;
    for (double coefficient : polynomial) {
      size += Math.abs(coefficient);
    }
  }

  void dwindle(double share) {
    factor *= share;
    // A factor near underflow would lose digits that a large polynomial still needs.
    if (factor < 1e-20) {
      Arrays.setAll(polynomial, r -> polynomial[r] * factor);
      factor = 1;
      measure();
    }
  }

  boolean isFounder() {
    return !Double.isNaN(entry);
  }

  /** Takes over what is known of another cell's old edge. */
  void endAs(Cell other) {
    order = other.order;
    pinned = other.pinned;
    steps = other.steps;
  }

  /** The polynomial for the cohort that is so much older than the youngest. */
  double amount(double lead) {
    return factor * Basis.valueOf(polynomial, lead / (old - young));
  }

  /** What makes up for that rounding, so long after the start of a step. A narrow cell needs it. */
  double stretch(double elapsed) {
    return width > 0 ? width / ((old + elapsed) - (young + elapsed)) : 1;
  }

  /** The baseline hazard that this cohort has met on reaching an age. */
  double hazard(double lead, double age, Antiderivative baseline) {
    double before = isFounder() ? baseline.value(entry + lead) : 0;
    return baseline.value(age) - before;
  }

  /** How far rounding may move a value of the polynomial, however near 0 that value is. */
  double rounding() {
    return 4 * Math.ulp(1.0) * bound();
  }

  /** A bound on the size of the polynomial. */
  double bound() {
    return factor * size;
  }
}
