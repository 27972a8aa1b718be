package org.popdyn.engine.age.piecewise;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.Vectors;

/**
 * Nodes between 0 and 1, and the polynomial through values at them. A polynomial is kept as its
 * coefficients in powers of 2x - 1, which loses no digits while it is smooth. Immutable.
 */
public final class Basis {
  private static final Map<Integer, Basis> GAUSS = new ConcurrentHashMap<>();
  private static final Map<Integer, Basis> RADAU = new ConcurrentHashMap<>();

  /** The next highest coefficient counts this much, in case the highest is small by chance. */
  private static final double NEXT_HIGHEST = 0.1;

  private final double[] nodes;

  /** Row k gives the coefficient of Legendre's polynomial of degree k from the values. */
  private final double[][] toLegendre;

  /** Row k holds that polynomial's own coefficients. */
  private final double[][] powers;

  private Basis(double[] nodes) {
    this.nodes = nodes;
    int size = nodes.length;
    powers = new double[size][size];
    powers[0][0] = 1;
    for (int k = 1; k < size; k++) {
      for (int r = 0; r <= k; r++) {
        double raised = r == 0 ? 0 : powers[k - 1][r - 1];
        powers[k][r] = ((2 * k - 1) * raised - (k < 2 ? 0 : (k - 1) * powers[k - 2][r])) / k;
      }
    }
    toLegendre = new double[size][size];
    for (double x : zeros(z -> legendre(size, z), size)) {
      double slope = size * legendre(size - 1, x) / (4 * x * (1 - x));
      double weight = 1 / (4 * x * (1 - x) * slope * slope);
      for (int i = 0; i < size; i++) {
        for (int k = 0; k < size; k++) {
          toLegendre[k][i] += (2 * k + 1) * weight * legendre(k, x) * lagrange(i, x);
        }
      }
    }
  }

  /** Gauss's nodes, whose rule is exact to one less than twice their number. */
  public static Basis gauss(int size) {
    return GAUSS.computeIfAbsent(size, n -> new Basis(zeros(x -> legendre(n, x), n)));
  }

  /** 0, and then so many nodes of Radau's, of which the last is 1. */
  public static Basis radauFromZero(int stages) {
    return RADAU.computeIfAbsent(
        stages,
        s -> {
          double[] nodes = new double[s + 1];
          double[] inner = zeros(x -> legendre(s, x) - legendre(s - 1, x), s - 1);
          System.arraycopy(inner, 0, nodes, 1, s - 1);
          nodes[s] = 1;
          return new Basis(nodes);
        });
  }

  /** The basis of the same nodes but the first. */
  public Basis withoutFirst() {
    return new Basis(Arrays.copyOfRange(nodes, 1, nodes.length));
  }

  public int size() {
    return nodes.length;
  }

  public double node(int i) {
    return nodes[i];
  }

  /** The weight of a node in the integral from 0 to 1. */
  public double weight(int i) {
    return toLegendre[0][i];
  }

  /**
   * Finds the polynomial through these values.
   *
   * @return the size of its highest terms, which exceeds its error if the values are smooth
   */
  public double fit(double[] values, double[] polynomial) {
    int size = nodes.length;
    Arrays.fill(polynomial, 0);
    double roughness = 0;
    // Differences from one value keep a constant exactly constant.
    double level = values[size / 2];
    for (int k = size - 1; k >= 0; k--) {
      double[] row = toLegendre[k];
      double coefficient = 0;
      for (int i = 0; i < size; i++) {
        coefficient += row[i] * (values[i] - level);
      }
      for (int r = k; r >= 0; r -= 2) {
        polynomial[r] += coefficient * powers[k][r];
      }
      if (k >= size - 2) {
        roughness = Math.max(roughness, Math.abs(coefficient) * (k == size - 1 ? 1 : NEXT_HIGHEST));
      }
    }
    polynomial[0] += level;
    return roughness;
  }

  /** A polynomial's value at a place from 0 to 1. */
  public static double valueOf(double[] polynomial, double place) {
    double x = 2 * place - 1;
    double value = 0;
    for (int r = polynomial.length - 1; r >= 0; r--) {
      value = value * x + polynomial[r];
    }
    return value;
  }

  /** Puts a polynomial's integral from the start of a piece of this width into a longer array. */
  public static void integrate(double[] polynomial, double width, double[] integral) {
    integral[0] = 0;
    for (int r = 1; r < integral.length; r++) {
      integral[r] = width / 2 * polynomial[r - 1] / r;
    }
    integral[0] = -valueOf(integral, 0);
  }

  /**
   * The largest size among some values; NaN if one is.
   *
   * @deprecated use {@link Vectors#largest}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Its annotation is no dependency of ours.
  public static double largest(double[] values) {
    return Vectors.largest(values);
  }

  private double lagrange(int node, double x) {
    double product = 1;
    for (int j = 0; j < nodes.length; j++) {
      product *= j == node ? 1 : (x - nodes[j]) / (nodes[node] - nodes[j]);
    }
    return product;
  }

  private static double legendre(int degree, double place) {
    return GaussRule.legendre(degree, 2 * place - 1);
  }

  /** The first zeros of a polynomial above 0, by bisection on a grid that is finest at the ends. */
  private static double[] zeros(DoubleUnaryOperator polynomial, int count) {
    double[] zeros = new double[count];
    int cells = 8 * count + 11;
    int found = 0;
    for (int cell = 0; found < count; cell++) {
      double low = (1 - Math.cos(Math.PI * cell / cells)) / 2;
      double high = (1 - Math.cos(Math.PI * (cell + 1) / cells)) / 2;
      boolean negative = polynomial.applyAsDouble(low) < 0;
      if (negative != polynomial.applyAsDouble(high) < 0) {
        zeros[found++] =
            Bisection.firstChange(low, high, x -> negative != polynomial.applyAsDouble(x) < 0);
      }
    }
    return zeros;
  }
}
