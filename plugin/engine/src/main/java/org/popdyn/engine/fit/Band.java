package org.popdyn.engine.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Normal;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.fit.data.Errors;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.fit.track.Track;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;

/**
 * The fitted curves of one group, with the band of the curve and that of a new observation. Both
 * follow from the covariance of the estimates by the delta method, on the scale of the errors; for
 * counts, on that of their logarithms.
 */
final class Band {
  private static final int FEWEST_POINTS = 200;
  private static final int MOST_POINTS = 2_000;

  private final Optimum optimum;
  private final Problem problem;
  private final Track track;
  private final double level;
  private final double[] times;
  private final int variables;

  /** By time and then by variable. */
  private final double[] fitted;

  private final double[] variances;

  /** {@code until} is a time after the last observation to which to go on, or NaN. */
  Band(Optimum optimum, int group, double until, double level, Monitor monitor) {
    this.optimum = optimum;
    this.level = level;
    problem = optimum.problem;
    track = problem.tracks.get(group);
    variables = problem.plan.variables().size();
    double[] values = optimum.point.values();
    times = times(track.runs().with(problem.valuesOf(group, values)), until);
    Monitor quiet = new Trial(monitor, Long.MAX_VALUE);
    fitted = curves(group, values, quiet);
    int[] own =
        IntStream.range(0, values.length)
            .filter(j -> problem.acts(j, group) && optimum.slopes.information[j][j] > 0)
            .toArray();
    double[][] slopes = new double[values.length][];
    for (int j : own) {
      DoubleFunction<double[]> moved =
          value -> {
            double[] others = values.clone();
            others[j] = value;
            return curves(group, others, quiet);
          };
      slopes[j] =
          Slopes.of(
              moved,
              fitted,
              problem.slots.get(j),
              values[j],
              optimum.slopes.scales[j],
              problem.fine());
    }
    variances = new double[fitted.length];
    for (int j : own) {
      for (int k : own) {
        for (int i = 0; i < variances.length; i++) {
          variances[i] += slopes[j][i] * optimum.covariance[j][k] * slopes[k][i];
        }
      }
    }
  }

  private double[] times(Equations equations, double until) {
    double[] observed = track.group().times();
    if (problem.plan.oneStep()) {
      return observed;
    }
    double start = Start.timeOf(equations);
    double span = (until > track.group().lastTime() ? until : track.group().lastTime()) - start;
    int pieces = Math.min(MOST_POINTS, Math.max(FEWEST_POINTS, 4 * observed.length));
    double step =
        equations.kind().movesInSteps()
            ? Math.max(1, Math.ceil(span / MOST_POINTS))
            : Numbers.roundStep(Math.max(span / pieces, Double.MIN_NORMAL) / 2).doubleValue();
    TreeSet<Double> all = new TreeSet<>();
    DoubleStream.of(observed).forEach(all::add);
    double last = start + (equations.kind().movesInSteps() ? Math.floor(span + 1e-9) : span);
    for (int i = 0; i == 0 || start + (i - 1) * step < last; i++) {
      double time = Math.min(last, i == 0 ? start : Numbers.significant(start + i * step, 14));
      if (all.subSet(time - step / 100, true, time + step / 100, true).isEmpty()) {
        all.add(time);
      }
    }
    return all.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private double[] curves(int group, double[] values, Monitor monitor) {
    return Stream.of(
            track.predict(
                problem.valuesOf(group, values),
                OutputTimes.of(times),
                problem.plan.tolerance(),
                monitor))
        .flatMapToDouble(DoubleStream::of)
        .toArray();
  }

  /** Gives the rows by variable and time, with one for each of the observations at a time. */
  void write(Consumer<Prediction> sink) {
    for (int variable = 0; variable < variables; variable++) {
      int own = variable;
      List<Observation> all =
          track.group().observations().stream().filter(each -> each.variable() == own).toList();
      Map<Double, List<Observation>> seen =
          all.stream().collect(Collectors.groupingBy(Observation::time));
      double weight =
          problem.likelihood.observations.stream()
              .filter(each -> each.variable() == own)
              .mapToDouble(Observation::weight)
              .average()
              .orElse(Double.NaN);
      Map<Double, Double> ofSteps = new HashMap<>();
      track.scored().stream()
          .filter(each -> each.variable() == own && problem.plan.oneStep())
          .forEach(each -> ofSteps.put(each.time(), each.weight()));
      for (int row = 0; row < times.length && !Double.isNaN(weight); row++) {
        List<Observation> here = seen.getOrDefault(times[row], List.of());
        for (Observation each : here) {
          boolean known = !problem.plan.oneStep() || track.predicts(each);
          sink.accept(
              row(row, variable, each.value(), known, ofSteps.getOrDefault(times[row], weight)));
        }
        if (here.isEmpty() && !problem.plan.oneStep()) {
          sink.accept(row(row, variable, Double.NaN, true, weight));
        }
      }
    }
  }

  private Prediction row(int row, int variable, double observed, boolean known, double weight) {
    Errors errors = problem.plan.errors();
    double value =
        known ? problem.likelihood.cleaned(fitted[row * variables + variable]) : Double.NaN;
    double error = Math.sqrt(Math.max(0, variances[row * variables + variable]));
    double scatter = optimum.scatter(variable);
    double half;
    double[] ends;
    if (errors.ofCounts()) {
      half = value > 0 ? optimum.quantile * error / value : 0;
      // The error of the mean widens the scatter as a further factor would.
      double spread =
          problem.plan.oneStep() && weight < 1 && value > 0
              ? (scatter + (1 - weight) / value) / weight
              : scatter;
      double dispersion =
          (1 + spread) * (1 + Math.pow(half / Normal.quantile((1 + level) / 2), 2)) - 1;
      ends =
          new double[] {
            value * Math.exp(-half),
            value * Math.exp(half),
            Counts.quantile((1 - level) / 2, value, dispersion),
            Counts.quantile((1 + level) / 2, value, dispersion)
          };
    } else {
      half = error == 0 ? 0 * optimum.quantile : optimum.quantile * error * errors.slope(value);
      double wide = Math.hypot(half, optimum.quantile * Math.sqrt(scatter / weight));
      double middle = errors.scaled(value);
      ends =
          DoubleStream.of(-half, half, -wide, wide)
              .map(by -> Double.isFinite(middle + by) ? errors.unscaled(middle + by) : Double.NaN)
              .toArray();
    }
    return new Prediction(
        track.group().name(),
        problem.plan.variables().get(variable),
        times[row],
        observed,
        value,
        ends[0],
        ends[1],
        ends[2],
        ends[3]);
  }
}
