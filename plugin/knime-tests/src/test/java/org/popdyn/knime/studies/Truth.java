package org.popdyn.knime.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.popdyn.knime.tests.Built;

/** The studies' right answers, worked out without PopDyn. */
final class Truth {
  private static final Path VALUES =
      Built.MODULE.resolve("src/test/resources/org/popdyn/knime/studies/values.csv");

  private static final int YEARS = 50;
  private static final double BIRTHS = 0.826;
  private static final double DEATHS = 0.0928;

  private Truth() {}

  /** A reference value of a published model. */
  static double of(String model, String variant, String quantity) throws IOException {
    return Double.parseDouble(
        Results.rows(VALUES, "model=" + model, "case=" + variant, "quantity=" + quantity)
            .get(0)
            .getField("value"));
  }

  static double of(String model, String quantity) throws IOException {
    return of(model, "default", quantity);
  }

  /**
   * The exact risk for the iguana. Hurricanes scale all stages alike, so a run is the projection
   * without them times a power of 0.7.
   */
  static double iguanaRisk(double harvest) {
    double[] n = {105, 49, 10, 16};
    double[] chanceOfHurricanes = new double[YEARS + 1];
    chanceOfHurricanes[0] = 1;
    for (int year = 0; year < YEARS; year++) {
      n =
          new double[] {
            0.923 * (4.35 * n[2] + 5.6 * n[3]),
            0.17 * 0.34 * n[0],
            0.51 * 0.76 * n[1],
            0.96 * 0.96 * (n[2] + n[3]) * (1 - harvest)
          };
      for (int k = YEARS; k >= 0; k--) {
        double chance =
            0.9 * chanceOfHurricanes[k] + (k == 0 ? 0 : 0.1 * chanceOfHurricanes[k - 1]);
        chanceOfHurricanes[k] = (n[2] + n[3]) * Math.pow(0.7, k) < 10 ? 0 : chance;
      }
    }
    return 1 - Arrays.stream(chanceOfHurricanes).sum();
  }

  /** The share of males among four classes of alligators, from the balance of births and deaths. */
  static double shareOfMales(double k1, double k2, double k3) {
    double at8 = Math.exp(-0.245 * 8);
    double at11 = at8 * Math.exp(-0.151 * 3);
    double at31 = at11 * Math.exp(-0.001 * 20);
    double r0 = 0.286 * (at8 - at11) / 0.151 + 0.844 * ((at11 - at31) / 0.001 + at31 / 0.139);
    double g1 = k1 * (r0 - 1);
    double half = (k2 + g1 - r0 * k2 / 2) / 2;
    double g2 = Math.sqrt(half * half + k2 * g1 * (r0 - 1) / 2) - half;
    double m3 = 2 * g2 * (g1 + g2) * k3 / (k2 * (k3 + g1 + g2));
    return (g2 + m3) / (g1 + 2 * g2 + m3);
  }

  /** The adult females of the wet marsh at equilibrium, k1 (R0 - 1). */
  static double protectedFemales(double prevented) {
    return 500 * (BIRTHS * Math.exp(-2 * (1 - prevented)) / DEATHS - 1);
  }

  /** Their range under floods. They obey a delay equation of their own: the trapezoidal rule. */
  static DoubleSummaryStatistics floodedFemales(double period) {
    double step = 0.01;
    int lag = 1000;
    double[] females = new double[250_000];
    Arrays.fill(females, 90);
    IntToDoubleFunction maturing =
        i -> {
          double k1 = 500 + 250 * Math.sin(2 * Math.PI * i * step / period);
          return Math.exp(-2) * BIRTHS * females[i - lag] * k1 / (k1 + females[i - lag]);
        };
    for (int i = lag + 1; i < females.length; i++) {
      double gain = step * (maturing.applyAsDouble(i - 1) + maturing.applyAsDouble(i)) / 2;
      females[i] = (females[i - 1] * (1 - DEATHS * step / 2) + gain) / (1 + DEATHS * step / 2);
    }
    return Arrays.stream(females, females.length - 7000, females.length).summaryStatistics();
  }

  /** The risk under random floods, from 20,000 runs of the midpoint rule. */
  static double floodRisk(double deathFactor) {
    SplittableRandom random = new SplittableRandom(1);
    int runs = 20_000;
    int lost = 0;
    for (int run = 0; run < runs; run++) {
      double females = 6.3;
      for (int year = 0; year < YEARS && females >= 1.5; year++) {
        double k1 = random.nextBoolean() ? 0.00797 : 0.797;
        for (int half = 0; half < 2; half++) {
          females += growth(females + growth(females, k1, deathFactor) / 4, k1, deathFactor) / 2;
        }
      }
      lost += females < 1.5 ? 1 : 0;
    }
    return (double) lost / runs;
  }

  /** The rate of change of the females of the wet marsh, without age classes. */
  static double growth(double females, double k1, double deathFactor) {
    return females * (BIRTHS * k1 / (k1 + females) - DEATHS * deathFactor);
  }
}
