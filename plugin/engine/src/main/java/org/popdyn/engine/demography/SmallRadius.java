package org.popdyn.engine.demography;

/**
 * The spectral radius of small dense matrices, for callers with millions of them. {@link
 * Eigenvalues} spends most of such a matrix's time on structure and storage, and is asked only
 * where the plain double-shift steps here do not converge. For one thread.
 */
public final class SmallRadius {
  private static final int LARGEST = 12;
  private static final int MOST_SWEEPS = 40;
  private static final int MOST_STEPS = 24;
  private static final double NEGLIGIBLE = 1e-14;

  private final int size;

  /** With a further row and column of zeros, which stand in where a reflection has two places. */
  private final double[][] h;

  /** For matrices of so many rows. */
  public SmallRadius(int size) {
    this.size = size;
    h = new double[size + 1][size + 1];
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
    if (norm < 1e50 && norm > 1e-50) {
      for (int column = 0; column < size - 2; column++) {
        eliminate(column);
      }
      largest = largestSquare(norm);
    }
    return Double.isNaN(largest) ? Eigenvalues.radius(matrix, () -> {}) : Math.sqrt(largest);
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

  /** The largest squared modulus of the Hessenberg matrix's eigenvalues, or NaN. */
  private double largestSquare(double norm) {
    double largest = 0;
    int steps = 0;
    for (int last = size - 1; last >= 0; ) {
      int first = last;
      while (first > 0 && Math.abs(h[first][first - 1]) > NEGLIGIBLE * norm) {
        first--;
      }
      if (first >= last - 1) {
        double mean = (h[first][first] + h[last][last]) / 2;
        double half = h[first][first] - mean;
        double spread = first == last ? 0 : half * half + h[first][last] * h[last][first];
        double far = Math.abs(mean) + Math.sqrt(Math.abs(spread));
        largest = Math.max(largest, spread < 0 ? mean * mean - spread : far * far);
        last = first - 1;
        steps = 0;
      } else if (++steps > MOST_STEPS) {
        return Double.NaN;
      } else {
        step(first, last, steps % 8 == 0 ? norm / size : 0);
      }
    }
    return largest;
  }

  /** One of Francis's steps on a block. A jolt moves the shifts, to break a cycle. */
  private void step(int first, int last, double jolt) {
    double a = h[last - 1][last - 1] + jolt - h[first][first];
    double b = h[last][last] + jolt - h[first][first];
    double below = h[first + 1][first];
    double x = a * b - h[last - 1][last] * h[last][last - 1] + h[first][first + 1] * below;
    double y = below * (h[first + 1][first + 1] - h[first][first] - a - b);
    double z = below * h[first + 2][first + 1];
    for (int place = first; place < last; place++) {
      int third = place + 2 <= last ? place + 2 : size;
      if (place > first) {
        x = h[place][place - 1];
        y = h[place + 1][place - 1];
        z = h[third][place - 1];
      }
      double length = Math.copySign(Math.sqrt(x * x + y * y + z * z), x);
      if (length != 0) {
        double unit = 1 / (x + length);
        reflect(first, last, place, (x + length) / length, y * unit, z * unit);
      }
    }
  }

  /** Applies I - weight u u', with u = (1, y, z) at a place, from both sides. */
  private void reflect(int first, int last, int place, double weight, double y, double z) {
    int third = place + 2 <= last ? place + 2 : size;
    double[] one = h[place];
    double[] two = h[place + 1];
    double[] three = h[third];
    for (int column = Math.max(first, place - 1); column <= last; column++) {
      double sum = weight * (one[column] + y * two[column] + z * three[column]);
      one[column] -= sum;
      two[column] -= sum * y;
      three[column] -= sum * z;
    }
    if (place > first) {
      two[place - 1] = 0;
      three[place - 1] = 0;
    }
    for (int i = first; i <= Math.min(place + 3, last); i++) {
      double[] row = h[i];
      double sum = weight * (row[place] + y * row[place + 1] + z * row[third]);
      row[place] -= sum;
      row[place + 1] -= sum * y;
      row[third] -= sum * z;
    }
  }
}
