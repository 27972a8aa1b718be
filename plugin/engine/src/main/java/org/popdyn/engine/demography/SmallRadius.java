package org.popdyn.engine.demography;

/**
 * The spectral radius of small dense matrices, for callers with millions of them. {@link
 * Eigenvalues} spends most of such a matrix's time on its sparse structure. For one thread.
 */
public final class SmallRadius {
  private static final int LARGEST = 12;
  private static final int MOST_SWEEPS = 40;
  private static final Runnable NO_PULSE = () -> {};

  private final int size;
  private final double[][] h;

  /** For matrices of so many rows. */
  public SmallRadius(int size) {
    this.size = size;
    h = new double[size][size];
  }

  /** The largest modulus of an eigenvalue of a matrix of finite numbers. */
  public double of(double[][] matrix) {
    if (size == 1) {
      return Math.abs(matrix[0][0]);
    }
    for (int row = 0; row < size; row++) {
      System.arraycopy(matrix[row], 0, h[row], 0, size);
    }
    double norm = size <= LARGEST ? balance() : Double.NaN;
    double largest = Double.NaN;
    if (norm < 1e100 && norm > 1e-100) {
      for (int column = 0; column < size - 2; column++) {
        eliminate(column);
      }
      for (Complex root : new QrIteration(h, norm, NO_PULSE).eigenvalues()) {
        double square = root.re() * root.re() + root.im() * root.im();
        largest = largest > square ? largest : square;
      }
    }
    return Double.isNaN(largest) ? Eigenvalues.radius(matrix, NO_PULSE) : Math.sqrt(largest);
  }

  /**
   * Scales by powers of two until each row is about as large as its column. A place that nothing
   * enters, or nothing leaves, is cut loose, as its diagonal cell is an eigenvalue.
   *
   * @return the sum of all cells' sizes, or NaN if the scales do not settle
   */
  private double balance() {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      boolean settled = true;
      double norm = 0;
      for (int i = 0; i < size; i++) {
        double in = 0;
        double out = 0;
        for (int j = 0; j < size; j++) {
          in += j == i ? 0 : Math.abs(h[i][j]);
          out += j == i ? 0 : Math.abs(h[j][i]);
        }
        norm += in + Math.abs(h[i][i]);
        if (in > 16 * out || out > 16 * in) {
          settled = false;
          boolean loose = in == 0 || out == 0;
          double factor = Math.scalb(1.0, (Math.getExponent(in) - Math.getExponent(out)) / 2);
          scale(i, loose ? 0 : 1 / factor, loose ? 0 : factor);
        }
      }
      if (settled) {
        return norm;
      }
    }
    return Double.NaN;
  }

  private void scale(int place, double row, double column) {
    double diagonal = h[place][place];
    for (int j = 0; j < size; j++) {
      h[place][j] *= row;
      h[j][place] *= column;
    }
    h[place][place] = diagonal;
  }

  /** Clears a column below the subdiagonal, by a similarity of Gauss's steps with pivoting. */
  private void eliminate(int column) {
    int first = column + 1;
    int pivot = first;
    for (int row = first + 1; row < size; row++) {
      pivot = Math.abs(h[row][column]) > Math.abs(h[pivot][column]) ? row : pivot;
    }
    double[] top = h[pivot];
    h[pivot] = h[first];
    h[first] = top;
    for (double[] row : h) {
      double swapped = row[pivot];
      row[pivot] = row[first];
      row[first] = swapped;
    }
    for (int row = first + 1; row < size; row++) {
      if (h[row][column] != 0) {
        double multiple = h[row][column] / top[column];
        for (int j = 0; j < size; j++) {
          h[row][j] -= multiple * top[j];
        }
        for (double[] each : h) {
          each[first] += multiple * each[row];
        }
        h[row][column] = 0;
      }
    }
  }
}
