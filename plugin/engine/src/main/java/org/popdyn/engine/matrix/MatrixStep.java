package org.popdyn.engine.matrix;

import java.util.List;
import org.popdyn.engine.model.SparseMatrix;

/** A step by numeric matrices, one for each season. */
final class MatrixStep implements Step {
  private final List<String> seasons;
  private final List<SparseMatrix> matrices;
  private final double[] next;

  MatrixStep(List<String> seasons, List<SparseMatrix> matrices) {
    this.seasons = seasons;
    this.matrices = matrices;
    next = new double[matrices.get(0).size()];
  }

  @Override
  public List<String> seasons() {
    return seasons;
  }

  @Override
  public void advance(int season, double time, double[] state) {
    matrices.get(season).project(state, next);
    System.arraycopy(next, 0, state, 0, next.length);
  }

  @Override
  public void outputs(double time, double[] state, double[] results) {
    double total = 0;
    for (double count : state) {
      total += count;
    }
    results[0] = total;
  }
}
