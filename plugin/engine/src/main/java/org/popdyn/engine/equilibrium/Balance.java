package org.popdyn.engine.equilibrium;

import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.roots.Characteristic;

/**
 * A model's equilibrium condition, residual(x) = 0, with the characteristic matrix that goes with
 * it. This is all that the analyses of equilibria see of a model. What is undefined at a point is
 * NaN, and no exception. Every array that is given back is new. For one thread.
 */
public interface Balance {
  /** An amount that is as good as 0, and whose square is still a number. */
  double TINY = 1e-70;

  /** What is smaller than this comes from such amounts alone. */
  double NEGLIGIBLE = 1e-35;

  /** Whether the time moves in steps, so that roots are multipliers. */
  boolean inSteps();

  /** The names of the unknowns: the states, or the births and sizes of populations with age. */
  List<String> unknowns();

  default int size() {
    return unknowns().size();
  }

  /**
   * How many of the unknowns, from the first on, are amounts of their own: they may not be
   * negative, and say what is extinct. The others follow from these, and may have either sign.
   */
  default int amounts() {
    return size();
  }

  /** Whether the residual is known to be a constant matrix times the unknowns. */
  default boolean isLinear() {
    return false;
  }

  /**
   * A point with its zeros made tiny and positive. There the derivatives of such rates as N^1.5 and
   * if(N > 0, ...) have the value that a population meets.
   */
  default double[] inside(double[] x) {
    return inside(x, TINY);
  }

  /** The same with another stand-in for 0. */
  static double[] inside(double[] x, double tiny) {
    double[] inside = x.clone();
    Arrays.setAll(inside, i -> x[i] == 0 ? tiny : x[i]);
    return inside;
  }

  /** The model's own values of its parameters. */
  Parameters parameters();

  /** The unknowns at the model's start, as a first guess. NaN where the model gives none. */
  double[] start();

  /**
   * For each unknown, its rate of change, or what it should be less what it is. So an unknown that
   * is too small for the others has a positive residual.
   */
  double[] residual(double[] x, Parameters p);

  /** A bound on the error of each element of the residual, from rounding and quadrature. */
  double[] noise(double[] x, Parameters p);

  /** The residual's derivatives in the unknowns, by row. */
  double[][] jacobian(double[] x, Parameters p);

  /** The residual's derivative in one parameter, which those that it defines follow. */
  double[] slope(double[] x, Parameters p, int parameter);

  /**
   * The equations of small disturbances about an equilibrium. Their first variables are the
   * unknowns, and further ones may follow.
   */
  Characteristic characteristic(double[] x, Parameters p);

  /**
   * The same about a past that differs from the present by tiny shares that depend on the lag. It
   * differs markedly only where a rate bends between two times, as max(N, N(t - 1)) does.
   */
  default Characteristic tilted(double[] x, Parameters p, double share) {
    return characteristic(x, p);
  }

  /** The share by which to move each amount, to see whether the rates bend or jump. */
  default double probe() {
    return 1e-9;
  }

  /** The names of the result columns: the states without the tallies, then the outputs. */
  List<String> columns();

  /** The values of those columns at an equilibrium. */
  default double[] values(double[] x, Parameters p) {
    return values(x, p, 0);
  }

  /**
   * The same for a population that has always grown in proportion, at this rate: the logarithm of
   * its factor for each step or unit of time.
   */
  double[] values(double[] x, Parameters p, double growth);

  /**
   * The unknowns that best fit values of the columns, such as a user's guess. NaN stands for a
   * value that is not given, and for an unknown about which the values say nothing.
   */
  double[] unknownsNear(double[] values, Parameters p);
}
