package org.popdyn.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.fit.data.Errors;
import org.popdyn.engine.fit.data.Group;
import org.popdyn.engine.fit.data.Method;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.fit.data.Unknown;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.run.Runs;
import org.popdyn.engine.trajectory.OutputTimes;

/** On simulated studies, 95% intervals and bands hold the truth about 95% of the time. */
class CoverageTest {
  /** Raise this to measure the coverage more closely. */
  private static final int STUDIES = Integer.getInteger("popdyn.studies", 200);

  private static final double R = 0.6;
  private static final double K = 100;
  private static final int LAST = 19;
  private static final String RICKER = "next N = N * exp(r * (1 - N / K))";

  @ParameterizedTest
  @CsvSource({
    "N' = r * N * (1 - N / K), LINEAR, false, PROFILE",
    "N' = r * N * (1 - N(t - 1.5) / K), LOG, false, STANDARD_ERRORS",
    RICKER + ", LOG, true, PROFILE",
    RICKER + ", POISSON, false, PROFILE",
    RICKER + ", NEGATIVE_BINOMIAL, false, PROFILE",
    RICKER + ", SQRT, false, BOOTSTRAP"
  })
  void intervalsAndBandsCover(
      String equation, Errors.Kind kind, boolean oneStep, Method.Intervals intervals) {
    Model model = ModelFile.read("param r = %s, K = %s\ninit N = 5\n%s".formatted(R, K, equation));
    Run quiet = new Run();
    double[][] truth =
        Runs.of(model, quiet).table(Map.of(), OutputTimes.of(LAST + 1, row -> row), 1e-9, quiet);
    RandomGenerator random = new Well19937c(kind.ordinal());
    int studies = intervals == Method.Intervals.BOOTSTRAP ? STUDIES / 2 : STUDIES;
    double[] covered = new double[3];
    for (int study = 0; study < studies; study++) {
      List<Observation> seen = new ArrayList<>();
      for (int time = oneStep ? 0 : 1; time <= LAST; time++) {
        double mean = oneStep && time > 0 ? ricker(seen.get(time - 1).value()) : truth[time][0];
        seen.add(new Observation(0, time, time == 0 ? mean : observe(mean, kind, random), 1, ""));
      }
      Plan plan = plan(seen, List.of("r", "K"), kind, oneStep);
      Fit fit = new Fit(model, plan, new Method(1, 100, intervals, 0.95, 200, study, 1), quiet);
      for (int j = 0; j < 2; j++) {
        Estimate estimate = fit.estimates().get(j);
        covered[j] +=
            estimate.lower() <= (j == 0 ? R : K) && (j == 0 ? R : K) <= estimate.upper() ? 1 : 0;
      }
      List<Prediction> band = new ArrayList<>();
      fit.predict(Double.NaN, band::add, quiet);
      Prediction last = band.get(band.size() - 1);
      double fresh =
          observe(oneStep ? ricker(seen.get(LAST - 1).value()) : truth[LAST][0], kind, random);
      covered[2] += last.lower() <= fresh && fresh <= last.upper() ? 1 : 0;
    }
    Arrays.setAll(covered, j -> covered[j] / studies);
    System.out.println(
        kind + " " + intervals + " covers r, K and a new count: " + Arrays.toString(covered));
    assertThat(covered).containsExactly(new double[] {0.95, 0.95, 0.95}, within(slack(studies)));
  }

  @Test
  void alsoOneStepAheadOverGaps() {
    Model model = ModelFile.read("param r = 0.1\nnext N = N * exp(r)");
    RandomGenerator random = new Well19937c(9);
    double covered = 0;
    for (int study = 0; study < STUDIES; study++) {
      List<Observation> seen = new ArrayList<>();
      double size = 100;
      for (int time = 0;
          time <= 40;
          time++, size *= Math.exp(-0.03 + 0.1 * random.nextGaussian())) {
        if (time <= 12 || time == 25 || time == 40) {
          seen.add(new Observation(0, time, size, 1, ""));
        }
      }
      Plan plan = plan(seen, List.of("r"), Errors.Kind.LOG, true);
      Estimate rate =
          new Fit(
                  model,
                  plan,
                  new Method(1, 100, Method.Intervals.PROFILE, 0.95, 0, 1, 1),
                  new Run())
              .estimates()
              .get(0);
      covered += rate.lower() <= -0.03 && -0.03 <= rate.upper() ? 1.0 / STUDIES : 0;
    }
    System.out.println("Over gaps the interval covers r: " + covered);
    assertThat(covered).isCloseTo(0.95, within(slack(STUDIES)));
  }

  private static double slack(int studies) {
    return 0.005 + 2.6 * Math.sqrt(0.95 * 0.05 / studies);
  }

  private static Plan plan(
      List<Observation> seen, List<String> names, Errors.Kind kind, boolean oneStep) {
    return new Plan(
        List.of("N"),
        List.of(new Group("", Map.of(), seen)),
        names.stream()
            .map(
                name ->
                    new Unknown(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false))
            .toList(),
        new Errors(kind, 0, false),
        oneStep,
        false,
        1e-7);
  }

  private static double ricker(double size) {
    return size * Math.exp(R * (1 - size / K));
  }

  private static double observe(double mean, Errors.Kind kind, RandomGenerator random) {
    return switch (kind) {
      case LINEAR -> mean + 6 * random.nextGaussian();
      case LOG -> mean * Math.exp(0.15 * random.nextGaussian());
      case SQRT -> Math.pow(Math.sqrt(mean) + 0.4 * random.nextGaussian(), 2);
      case POISSON -> new PoissonDistribution(random, mean, 1e-12, 1000).sample();
      case NEGATIVE_BINOMIAL -> new PascalDistribution(random, 10, 10 / (10 + mean)).sample();
    };
  }
}
