package org.popdyn.engine.equilibrium;

import java.util.List;

/**
 * One whole step of a map or a matrix model, with its seasons and the events that come in every
 * step. What is undefined at a point is NaN. Every array that is given back is new. For one thread.
 *
 * <p>A point holds the stages, and then the earlier counts that the model's delays read.
 */
public interface StepMap {
  /** The length of a point. */
  int size();

  /** The names of the stages or states, without the tallies. */
  List<String> stages();

  /** The model's own values of its parameters. */
  Parameters parameters();

  double startTime();

  /** The point at the start, with the history. */
  double[] start();

  /** The same at other values of the parameters, on which the start may depend. */
  default double[] start(Parameters p) {
    return start();
  }

  /** The point at which the stages have always had these counts. */
  double[] steady(double[] stages);

  /** The point one step after this one. A model that is not forced ignores the time. */
  double[] next(double time, double[] x, Parameters p);

  /** The derivatives of the next point in this one, by row. */
  double[][] jacobian(double time, double[] x, Parameters p);

  /** The next point's derivative in one parameter, which those that it defines follow. */
  double[] slope(double time, double[] x, Parameters p, int parameter);

  /** The names of the result columns: the stages, then the outputs. */
  List<String> columns();

  /** The values of those columns. */
  double[] values(double time, double[] x, Parameters p);
}
