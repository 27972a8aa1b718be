package org.popdyn.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Arithmetic on vectors, and on matrices as arrays of their columns. */
public final class Vectors {
  private Vectors() {}

  /** Over the length of the first. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The largest size of an element; NaN if one is. */
  public static double largest(double[] vector) {
    double most = 0;
    for (double element : vector) {
      most = Math.max(most, Math.abs(element));
    }
    return most;
  }

  public static double norm(double[] vector) {
    double most = largest(vector);
    double sum = 0;
    for (double element : vector) {
      sum += most == 0 ? 0 : (element / most) * (element / most);
    }
    return most * Math.sqrt(sum);
  }

  public static double[] unit(double[] vector) {
    double length = norm(vector);
    return Arrays.stream(vector).map(element -> element / length).toArray();
  }

  /** A copy that sums to 1. */
  public static double[] shares(double[] vector) {
    double sum = Arrays.stream(vector).sum();
    return Arrays.stream(vector).map(element -> element / sum).toArray();
  }

  /** Adds a multiple of another vector, over the length of that. */
  public static void add(double[] vector, double multiple, double[] other) {
    for (int i = 0; i < other.length; i++) {
      vector[i] += multiple * other[i];
    }
  }

  /** A new vector, to which a multiple of another is added. */
  public static double[] sum(double[] vector, double multiple, double[] other) {
    double[] sum = vector.clone();
    add(sum, multiple, other);
    return sum;
  }

  public static boolean isFinite(double[][] matrix) {
    return Arrays.stream(matrix).allMatch(part -> Double.isFinite(largest(part)));
  }

  public static double[][] identity(int size) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = 1;
    }
    return matrix;
  }

  public static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  public static double[][] transposed(double[][] matrix) {
    double[][] turned = new double[matrix[0].length][matrix.length];
    for (int i = 0; i < turned.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        turned[i][j] = matrix[j][i];
      }
    }
    return turned;
  }

  public static double[] times(double[][] columns, double[] vector) {
    double[] product = new double[columns[0].length];
    for (int j = 0; j < columns.length; j++) {
      if (vector[j] != 0) {
        add(product, vector[j], columns[j]);
      }
    }
    return product;
  }

  public static double[][] times(double[][] left, double[][] right) {
    return Arrays.stream(right).map(column -> times(left, column)).toArray(double[][]::new);
  }

  /** Takes out of a vector its parts along orthonormal ones, and gives their sizes. */
  public static double[] orthogonalise(double[] vector, List<double[]> basis) {
    double[] parts = new double[basis.size()];
    // The second pass removes what rounding has left in the first.
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < parts.length; i++) {
        double part = dot(basis.get(i), vector);
        add(vector, -part, basis.get(i));
        parts[i] += part;
      }
    }
    return parts;
  }

  /** Makes the columns orthonormal in place, and gives the R of this QR factorisation. */
  public static double[][] factorise(double[][] columns) {
    double[][] upper = new double[columns.length][];
    List<double[]> basis = new ArrayList<>();
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j].clone();
      double before = norm(column);
      upper[j] = Arrays.copyOf(orthogonalise(column, basis), columns.length);
      double rest = norm(column);
      if (rest > 1e-15 * before && rest > 1e-290) {
        upper[j][j] = rest;
      } else {
        column = freest(basis, column.length);
      }
      columns[j] = unit(column);
      basis.add(columns[j]);
    }
    return upper;
  }

  /** A vector at right angles to a basis, from the axis that lies least within it. */
  private static double[] freest(List<double[]> basis, int size) {
    double[] within = new double[size];
    for (double[] vector : basis) {
      Arrays.setAll(within, i -> within[i] + vector[i] * vector[i]);
    }
    int axis = 0;
    for (int i = 1; i < size; i++) {
      axis = within[i] < within[axis] ? i : axis;
    }
    double[] free = new double[size];
    free[axis] = 1;
    orthogonalise(free, basis);
    return free;
  }
}
