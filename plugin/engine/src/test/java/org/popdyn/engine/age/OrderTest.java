package org.popdyn.engine.age;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.age.piecewise.Place;

/** The order that is observed as a fixed step is halved, against truths from elsewhere. */
class OrderTest {
  /** W is logistic if births and deaths are alike at all ages. Ours are ages all the same. */
  private static final String SMOOTH =
      "population n;size W = total(n);birth n = 2 - 0.5 * W;death n = 0.5 + W;init n = 0.1 * exp(-age)";

  private static final TwoStages JUMPS =
      new TwoStages(1 / Math.sqrt(2), Math.sqrt(1.5), Math.PI, 4, 0.7);

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void withSmoothRatesItIsOneMoreThanTheDegree(int degree) {
    double[] times = AgeResult.grid(4, 173);
    double[] truth = Arrays.stream(times).map(t -> 1 / (1 + 9 * Math.exp(-1.5 * t))).toArray();
    assertThat(order(SMOOTH, degree, 0.25, times, truth)).isBetween(degree + 0.6, degree + 1.6);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void soItIsWhenRatesWeightsAndTheStartJumpAtAgesOnNoGrid(int degree) {
    double[] times = Arrays.copyOfRange(AgeResult.grid(6, 400), 100, 401);
    double[] juveniles = JUMPS.asDelayEquations(times).column(1);
    assertThat(order(JUMPS.withAges(), degree, 0.1, times, juveniles)).isGreaterThan(degree + 0.5);
  }

  /** The error falls with the work as it does for a method of high order. */
  @Test
  void soItIsWhenMortalityHasNoBoundAtTheLastAge() {
    // Without births those who started at age a are at a + t, and (1 - a)^(1/2) of the newborn live
    // to a.
    String text =
        "population n to age 1;size W = total(n);birth n = 0;death n = 0.5 / (1 - age) + W;init n = sqrt(1 - age)";
    double[] times = AgeResult.grid(0.99, 99);
    double[] truth =
        Arrays.stream(times)
            .map(t -> 2 * Math.pow(1 - t, 1.5) / 3 / (1 + 4 * (1 - Math.pow(1 - t, 2.5)) / 15))
            .toArray();
    AgeResult coarse = AgeResult.of(text, 1e-4, times);
    AgeResult fine = AgeResult.of(text, 1e-9, times);
    double gain =
        AgeResult.distance(coarse.column("W"), truth) / AgeResult.distance(fine.column("W"), truth);
    double work = (double) fine.report.steps() / coarse.report.steps();
    assertThat(Math.log(gain) / Math.log(work)).isGreaterThan(5);
  }

  private static double order(
      String text, int degree, double step, double[] times, double[] truth) {
    double coarse = error(text, new Accuracy(degree, 1e-13, step), times, truth);
    double fine = error(text, new Accuracy(degree, 1e-13, step / 2), times, truth);
    assertThat(fine).isGreaterThan(1e-13);
    return Math.log(coarse / fine) / Math.log(2);
  }

  /** That of the first size. */
  private static double error(String text, Accuracy accuracy, double[] times, double[] truth) {
    AgeSystem system = new AgeSystem(AgeResult.parse(text));
    AgeRun run = new AgeRun(system, accuracy, times[times.length - 1], new Run());
    Place place = system.newPlace();
    double[] found = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      run.moveTo(times[i]);
      run.read(place.state);
      found[i] = place.read(system.outputCode, 0, new double[system.outputs.size()])[0];
    }
    return AgeResult.distance(found, truth);
  }
}
