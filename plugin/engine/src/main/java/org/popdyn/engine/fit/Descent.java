package org.popdyn.engine.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.Vectors;

/**
 * Goes downhill from one point by the method of Levenberg and Marquardt, within bounds. For counts
 * its steps are those of Fisher scoring. A trial point at which the model fails shortens the step.
 * Commons Math's optimiser takes no bounds, failures or likelihoods, so this is our own.
 */
final class Descent {
  /** A search that cannot go on has converged if it is within 0.03 standard errors of its goal. */
  private static final double CLOSE = 1e-3;

  /** Gains below this may be lost in the solver's noise, so such steps need not show one. */
  private static final double FAINT = 1e-6;

  /** After so many steps that met a failure, each looks for the walls first. */
  private static final int WALLED = 3;

  private static final double LEAST_DAMPING = 1e-14;

  /** No estimate is damped less than this share of the mean, so that an idle one stays near. */
  private static final double FLOOR = 1e-3;

  /**
   * Where a search ended.
   *
   * @param problem why that is not known to be a minimum, as the end of a sentence; null if it is
   * @param slopes those at the point or a faint step before it, if they are known
   * @param gain what a further step would promise
   * @param pressed the estimates that rest where the model stops running
   */
  record End(
      Point point,
      @Nullable String problem,
      @Nullable Slopes slopes,
      double gain,
      BitSet pressed) {}

  private final Problem problem;
  private final Effort effort;
  private final BitSet held;
  private final Monitor monitor;
  private final Walls walls;
  private Point point;
  private double damping;
  private @Nullable String failure;

  private Descent(
      Problem problem, Point start, Effort effort, BitSet held, double damping, Monitor monitor) {
    this.problem = problem;
    this.effort = effort;
    this.held = held;
    this.monitor = monitor;
    this.damping = damping;
    point = start;
    walls = new Walls(problem, effort, monitor);
  }

  /** Searches from a point that may be far from a minimum. */
  static End fromAfar(
      Problem problem, Point start, Effort effort, int iterations, Monitor monitor) {
    return new Descent(problem, start, effort, new BitSet(), 1e-2, monitor).run(iterations, null);
  }

  /**
   * Searches from a point that is near one.
   *
   * @param held an estimate that keeps its value, or -1
   * @param scales those of the slopes there, or null
   */
  static End nearby(
      Problem problem,
      Point start,
      Effort effort,
      int held,
      double @Nullable [] scales,
      int iterations,
      Monitor monitor) {
    BitSet kept = new BitSet();
    if (held >= 0) {
      kept.set(held);
    }
    return new Descent(problem, start, effort, kept, 1e-7, monitor).run(iterations, scales);
  }

  private End run(int iterations, double @Nullable [] firstScales) {
    double[] scales = firstScales;
    double previous = Double.POSITIVE_INFINITY;
    int idle = 0;
    int failing = 0;
    for (int count = 0; ; count++) {
      Slopes slopes = new Slopes(problem, point, held, scales, effort, monitor);
      scales = slopes.scales;
      if (failing >= WALLED) {
        walls.survey(point, slopes);
      }
      double gain = new Curvature(slopes, j -> isFree(j, slopes), effort.central()).gain();
      if (gain <= effort.gain() || (gain < FAINT && gain > previous / 1.1)) {
        return rest(slopes, gain);
      }
      if (count == iterations) {
        return end(
            gain,
            "it was still improving after "
                + iterations
                + (iterations == 1 ? " step" : " steps")
                + ". Allow more steps, or begin from other values");
      }
      double before = point.objective();
      boolean moved = step(slopes, gain, Integer.MAX_VALUE);
      idle = before - point.objective() < effort.gain() / 10 ? idle + 1 : 0;
      boolean stalled = !moved || idle == 3;
      if (failing < WALLED && failure != null && (stalled || ++failing == WALLED)) {
        failing = WALLED;
        damping = Math.min(damping, 1e-2);
        idle = 0;
      } else if (stalled) {
        return end(gain, stuck());
      }
      previous = gain;
    }
  }

  private End end(double gain, String reason) {
    return new End(point, gain < CLOSE ? null : reason, null, gain, new BitSet());
  }

