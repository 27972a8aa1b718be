package org.popdyn.engine.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.roots.Roots;

/**
 * The characteristic polynomial of a map or of ordinary equations, and the classical conditions on
 * its coefficients under which all roots are stable.
 *
 * @param polynomial the coefficients from the highest power down, the first of them 1
 * @param conditions Jury's for a map, and otherwise Routh and Hurwitz's
 */
public record Criteria(List<Double> polynomial, List<Condition> conditions) {
  /** Beyond this degree the coefficients have too few digits to decide anything. */
  public static final int HIGHEST_DEGREE = 20;

  /** A row of Jury's table is about the square of the last, so one this extreme is scaled to 1. */
  private static final double EXTREME = 1e100;

  /** A condition, which is met if its margin is positive. */
  public record Condition(String name, double margin) {}

  public Criteria {
    polynomial = List.copyOf(polynomial);
    conditions = List.copyOf(conditions);
  }

  /**
   * Those of a characteristic matrix; none if it has no polynomial, or one of too high a degree.
   */
  public static Criteria of(Characteristic equations) {
    boolean possible = equations.isPolynomial() && equations.size() <= HIGHEST_DEGREE;
    return of(
        possible ? Roots.rightmost(equations, 0, () -> {}).roots() : List.of(),
        equations.inSteps());
  }

  /** Those of the polynomial with these roots and their conjugates. */
  public static Criteria of(List<Root> roots, boolean inSteps) {
    int degree = roots.stream().mapToInt(Root::count).sum();
    if (degree == 0 || degree > HIGHEST_DEGREE) {
      return new Criteria(List.of(), List.of());
    }
    double[] a = {1};
    for (Root root : roots) {
      Complex z = root.value();
      a =
          root.count() == 1
              ? times(a, 1, -z.re())
              : times(a, 1, -2 * z.re(), z.re() * z.re() + z.im() * z.im());
    }
    return new Criteria(Arrays.stream(a).boxed().toList(), inSteps ? jury(a, roots) : hurwitz(a));
  }

  private static double[] times(double[] a, double... b) {
    double[] product = new double[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] += a[i] * b[j];
      }
    }
    return product;
  }

  /** Jury (1964), Theory and Application of the z-Transform Method, section 3.5. */
  private static List<Condition> jury(double[] a, List<Root> roots) {
    int degree = a.length - 1;
    List<Condition> conditions = new ArrayList<>();
    conditions.add(new Condition("p(1) > 0", distances(roots, 1)));
    conditions.add(
        new Condition(degree % 2 == 0 ? "p(-1) > 0" : "p(-1) < 0", distances(roots, -1)));
    double[] row = a;
    for (int last = degree; last >= 2; last--) {
      char letter = (char) ('a' + degree - last);
      String name =
          last == degree ? "|a" + last + "| < 1" : "|" + letter + last + "| < |" + letter + "0|";
      conditions.add(new Condition(name, Math.abs(row[0]) - Math.abs(row[last])));
      double[] next = new double[last];
      for (int k = 0; k < last; k++) {
        next[k] = row[0] * row[k] - row[last] * row[last - k];
      }
      double size = Vectors.largest(next);
      row =
          size > 0 && (size < 1 / EXTREME || size > EXTREME)
              ? Arrays.stream(next).map(value -> value / size).toArray()
              : next;
    }
    return conditions;
  }

  /** The product of 1 - sign z over the roots, which keeps its digits where a sum would cancel. */
  private static double distances(List<Root> roots, int sign) {
    double product = 1;
    for (Root root : roots) {
      Complex factor = Complex.ONE.minus(root.value().times(sign));
      product *= root.count() == 1 ? factor.re() : factor.modulus() * factor.modulus();
    }
    return product;
  }

  /**
   * The leading minors of Hurwitz's matrix, of which the last only repeats the last coefficient.
   */
  private static List<Condition> hurwitz(double[] a) {
    int degree = a.length - 1;
    List<Condition> conditions = new ArrayList<>();
    for (int order = 1; order < degree; order++) {
      double[][] minor = new double[order][order];
      for (int row = 0; row < order; row++) {
        for (int column = 0; column < order; column++) {
          int k = 2 * column - row + 1;
          minor[row][column] = k >= 0 && k <= degree ? a[k] : 0;
        }
      }
      String name = order == 1 ? "a1 > 0" : order == 2 ? "a1 a2 - a3 > 0" : "H" + order + " > 0";
      conditions.add(new Condition(name, new DenseSolver(minor).determinant()));
    }
    conditions.add(new Condition("a" + degree + " > 0", a[degree]));
    return conditions;
  }
}
