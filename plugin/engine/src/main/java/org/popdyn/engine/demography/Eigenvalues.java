package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.model.SparseMatrix;

/** The eigenvalues of any real square matrix, split into its blocks and balanced. */
public final class Eigenvalues {
  private Eigenvalues() {}

  /**
   * All of them, in no order, for a matrix of finite numbers by row.
   *
   * @param pulse is run now and then, and may cancel
   */
  public static List<Complex> of(double[][] matrix, Runnable pulse) {
    Blocks blocks = new Blocks(sparse(matrix));
    List<Complex> all = new ArrayList<>();
    for (int block = 0; block < blocks.count(); block++) {
      SparseMatrix inner = blocks.inner(block);
      List<Complex> own =
          inner.size() == 1
              ? List.of(Complex.real(inner.rate(0, 0)))
              : new Hessenberg(inner, Scaling.balancing(inner, pulse), pulse).eigenvalues();
      if (own.isEmpty()) {
        throw new RunFailedException(
            "The eigenvalues could not be computed. Try other units, in which the numbers are nearer to 1.");
      }
      all.addAll(own);
    }
    return all;
  }

  /** The sets of places that all lead to each other. A set leads only to later ones. */
  public static List<int[]> blocks(SparseMatrix pattern) {
    Blocks blocks = new Blocks(pattern);
    return IntStream.range(0, blocks.count()).mapToObj(blocks::stages).toList();
  }

  /** The dominant eigenvalue of a matrix without negative cells, by row. */
  public static double radius(double[][] matrix, Runnable pulse) {
    return of(matrix, pulse).stream().mapToDouble(Complex::modulus).max().orElse(0);
  }

  private static SparseMatrix sparse(double[][] matrix) {
    return SparseMatrix.of(
        matrix.length,
        cells -> {
          for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix.length; column++) {
              cells.visit(column, row, matrix[row][column]);
            }
          }
        });
  }
}