  /** Ends a search in which no estimate that is free can gain. */
  private End rest(Slopes slopes, double gain) {
    BitSet pressed = walls.pressed(point, slopes);
    if (pressed.stream().anyMatch(j -> walls.isSlanted(j, point, slopes))) {
      return end(
          new Curvature(slopes, j -> pressed.get(j) || isFree(j, slopes), effort.central()).gain(),
          "it ended against a limit that ties "
              + Wording.labels(problem.slots, pressed.stream().boxed().toList())
              + " to other estimates, and cannot move along it. Fix one of them, or write the model so that each has limits of its own");
    }
    if (gain > 0) {
      step(slopes, gain, 1);
    }
    return new End(point, null, slopes, gain, pressed);
  }

  private String stuck() {
    return failure != null
        ? "better values seem to lie where the model fails. Set bounds that keep the search away from there. The last failure was: "
            + failure.replaceAll("\\.$", "")
        : "the fit does not change smoothly with the estimates there, as where the model is chaotic or an event passes an observation. Try fitting one step ahead, or begin from other values";
  }

  private boolean isFree(int j, Slopes slopes) {
    return walls.isFree(j, point, slopes);
  }

  /** Tries ever shorter steps until one goes downhill. False if none does. */
  private boolean step(Slopes slopes, double gain, int mostTries) {
    failure = null;
    double factor = 2;
    for (int tries = 0; tries < mostTries && damping < 1e12; tries++) {
      double[] values = proposal(slopes);
      double promised = promise(slopes, values);
      Point trial = promised > 0 && isModest(values) ? tryAt(values) : null;
      double fall = trial == null ? -1 : point.objective() - trial.objective();
      if (trial != null && fall > (gain < FAINT ? -FAINT : 0)) {
        double quality = gain < FAINT ? 1 : Math.min(1, fall / promised);
        damping =
            Math.max(LEAST_DAMPING, damping * Math.max(0.1, 1 - Math.pow(2 * quality - 1, 3)));
        point = trial;
        return true;
      }
      if (promised > 0 && promised < 1e-6 * gain) {
        break;
      }
      damping *= factor;
      factor *= 2;
    }
    return false;
  }

  /** A longer step may go downhill by luck, and land in another valley. */
  private boolean isModest(double[] values) {
    double[] from = point.values();
    return IntStream.range(0, from.length)
        .allMatch(j -> Math.abs(values[j] - from[j]) <= problem.slots.get(j).size(from[j]));
  }

  private @Nullable Point tryAt(double[] values) {
    try {
      return problem.at(values, effort, monitor);
    } catch (BadInputException | RunFailedException e) {
      failure = e.getMessage();
      return null;
    }
  }

  /** The damped step. An estimate that would pass a bound stops there, and the others make up. */
  private double[] proposal(Slopes slopes) {
    double[] from = point.values();
    double[] values = from.clone();
    int[] free = IntStream.range(0, from.length).filter(j -> isFree(j, slopes)).toArray();
    double[][] information = slopes.information;
    double floor =
        FLOOR
            * IntStream.of(free)
                .mapToDouble(j -> information[j][j] * Math.pow(slopes.scales[j], 2))
                .average()
                .orElse(0);
    while (free.length > 0) {
      double[] taken = Vectors.sum(values, -1, from);
      double[][] matrix = new double[free.length][free.length];
      double[] step = new double[free.length];
      for (int a = 0; a < free.length; a++) {
        int j = free[a];
        for (int b = 0; b < free.length; b++) {
          matrix[a][b] = information[j][free[b]] * slopes.scales[j] * slopes.scales[free[b]];
        }
        matrix[a][a] += damping * Math.max(matrix[a][a], floor);
        step[a] = (slopes.gradient[j] - Vectors.dot(information[j], taken)) * slopes.scales[j];
      }
      new DenseSolver(matrix).solve(step);
      double[] reached = values.clone();
      for (int a = 0; a < free.length; a++) {
        reached[free[a]] += step[a] * slopes.scales[free[a]];
      }
      int[] inside =
          IntStream.of(free)
              .filter(j -> !(Math.abs(reached[j] - walls.clamp(j, reached[j])) > 0))
              .toArray();
      if (inside.length == free.length) {
        return reached;
      }
      for (int j : free) {
        values[j] = Arrays.binarySearch(inside, j) < 0 ? walls.clamp(j, reached[j]) : from[j];
      }
      free = inside;
    }
    return values;
  }

  /** The fall that the slopes foretell for a step to these values. */
  private double promise(Slopes slopes, double[] values) {
    double[] step = Vectors.sum(values, -1, point.values());
    return 2 * Vectors.dot(slopes.gradient, step)
        - Vectors.dot(step, Vectors.times(slopes.information, step));
  }
}
