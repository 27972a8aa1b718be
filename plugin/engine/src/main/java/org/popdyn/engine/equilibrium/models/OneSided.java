package org.popdyn.engine.equilibrium.models;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.roots.Characteristic;

/**
 * A balance whose derivatives at an amount of 0 are those that a population just above 0 meets, and
 * whose residual there is its limit if it has no value.
 */
record OneSided(Balance plain) implements Balance {
  /** Clears what only the stand-ins for a point's zeros have put into some numbers. */
  static double[] flush(double[] numbers, double[] x) {
    if (isNearZero(x)) {
      Arrays.setAll(numbers, i -> Math.abs(numbers[i]) < NEGLIGIBLE ? 0 : numbers[i]);
    }
    return numbers;
  }

  private static boolean isNearZero(double[] x) {
    for (double amount : x) {
      if (Math.abs(amount) < 1e10 * TINY) {
        return true;
      }
    }
    return false;
  }

  private static double[] orLimit(double[] x, UnaryOperator<double[]> function) {
    double[] values = function.apply(x);
    for (double value : values) {
      if (Double.isNaN(value) && isNearZero(x)) {
        return flush(function.apply(Balance.inside(x, TINY)), x);
      }
    }
    return values;
  }

  @Override
  public double[] residual(double[] x, Parameters p) {
    return orLimit(x, point -> plain.residual(point, p));
  }

  @Override
  public double[] noise(double[] x, Parameters p) {
    return orLimit(x, point -> plain.noise(point, p));
  }

  @Override
  public double[][] jacobian(double[] x, Parameters p) {
    double[][] jacobian = plain.jacobian(inside(x), p);
    if (isNearZero(x)) {
      Arrays.stream(jacobian).forEach(row -> flush(row, x));
    }
    return jacobian;
  }

  @Override
  public double[] slope(double[] x, Parameters p, int parameter) {
    return flush(plain.slope(inside(x), p, parameter), x);
  }

  @Override
  public Characteristic characteristic(double[] x, Parameters p) {
    return flush(plain.characteristic(inside(x), p), x);
  }

  @Override
  public Characteristic tilted(double[] x, Parameters p, double share) {
    return flush(plain.tilted(inside(x), p, share), x);
  }

  private static Characteristic flush(Characteristic whole, double[] x) {
    return isNearZero(x)
        ? whole.only(
            link -> !(Math.abs(link.weight()) + link.error() < NEGLIGIBLE),
            spread -> !(spread.memory().sum((lag, weight) -> Math.abs(weight)) < NEGLIGIBLE))
        : whole;
  }

  @Override
  public boolean inSteps() {
    return plain.inSteps();
  }

  @Override
  public List<String> unknowns() {
    return plain.unknowns();
  }

  @Override
  public int size() {
    return plain.size();
  }

  @Override
  public int amounts() {
    return plain.amounts();
  }

  @Override
  public boolean isLinear() {
    return plain.isLinear();
  }

  @Override
  public Parameters parameters() {
    return plain.parameters();
  }

  @Override
  public double[] start() {
    return plain.start();
  }

  @Override
  public List<String> columns() {
    return plain.columns();
  }

  @Override
  public double[] values(double[] x, Parameters p, double growth) {
    return plain.values(x, p, growth);
  }

  @Override
  public double[] unknownsNear(double[] values, Parameters p) {
    return plain.unknownsNear(values, p);
  }
}
