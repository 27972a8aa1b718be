package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.popdyn.engine.model.SparseMatrix;

/**
 * The eigenvectors of a repeated eigenvalue, by elimination with complete pivoting. There may be
 * fewer of them than repetitions; if not, each left one is blind to all right ones but its own.
 */
record Eigenspace(List<Complex[]> right, List<Complex[]> left, boolean complete) {
  /** A pivot below this share of the largest rate counts as 0. */
  private static final double NEGLIGIBLE = 1e-11;

  static Eigenspace of(SparseMatrix matrix, Complex z, int repetitions, Runnable pulse) {
    Scaling scaling = Scaling.balancing(matrix, pulse);
    double[][] rates = scaling.apply(matrix);
    List<Complex[]> right = nullVectors(rates, z, false, repetitions, pulse);
    List<Complex[]> left = nullVectors(rates, z, true, repetitions, pulse);
    boolean complete = right.size() == repetitions && left.size() == repetitions;
    for (int i = 0; complete && i < repetitions; i++) {
      complete = pair(right.get(i), left, i);
    }
    right.forEach(vector -> scaling.convert(vector, true));
    left.forEach(vector -> scaling.convert(vector, false));
    return new Eigenspace(right, left, complete);
  }

  /** Makes the left vector at a place the only one that sees this right one, if any does. */
  private static boolean pair(Complex[] right, List<Complex[]> left, int place) {
    for (int other = place + 1; other < left.size(); other++) {
      if (overlap(left.get(other), right) > overlap(left.get(place), right)) {
        Collections.swap(left, place, other);
      }
    }
    Complex[] own = left.get(place);
    if (overlap(own, right) < NEGLIGIBLE) {
      return false;
    }
    Complex.divide(own, Complex.dot(own, right));
    for (int other = 0; other < left.size(); other++) {
      if (other != place) {
        Complex.subtract(left.get(other), Complex.dot(left.get(other), right), own, 0);
      }
    }
    return true;
  }

  private static double overlap(Complex[] left, Complex[] right) {
    return Complex.dot(left, right).modulus() / (Complex.norm(left) * Complex.norm(right));
  }

  private static List<Complex[]> nullVectors(
      double[][] rates, Complex z, boolean transposed, int most, Runnable pulse) {
    int size = rates.length;
    List<Complex[]> rows = new ArrayList<>();
    double largest = 0;
    for (int i = 0; i < size; i++) {
      int row = i;
      Complex[] own = new Complex[size];
      Arrays.setAll(own, j -> Complex.real(transposed ? rates[j][row] : rates[row][j]));
      own[i] = own[i].minus(z);
      rows.add(own);
      largest = Math.max(largest, Vectors.max(rates[i]));
    }
    List<Integer> pivots = new ArrayList<>();
    while (pivots.size() < size - 1
        && reduce(rows, pivots, pivots.size() < size - most ? 0 : NEGLIGIBLE * largest)) {
      pulse.run();
    }
    List<Complex[]> vectors = new ArrayList<>();
    for (int free = 0; free < size && vectors.size() < most; free++) {
      if (!pivots.contains(free)) {
        Complex[] vector = new Complex[size];
        Arrays.fill(vector, Complex.ZERO);
        vector[free] = Complex.ONE;
        for (int row = 0; row < pivots.size(); row++) {
          vector[pivots.get(row)] = Complex.ZERO.minus(rows.get(row)[free]);
        }
        vectors.add(vector);
      }
    }
    return vectors;
  }

  /** One step of Gauss-Jordan elimination, unless nothing above the floor is left. */
  private static boolean reduce(List<Complex[]> rows, List<Integer> pivots, double floor) {
    int done = pivots.size();
    int bestRow = -1;
    int bestColumn = -1;
    double best = floor;
    for (int row = done; row < rows.size(); row++) {
      for (int column = 0; column < rows.size(); column++) {
        Complex cell = rows.get(row)[column];
        if (!cell.isZero() && cell.modulus() > best) {
          best = cell.modulus();
          bestRow = row;
          bestColumn = column;
        }
      }
    }
    if (bestRow < 0) {
      return false;
    }
    Collections.swap(rows, done, bestRow);
    Complex[] pivot = rows.get(done);
    Complex.divide(pivot, pivot[bestColumn]);
    for (int row = 0; row < rows.size(); row++) {
      if (row != done) {
        Complex.subtract(rows.get(row), rows.get(row)[bestColumn], pivot, 0);
        rows.get(row)[bestColumn] = Complex.ZERO;
      }
    }
    pivots.add(bestColumn);
    return true;
  }
}
