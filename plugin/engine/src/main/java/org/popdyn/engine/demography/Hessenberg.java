package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.model.SparseMatrix;

/**
 * A matrix in other coordinates, in which it is zero below its subdiagonal, so that a system with
 * any complex shift takes only n squared operations. Golub and Van Loan, Matrix Computations, 4th
 * edition, sections 7.4 and 7.6.
 */
final class Hessenberg {
  private static final double EPSILON = Math.ulp(1.0);

  /** What the reduction and the QR steps may change, as a share of the norm. */
  private static final double ROUNDING = 16 * EPSILON;

  private final Scaling scaling;
  private final Runnable pulse;
  private final int size;
  private final double[][] rows;

  /** Each u, of length root 2, of the reflections I - u u' in the order of their use. */
  private final List<double[]> mirrors = new ArrayList<>();

  private final double norm;

  Hessenberg(SparseMatrix matrix, Scaling scaling, Runnable pulse) {
    this.scaling = scaling;
    this.pulse = pulse;
    size = matrix.size();
    rows = scaling.apply(matrix);
    double squares = 0;
    for (double[] row : rows) {
      squares += Vectors.weighted(row, row);
    }
    norm = Math.sqrt(squares);
    for (int column = 0; column < size - 2; column++) {
      clear(column);
    }
  }

  private void clear(int column) {
    int first = column + 1;
    double squares = 0;
    for (int row = first + 1; row < size; row++) {
      squares += rows[row][column] * rows[row][column];
    }
    if (squares > 0) {
      pulse.run();
      double head = rows[first][column];
      double length = Math.copySign(Math.sqrt(squares + head * head), head);
      double[] u = new double[size];
      Arrays.setAll(u, row -> row < first ? 0 : rows[row][column]);
      u[first] += length;
      mirrors.add(Vectors.divide(u, Math.sqrt(length * u[first])));
      reflect(u, first);
      rows[first][column] = -length;
    }
    for (int row = first + 1; row < size; row++) {
      rows[row][column] = 0;
    }
  }

  private void reflect(double[] u, int first) {
    double[] sums = new double[size];
    for (int row = first; row < size; row++) {
      add(sums, u[row], rows[row], first);
    }
    for (int row = 0; row < size; row++) {
      add(rows[row], -u[row], sums, first);
      add(rows[row], -Vectors.weighted(u, rows[row]), u, first);
    }
  }

  private static void add(double[] vector, double multiple, double[] other, int begin) {
    for (int i = begin; i < vector.length; i++) {
      vector[i] += multiple * other[i];
    }
  }

  /** All eigenvalues, or none if the iteration fails. */
  List<Complex> eigenvalues() {
    double[][] copy = new double[size][];
    Arrays.setAll(copy, row -> rows[row].clone());
    return new QrIteration(copy, norm, pulse).eigenvalues();
  }

  /** Whether rounding alone could make this number an eigenvalue. */
  boolean couldBeEigenvalue(Complex z) {
    Shifted shifted = new Shifted(z);
    Complex[] x = shifted.nearNullVector(false);
    Arrays.setAll(x, i -> x[i].conjugate());
    shifted.solveBack(x);
    return !(Complex.norm(x) * ROUNDING * norm < 1);
  }

  /** The right or left eigenvector of a simple eigenvalue, by stage. */
  Complex[] eigenvector(Complex z, boolean left) {
    return toStages(new Shifted(z).nearNullVector(left), left);
  }

  /** Solves (z I - A) x = b, or x (z I - A) = b, by stage. */
  Complex[] solve(Complex z, Complex[] b, boolean left) {
    Complex[] x = b.clone();
    scaling.convert(x, left);
    mirrors.forEach(u -> mirror(x, u));
    if (left) {
      new Shifted(z).solveBack(x);
    } else {
      new Shifted(z).solve(x);
    }
    return toStages(x, left);
  }

  private Complex[] toStages(Complex[] x, boolean left) {
    for (int i = mirrors.size() - 1; i >= 0; i--) {
      mirror(x, mirrors.get(i));
    }
    scaling.convert(x, !left);
    return x;
  }

