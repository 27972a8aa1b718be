package org.popdyn.engine.delay;

/**
 * The linear system (shift - Jacobian) x = b, for a complex shift. Rows are never exchanged, so the
 * result does not depend on the states' units, and a state of 1e-200 keeps its relative accuracy
 * beside one of 1. A poor pivot only slows Newton's method, and goes away as the step shrinks.
 */
final class ShiftedSystem {
  private final Sparsity sparsity;

  /** The factors. On the diagonal stand the reciprocals of the pivots. */
  private final double[] re;

  private final double[] im;
  private final double[] rowRe;
  private final double[] rowIm;

  ShiftedSystem(Sparsity sparsity) {
    this.sparsity = sparsity;
    re = new double[sparsity.column.length];
    im = new double[sparsity.column.length];
    rowRe = new double[sparsity.order.length];
    rowIm = new double[sparsity.order.length];
  }

  void factor(double shiftRe, double shiftIm, double[] slopes) {
    int[] begin = sparsity.begin;
    int[] diagonal = sparsity.diagonal;
    int[] column = sparsity.column;
    for (int row : sparsity.order) {
      for (int entry = begin[row]; entry < begin[row + 1]; entry++) {
        rowRe[column[entry]] = -slopes[entry];
        rowIm[column[entry]] = 0;
      }
      rowRe[row] += shiftRe;
      rowIm[row] = shiftIm;
      for (int entry = begin[row]; entry < diagonal[row]; entry++) {
        int above = column[entry];
        int pivot = diagonal[above];
        double byRe = rowRe[above] * re[pivot] - rowIm[above] * im[pivot];
        double byIm = rowRe[above] * im[pivot] + rowIm[above] * re[pivot];
        re[entry] = byRe;
        im[entry] = byIm;
        for (int other = pivot + 1; other < begin[above + 1]; other++) {
          rowRe[column[other]] -= byRe * re[other] - byIm * im[other];
          rowIm[column[other]] -= byRe * im[other] + byIm * re[other];
        }
      }
      double inverse = 1 / (rowRe[row] * rowRe[row] + rowIm[row] * rowIm[row]);
      re[diagonal[row]] = rowRe[row] * inverse;
      im[diagonal[row]] = -rowIm[row] * inverse;
      for (int entry = diagonal[row] + 1; entry < begin[row + 1]; entry++) {
        re[entry] = rowRe[column[entry]];
        im[entry] = rowIm[column[entry]];
      }
    }
  }

  /** Replaces b by x. */
  void solve(double[] partRe, double[] partIm) {
    int[] order = sparsity.order;
    for (int row : order) {
      subtract(row, sparsity.begin[row], sparsity.diagonal[row], partRe, partIm);
    }
    for (int turn = order.length - 1; turn >= 0; turn--) {
      int row = order[turn];
      int pivot = sparsity.diagonal[row];
      subtract(row, pivot + 1, sparsity.begin[row + 1], partRe, partIm);
      double sumRe = partRe[row];
      partRe[row] = sumRe * re[pivot] - partIm[row] * im[pivot];
      partIm[row] = sumRe * im[pivot] + partIm[row] * re[pivot];
    }
  }

  /** The same, if the shift is real. */
  void solve(double[] values) {
    int[] order = sparsity.order;
    for (int row : order) {
      values[row] -= product(sparsity.begin[row], sparsity.diagonal[row], values);
    }
    for (int turn = order.length - 1; turn >= 0; turn--) {
      int row = order[turn];
      int pivot = sparsity.diagonal[row];
      values[row] = (values[row] - product(pivot + 1, sparsity.begin[row + 1], values)) * re[pivot];
    }
  }

  /**
   * For a real shift: whether this state, alone or with some of those eliminated before it, would
   * grow faster than the shift if all others stood still.
   */
  boolean outgrows(int state) {
    return re[sparsity.diagonal[state]] < 0;
  }

  private double product(int from, int to, double[] values) {
    double sum = 0;
    for (int entry = from; entry < to; entry++) {
      sum += re[entry] * values[sparsity.column[entry]];
    }
    return sum;
  }

  private void subtract(int row, int from, int to, double[] partRe, double[] partIm) {
    for (int entry = from; entry < to; entry++) {
      int other = sparsity.column[entry];
      partRe[row] -= re[entry] * partRe[other] - im[entry] * partIm[other];
      partIm[row] -= re[entry] * partIm[other] + im[entry] * partRe[other];
    }
  }
}
