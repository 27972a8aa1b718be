package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.List;

/**
 * The eigenvalues of a Hessenberg matrix, by Francis's double-shift QR steps (Golub and Van Loan,
 * section 7.5). No library is used, since a run of 2,000 stages must be able to stop.
 */
final class QrIteration {
  private static final double EPSILON = Math.ulp(1.0);

  /** After so many steps without an eigenvalue, one step takes other shifts to break a cycle. */
  private static final int PATIENCE = 10;

  private static final int MOST_STEPS = 30 * PATIENCE;
  private static final int PULSED_SIZE = 64;

  /** So many reflections are put off, so that a row is read once for all of them. */
  private static final int BATCH = 64;

  private final double[][] h;
  private final double norm;
  private final Runnable pulse;
  private final List<Complex> found = new ArrayList<>();

  /** The reflection at each place is I - weight u u', with u = (1, second, third). */
  private final double[] weights;

  private final double[] seconds;
  private final double[] thirds;

  /** The matrix is used up. */
  QrIteration(double[][] h, double norm, Runnable pulse) {
    this.h = h;
    this.norm = norm;
    this.pulse = pulse;
    weights = new double[h.length];
    seconds = new double[h.length];
    thirds = new double[h.length];
  }

  /** All of them, or none if the steps do not converge. */
  List<Complex> eigenvalues() {
    int steps = 0;
    for (int last = h.length - 1; last >= 0; ) {
      int first = last;
      while (first > 0 && !isNegligible(first, steps)) {
        first--;
      }
      if (first > 0) {
        h[first][first - 1] = 0;
      }
      if (first >= last - 1) {
        collect(first, last);
        last = first - 1;
        steps = 0;
      } else if (++steps > MOST_STEPS) {
        return List.of();
      } else {
        step(first, last, steps % PATIENCE == 0);
      }
    }
    return found;
  }

  private boolean isNegligible(int row, int steps) {
    double beside = Math.abs(h[row][row]) + Math.abs(h[row - 1][row - 1]);
    return Math.abs(h[row][row - 1]) <= EPSILON * (steps > PATIENCE ? norm : beside);
  }

  private void collect(int first, int last) {
    if (first == last) {
      found.add(Complex.real(h[last][last]));
      return;
    }
    double corner = h[last][last];
    double half = (h[first][first] - corner) / 2;
    double cross = h[first][last] * h[last][first];
    double discriminant = half * half + cross;
    double root = Math.sqrt(Math.abs(discriminant));
    if (discriminant < 0) {
      found.add(new Complex(corner + half, root));
      found.add(new Complex(corner + half, -root));
    } else {
      double far = half + Math.copySign(root, half);
      found.add(Complex.real(corner + far));
      found.add(Complex.real(far == 0 ? corner : corner - cross / far));
    }
  }

  private void step(int first, int last, boolean unusual) {
    if (last - first > PULSED_SIZE) {
      pulse.run();
    }
    // The shifts are the eigenvalues of the matrix with the diagonal (a, b) and this cross product.
    double a = h[last - 1][last - 1];
    double b = h[last][last];
    double cross = h[last - 1][last] * h[last][last - 1];
    if (unusual) {
      double size = Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]);
      a = b + 0.7 * size;
      b = a;
      cross = -0.45 * size * size;
    }
    double top = h[first][first];
    double below = h[first + 1][first];
    reflection(
        first,
        (top - a) * (top - b) - cross + h[first][first + 1] * below,
        below * ((top - a) + (h[first + 1][first + 1] - b)),
        below * h[first + 2][first + 1]);
    for (int begin = first; begin < last; begin += BATCH) {
      int end = Math.min(begin + BATCH, last);
      for (int place = begin; place < end; place++) {
        chase(place, first, last);
        for (int row = begin; row <= Math.min(place + 3, last); row++) {
          reflectColumns(h[row], place, place + 1, last);
        }
      }
      int row = first;
      for (; row + 4 <= begin && end < last; row += 4) {
        reflectColumnsOfFour(row, begin, end);
      }
      for (; row < begin; row++) {
        reflectColumns(h[row], begin, end, last);
      }
    }
  }

  /** Sets the reflection that turns a vector into a multiple of (1, 0, 0), and gives that. */
  private double reflection(int place, double x, double y, double z) {
    double size = Math.abs(x) + Math.abs(y) + Math.abs(z);
    if (size == 0) {
      weights[place] = 0;
      return 0;
    }
    double p = x / size;
    double q = y / size;
    double r = z / size;
    double length = Math.copySign(Math.sqrt(p * p + q * q + r * r), p);
    weights[place] = (p + length) / length;
    seconds[place] = q / (p + length);
    thirds[place] = r / (p + length);
    return -length * size;
  }

  /** Moves the bulge one place down, by a reflection of three rows, or at the end of two. */
  private void chase(int place, int first, int last) {
    double[] one = h[place];
    double[] two = h[place + 1];
    double[] three = place + 2 <= last ? h[place + 2] : new double[last + 1];
    if (place > first) {
      one[place - 1] = reflection(place, one[place - 1], two[place - 1], three[place - 1]);
      two[place - 1] = 0;
      three[place - 1] = 0;
    }
    double weight = weights[place];
    double second = seconds[place];
    double third = thirds[place];
    for (int column = place; column <= last; column++) {
      double sum = weight * (one[column] + second * two[column] + third * three[column]);
      one[column] -= sum;
      two[column] -= sum * second;
      three[column] -= sum * third;
    }
  }

  private void reflectColumns(double[] row, int begin, int end, int last) {
    double one = row[begin];
    double two = row[begin + 1];
    for (int place = begin; place < end; place++) {
      double three = place + 2 <= last ? row[place + 2] : 0;
      double sum = weights[place] * (one + (seconds[place] * two + thirds[place] * three));
      row[place] = one - sum;
      one = two - sum * seconds[place];
      two = three - sum * thirds[place];
    }
    row[end] = one;
    if (end < last) {
      row[end + 1] = two;
    }
  }

  /** The same for four rows, short of the last column. In one row each sum waits for the last. */
  private void reflectColumnsOfFour(int row, int begin, int end) {
    double[] a = h[row];
    double[] b = h[row + 1];
    double[] c = h[row + 2];
    double[] d = h[row + 3];
    for (int place = begin; place < end; place++) {
      double weight = weights[place];
      double second = seconds[place];
      double third = thirds[place];
      reflect(a, place, weight, second, third);
      reflect(b, place, weight, second, third);
      reflect(c, place, weight, second, third);
      reflect(d, place, weight, second, third);
    }
  }

  private static void reflect(double[] row, int place, double weight, double second, double third) {
    double one = row[place];
    double two = row[place + 1];
    double three = row[place + 2];
    double sum = weight * (one + (second * two + third * three));
    row[place] = one - sum;
    row[place + 1] = two - sum * second;
    row[place + 2] = three - sum * third;
  }
}