  private static void mirror(Complex[] x, double[] u) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < x.length; i++) {
      re += u[i] * x[i].re();
      im += u[i] * x[i].im();
    }
    for (int i = 0; i < x.length; i++) {
      x[i] = new Complex(x[i].re() - re * u[i], x[i].im() - im * u[i]);
    }
  }

  /** The triangular factors of z I - H, with exchanges of neighbouring rows. */
  private final class Shifted {
    private final double[][] re = new double[size][];
    private final double[][] im = new double[size][];
    private final Complex[] pivots = new Complex[size];
    private final Complex[] multiples = new Complex[size];
    private final boolean[] exchanged = new boolean[size];

    Shifted(Complex z) {
      pulse.run();
      for (int row = 0; row < size; row++) {
        re[row] = new double[size];
        im[row] = new double[size];
        add(re[row], -1, rows[row], Math.max(0, row - 1));
        re[row][row] += z.re();
        im[row][row] = z.im();
      }
      for (int row = 0; row < size; row++) {
        exchanged[row] = row + 1 < size && at(row + 1, row).modulus() > at(row, row).modulus();
        if (exchanged[row]) {
          exchange(re, row);
          exchange(im, row);
        }
        // At an eigenvalue a pivot may be 0, and any number within rounding serves as well.
        pivots[row] = at(row, row).isZero() ? Complex.real(EPSILON * norm) : at(row, row);
        if (row + 1 < size) {
          eliminate(row);
        }
      }
    }

    private void eliminate(int row) {
      Complex multiple = at(row + 1, row).over(pivots[row]);
      multiples[row] = multiple;
      add(re[row + 1], -multiple.re(), re[row], row + 1);
      add(re[row + 1], multiple.im(), im[row], row + 1);
      add(im[row + 1], -multiple.re(), im[row], row + 1);
      add(im[row + 1], -multiple.im(), re[row], row + 1);
    }

    private Complex at(int row, int column) {
      return new Complex(re[row][column], im[row][column]);
    }

    private static <T> void exchange(T[] items, int first) {
      T item = items[first];
      items[first] = items[first + 1];
      items[first + 1] = item;
    }

    /** Two steps of inverse iteration, from a start without a pattern. Its norm is 1. */
    Complex[] nearNullVector(boolean left) {
      Complex[] x = new Complex[size];
      Arrays.setAll(x, i -> Complex.real(1 + (i * 0.6180339887) % 1));
      for (int turn = 0; turn < 2; turn++) {
        if ((turn == 0) == left) {
          solve(x);
        } else {
          solveBack(x);
        }
        Complex.divide(x, Complex.real(Complex.norm(x)));
        // The opposite vector is the start that grows most, however ill-conditioned the root is.
        for (int i = 0; turn == 0 && i < size; i++) {
          x[i] = x[i].conjugate();
        }
      }
      return x;
    }

    void solve(Complex[] x) {
      for (int row = 0; row + 1 < size; row++) {
        if (exchanged[row]) {
          exchange(x, row);
        }
        x[row + 1] = x[row + 1].minus(multiples[row].times(x[row]));
      }
      for (int row = size - 1; row >= 0; row--) {
        double a = x[row].re();
        double b = x[row].im();
        for (int column = row + 1; column < size; column++) {
          a -= re[row][column] * x[column].re() - im[row][column] * x[column].im();
          b -= re[row][column] * x[column].im() + im[row][column] * x[column].re();
        }
        x[row] = new Complex(a, b).over(pivots[row]);
      }
    }

    void solveBack(Complex[] x) {
      double[] a = new double[size];
      double[] b = new double[size];
      for (int row = 0; row < size; row++) {
        Complex own = new Complex(x[row].re() - a[row], x[row].im() - b[row]).over(pivots[row]);
        x[row] = own;
        for (int column = row + 1; column < size; column++) {
          a[column] += own.re() * re[row][column] - own.im() * im[row][column];
          b[column] += own.re() * im[row][column] + own.im() * re[row][column];
        }
      }
      for (int row = size - 2; row >= 0; row--) {
        x[row] = x[row].minus(multiples[row].times(x[row + 1]));
        if (exchanged[row]) {
          exchange(x, row);
        }
      }
    }
  }
}
