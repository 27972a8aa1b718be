package org.popdyn.engine.fit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.fit.data.Errors;
import org.popdyn.engine.fit.data.Method;
import org.popdyn.engine.parallel.Parallel;
import org.popdyn.engine.parallel.RandomStream;

/**
 * Fits again to data that are made from the fit: by its residuals, drawn with replacement, or for
 * counts by their distribution. One step ahead, each prediction still starts from the real data.
 */
final class Bootstrap {
  private final Optimum optimum;
  private final Method method;
  private final Likelihood likelihood;

  /** For each class of observations, its residuals in standard deviations. */
  private final Map<Integer, double[]> residuals = new HashMap<>();

  Bootstrap(Optimum optimum, Method method) {
    this.optimum = optimum;
    this.method = method;
    likelihood = optimum.problem.likelihood;
    IntStream.range(0, optimum.problem.size())
        .boxed()
        .collect(Collectors.groupingBy(likelihood::classOf))
        .forEach((ofClass, members) -> residuals.put(ofClass, standardised(members)));
  }

  /** Centred, and widened to the scatter that the degrees of freedom say there is. */
  private double[] standardised(List<Integer> members) {
    double[] predictions = optimum.point.predictions();
    double[] own =
        members.stream()
            .mapToDouble(i -> likelihood.miss(i, predictions[i]) / deviation(i))
            .toArray();
    double mean = DoubleStream.of(own).average().orElse(0);
    double square = DoubleStream.of(own).map(each -> Math.pow(each - mean, 2)).average().orElse(0);
    double factor =
        square > 0 ? Math.sqrt(optimum.inflation() * (square + mean * mean) / square) : 0;
    return DoubleStream.of(own).map(each -> (each - mean) * factor).toArray();
  }

  private double deviation(int observation) {
    return likelihood.deviation(
        observation, optimum.point.predictions()[observation], optimum.point.score());
  }

  /** The estimates of each replicate. One whose search did not converge gives where it ended. */
  List<double[]> run(Monitor monitor) {
    Effort effort = optimum.problem.fine().nearby(true);
    List<Descent.End> ends =
        Parallel.map(
            method.replicates(),
            method.threads(),
            monitor,
            (index, own) -> {
              Problem problem =
                  optimum.problem.with(data(Purpose.BOOTSTRAP.stream(method.seed(), index)));
              double[] predictions = optimum.point.predictions();
              Point start =
                  new Point(
                      optimum.point.values(), predictions, problem.likelihood.score(predictions));
              return Descent.nearby(
                  problem, start, effort, -1, optimum.slopes.scales, method.iterations(), own);
            });
    long failed = ends.stream().filter(end -> end.problem() != null).count();
    if (failed > method.replicates() * (1 - method.level()) / 4) {
      monitor.warn(
          "The search did not converge for "
              + failed
              + " of the "
              + method.replicates()
              + " bootstrap samples, so the intervals may be too narrow. Compare them with those from the profile likelihood.");
    }
    return ends.stream().map(end -> end.point().values()).toList();
  }

  private double[] data(RandomStream random) {
    Errors errors = likelihood.errors;
    RandomGenerator generator = new Well19937c(random.nextLong());
    double[] data = new double[optimum.problem.size()];
    for (int i = 0; i < data.length; i++) {
      double prediction = likelihood.cleaned(optimum.point.predictions()[i]);
      if (errors.ofCounts()) {
        // A weight of w makes a count the mean of w of them.
        double weight = likelihood.weightOf(i);
        double dispersion =
            optimum.point.score().scatter()[likelihood.classOf(i)] * optimum.inflation();
        data[i] = Counts.draw(weight * prediction, dispersion / weight, generator) / weight;
      } else {
        double[] pool = requireNonNull(residuals.get(likelihood.classOf(i)));
        data[i] = errors.scaled(prediction) + deviation(i) * pool[random.nextInt(pool.length)];
      }
    }
    return data;
  }
}
