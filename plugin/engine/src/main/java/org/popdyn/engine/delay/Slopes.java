package org.popdyn.engine.delay;

import java.util.Arrays;

/**
 * The Jacobian within a step and at its end, kept as the entries that have ever differed from zero.
 * An entry that is not finite, as that of a square root at 0, counts as 0.
 */
final class Slopes {
  private final Jacobian jacobian;
  private final Step step;
  private final int size;
  private final double[] dense;
  private final double[] zeros;
  private Sparsity sparsity;
  private double[] within;
  private double[] atEnd;

  Slopes(Jacobian jacobian, Step step) {
    this.jacobian = jacobian;
    this.step = step;
    size = step.state.length;
    dense = new double[size * size];
    zeros = new double[size];
    sparsity = Sparsity.diagonal(size);
    within = new double[size];
    atEnd = new double[size];
  }

  /** Where the entries lie. An evaluation that finds a new entry replaces it. */
  Sparsity sparsity() {
    return sparsity;
  }

  double[] within() {
    return within;
  }

  double[] atEnd() {
    return atEnd;
  }

  void evaluateAtEnd() {
    evaluate(step.end, step.trial);
  }

  /** Overwrites the entries at the end too. */
  void evaluateWithin(double time, double[] state) {
    evaluate(time, state);
    System.arraycopy(atEnd, 0, within, 0, atEnd.length);
  }

  /** A bound on the fastest rate of change of a disturbance, relative to each state's size. */
  double fastestAtEnd() {
    double fastest = 0;
    for (int row = 0; row < size; row++) {
      double sum = 0;
      for (int entry = sparsity.begin[row]; entry < sparsity.begin[row + 1]; entry++) {
        sum += Math.abs(atEnd[entry]) * sizeOf(sparsity.column[entry]);
      }
      fastest = sizeOf(row) > 0 ? Math.max(fastest, sum / sizeOf(row)) : fastest;
    }
    return fastest;
  }

  /** Zero for a state that is absent throughout the step. */
  double sizeOf(int state) {
    return Math.abs(step.state[state]) + Math.abs(step.trial[state]);
  }

  private void evaluate(double time, double[] state) {
    jacobian.evaluate(time, state, dense);
    while (!gather()) {
      widen();
    }
  }

  /** Moves the known entries out of the dense matrix. False if that leaves any other. */
  private boolean gather() {
    boolean complete = true;
    for (int row = 0; row < size; row++) {
      int first = row * size;
      for (int entry = sparsity.begin[row]; entry < sparsity.begin[row + 1]; entry++) {
        double value = dense[first + sparsity.column[entry]];
        atEnd[entry] = Double.isFinite(value) ? value : 0;
        dense[first + sparsity.column[entry]] = 0;
      }
      complete &= Arrays.equals(dense, first, first + size, zeros, 0, size);
    }
    return complete;
  }

  /** Makes room for the entries that are left in the dense matrix, and puts back the others. */
  private void widen() {
    Sparsity old = sparsity;
    sparsity = old.with(dense);
    double[] moved = new double[sparsity.column.length];
    double[] oldRow = new double[size];
    for (int row = 0; row < size; row++) {
      Arrays.fill(oldRow, 0);
      for (int entry = old.begin[row]; entry < old.begin[row + 1]; entry++) {
        dense[row * size + old.column[entry]] = atEnd[entry];
        oldRow[old.column[entry]] = within[entry];
      }
      for (int entry = sparsity.begin[row]; entry < sparsity.begin[row + 1]; entry++) {
        moved[entry] = oldRow[sparsity.column[entry]];
      }
    }
    within = moved;
    atEnd = new double[moved.length];
  }
}
