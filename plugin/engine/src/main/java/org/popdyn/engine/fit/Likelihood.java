package org.popdyn.engine.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.popdyn.engine.fit.data.Errors;
import org.popdyn.engine.fit.data.Observation;

/**
 * How likely some observations are, given predictions. The amount of scatter is not searched for:
 * each set of predictions is scored with the amount that suits it best.
 */
final class Likelihood {
  /**
   * The range of the negative binomial's 1 / k. At its lower end that is Poisson's distribution.
   */
  static final double LEAST_DISPERSION = 1e-9;

  private static final double MOST_DISPERSION = 1e3;

  /** A prediction below this share of the largest observation is taken for 0 that was rounded. */
  private static final double NOTHING = 1e-12;

  final Errors errors;
  final List<Observation> observations;

  /** The observations on the scale of the errors. */
  final double[] targets;

  private final int variables;
  private final double noise;
  private final int[] counts;
  private final double nothing;

  /** The variance that the solver's own error has, so that an exact fit has a finite score. */
  private final double[] floors;

  /**
   * The worth of some predictions.
   *
   * @param objective -2 log likelihood, but for terms that depend on the observations alone
   * @param scatter for each class of observations, the variance or 1 / k
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Score(double objective, double[] scatter) {}

  /** {@code noise} is the relative error of predictions. */
  Likelihood(Errors errors, List<Observation> observations, int variables, double noise) {
    this(
        errors,
        observations,
        observations.stream().mapToDouble(each -> errors.scaled(each.value())).toArray(),
        variables,
        noise);
  }

  private Likelihood(
      Errors errors,
      List<Observation> observations,
      double[] targets,
      int variables,
      double noise) {
    this.errors = errors;
    this.observations = observations;
    this.targets = targets;
    this.variables = variables;
    this.noise = noise;
    counts = new int[errors.separate() ? variables : 1];
    floors = new double[counts.length];
    double largest = 0;
    for (int i = 0; i < targets.length; i++) {
      double size = errors.kind() == Errors.Kind.LOG ? 1 : targets[i];
      counts[classOf(i)]++;
      floors[classOf(i)] += weightOf(i) * size * size;
      largest = Math.max(largest, Math.abs(observations.get(i).value()));
    }
    Arrays.setAll(
        floors, c -> Math.max(1e-200, 1e4 * noise * noise * floors[c] / Math.max(1, counts[c])));
    nothing = NOTHING * (largest > 0 ? largest : 1);
  }

  /** The same for other values, which are on the scale of the errors. */
  Likelihood of(double[] others) {
    return new Likelihood(errors, observations, others, variables, noise);
  }

  /** The observations that scatter alike have the same class. */
  int classOf(int observation) {
    return classOfVariable(observations.get(observation).variable());
  }

  int classOfVariable(int variable) {
    return errors.separate() ? variable : 0;
  }

  double weightOf(int observation) {
    return observations.get(observation).weight();
  }

  /** How many amounts of scatter are estimated. */
  int nuisances() {
    return errors.kind() == Errors.Kind.POISSON
        ? 0
        : (int) IntStream.of(counts).filter(count -> count > 0).count();
  }

  /** The first observation that could not have been made under these predictions, or -1. */
  int firstImpossible(double[] predictions) {
    for (int i = 0; i < targets.length; i++) {
      double value = cleaned(predictions[i]);
      if (!Double.isFinite(errors.scaled(value))
          || (errors.ofCounts() && (value < 0 || (value == 0 && targets[i] > 0)))) {
        return i;
      }
    }
    return -1;
  }

  /** A prediction without the rounding that may have taken it below 0. */
  double cleaned(double prediction) {
    return prediction < 0 && prediction > -nothing && errors.kind() != Errors.Kind.LINEAR
        ? 0
        : prediction;
  }

  Score score(double[] predictions) {
    double[] scatter = new double[counts.length];
    double objective = 0;
    if (errors.kind() == Errors.Kind.POISSON) {
      objective = ofCounts(predictions, 0, -1);
    } else if (errors.kind() == Errors.Kind.NEGATIVE_BINOMIAL) {
      for (int c = 0; c < counts.length; c++) {
        UnivariatePointValuePair best = bestDispersion(predictions, c);
        scatter[c] = Math.exp(best.getPoint());
        objective += best.getValue();
      }
    } else {
      for (int i = 0; i < targets.length; i++) {
        double miss = miss(i, predictions[i]);
        scatter[classOf(i)] += weightOf(i) * miss * miss;
      }
      for (int c = 0; c < counts.length; c++) {
        scatter[c] = scatter[c] / Math.max(1, counts[c]) + floors[c];
        objective += counts[c] * Math.log(scatter[c]);
      }
    }
    return new Score(objective, scatter);
  }

  private UnivariatePointValuePair bestDispersion(double[] predictions, int ofClass) {
    // Near Poisson's end the score is flat in the logarithm, so the search begins in a bracket.
    double least = Math.log(LEAST_DISPERSION);
    double step = (Math.log(MOST_DISPERSION) - least) / 8;
    double best = least;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= 8; i++) {
      double value = ofCounts(predictions, Math.exp(least + i * step), ofClass);
      best = value < lowest ? least + i * step : best;
      lowest = Math.min(lowest, value);
    }
    return new BrentOptimizer(1e-8, 1e-6)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(log -> ofCounts(predictions, Math.exp(log), ofClass)),
            GoalType.MINIMIZE,
            new SearchInterval(
                Math.max(least, best - step), Math.min(least + 8 * step, best + step), best));
  }

  /** -2 log likelihood of the counts of one class, or of all for -1. */
  private double ofCounts(double[] predictions, double dispersion, int ofClass) {
    double sum = 0;
    for (int i = 0; i < targets.length; i++) {
      if (ofClass < 0 || classOf(i) == ofClass) {
        sum +=
            weightOf(i)
                * (deviance(i, predictions[i], dispersion)
                    - 2 * Counts.logChanceOfItsMean(targets[i], dispersion));
      }
    }
    return sum;
  }

  double deviance(int observation, double prediction, double dispersion) {
    return Counts.deviance(targets[observation], cleaned(prediction), dispersion);
  }

  /** The observation less the prediction, on the scale of the errors. */
  double miss(int observation, double prediction) {
    return targets[observation] - errors.scaled(cleaned(prediction));
  }

  /** The standard deviation of an observation, on the scale of the errors. */
  double deviation(int observation, double prediction, Score score) {
    double scatter = score.scatter[classOf(observation)];
    double mean =
        prediction > 0 && targets[observation] > 0 ? prediction : Math.max(prediction, nothing);
    return Math.sqrt(
        (errors.ofCounts() ? mean * (1 + scatter * mean) : scatter) / weightOf(observation));
  }

  /** By how many standard deviations a change of 1 in a prediction moves it. */
  double leverage(int observation, double prediction, Score score) {
    double value =
        errors.kind() == Errors.Kind.SQRT ? Math.max(prediction, nothing) : cleaned(prediction);
    return errors.slope(value) / deviation(observation, prediction, score);
  }

  /** The logarithm of the likelihood, as R gives it for the data on the scale of the errors. */
  double logLikelihood(Score score) {
    if (errors.ofCounts()) {
      return -score.objective / 2;
    }
    double weights =
        IntStream.range(0, targets.length).mapToDouble(i -> Math.log(weightOf(i))).sum();
    return (weights - score.objective - targets.length * (1 + Math.log(2 * Math.PI))) / 2;
  }
}
