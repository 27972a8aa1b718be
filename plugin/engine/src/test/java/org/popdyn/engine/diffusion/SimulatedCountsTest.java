package org.popdyn.engine.diffusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.Monitor;

/** Intervals and tests keep their rates on series with known truth and irregular times. */
class SimulatedCountsTest {
  private static final int SERIES = 600;
  private static final Monitor QUIET =
      new Monitor() {
        @Override
        public void progress(double fraction) {}

        @Override
        public void warn(String message) {
          throw new AssertionError(message);
        }
      };

  private final Random random = new Random(3);

  private List<Change> walk(Diffusion truth, int changes, double pull) {
    List<Change> series = new ArrayList<>();
    double time = 0;
    double level = 0;
    for (int i = 0; i < changes; i++) {
      double length = pull > 0 ? 1 : 0.5 + random.nextInt(3);
      double next = (1 - pull) * level + step(truth, length);
      series.add(new Change(time, time + length, Math.exp(level), Math.exp(next)));
      time += length;
      level = next;
    }
    return series;
  }

  private double step(Diffusion truth, double time) {
    return truth.mu() * time + Math.sqrt(truth.sigma2() * time) * random.nextGaussian();
  }

  /** Three standard errors of a share of 0.05 or 0.95 are 0.027. */
  private void assertShare(
      double expected, Diffusion truth, int changes, BiPredicate<List<Change>, Estimate> event) {
    long count =
        IntStream.range(0, SERIES)
            .mapToObj(i -> walk(truth, changes, 0))
            .filter(series -> event.test(series, Estimate.of(series)))
            .count();
    assertThat((double) count / SERIES).isCloseTo(expected, within(0.027));
  }

  private static boolean holds(Interval interval, double value) {
    return interval.lower() <= value && value <= interval.upper();
  }

  @ParameterizedTest
  @CsvSource({"0.02, 0.013, 30", "-0.05, 0.05, 6"})
  void intervalsCoverTheTruth(double mu, double sigma2, int changes) {
    Diffusion truth = new Diffusion(mu, sigma2);
    Pivots pivots = new Pivots(changes - 1);
    assertShare(0.95, truth, changes, (series, estimate) -> holds(estimate.mu(0.95), mu));
    assertShare(0.95, truth, changes, (series, estimate) -> holds(estimate.sigma2(0.95), sigma2));
    assertShare(
        0.95,
        truth,
        changes,
        (series, estimate) ->
            holds(
                pivots.around(estimate).spread(d -> d.chanceWithin(1.6, 25), 0.95).interval(),
                truth.chanceWithin(1.6, 25)));
    assertShare(
        0.95,
        truth,
        changes,
        (series, estimate) ->
            holds(
                new Interval(estimate.factor(0.025, 40, true), estimate.factor(0.975, 40, true)),
                Math.exp(step(truth, 40))));
  }

  @Test
  void checksSeldomFailWhereTheDiffusionIsRight() {
    Diffusion truth = new Diffusion(-0.02, 0.03);
    assertShare(0.05, truth, 12, (s, e) -> new Checks(s, e).autocorrelation().p() < 0.05);
    assertShare(0.05, truth, 12, (s, e) -> new Checks(s, e).trend().p() < 0.05);
    assertShare(0.05, truth, 12, (s, e) -> new Checks(s, e).densityDependence(1, QUIET).p() < 0.05);
    assertShare(
        0.05,
        truth,
        12,
        (s, e) -> IntStream.range(0, 12).anyMatch(i -> new Checks(s, e).outlier(i).p() < 0.05));
  }

  @Test
  void aRegulatedPopulationIsFoundOut() {
    List<Change> series = walk(new Diffusion(0, 0.03), 60, 0.6);
    Checks.Test test = new Checks(series, Estimate.of(series)).densityDependence(1, QUIET);
    assertThat(test.value()).isCloseTo(-0.6, within(0.25));
    assertThat(test.p()).isLessThan(0.01);
  }
}
