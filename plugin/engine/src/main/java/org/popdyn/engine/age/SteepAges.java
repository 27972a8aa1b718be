package org.popdyn.engine.age;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import org.popdyn.engine.age.piecewise.Antiderivative;

/**
 * Adds ages to a table where many die between two, as larvae do, so that the table shows how many
 * there are.
 */
final class SteepAges {
  private static final double MOST_HAZARD = 0.7;

  /** An interval that holds less than this share of a lifetime is left as it is. */
  private static final double SLIGHT = 1e-3;

  private static final int MOST_ROUNDS = 3;
  private static final BigDecimal TENTH = new BigDecimal("0.1");

  private SteepAges() {}

  /** The ages, with each steep interval divided into tenths, and these again. */
  static double[] refine(double[] given, Antiderivative hazard) {
    double[] ages = given;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double life = 0;
      for (int i = 1; i < ages.length; i++) {
        life += Math.exp(-hazard.value(ages[i])) * (ages[i] - ages[i - 1]);
      }
      DoubleStream.Builder finer = DoubleStream.builder().add(ages[0]);
      for (int i = 1; i < ages.length; i++) {
        double before = hazard.value(ages[i - 1]);
        boolean matters = Math.exp(-before) * (ages[i] - ages[i - 1]) > SLIGHT * life;
        if (matters && hazard.value(ages[i]) - before > MOST_HAZARD) {
          BigDecimal from = BigDecimal.valueOf(ages[i - 1]);
          BigDecimal step = BigDecimal.valueOf(ages[i]).subtract(from).multiply(TENTH);
          for (int k = 1; k < 10; k++) {
            finer.add(from.add(step.multiply(BigDecimal.valueOf(k))).doubleValue());
          }
        }
        finer.add(ages[i]);
      }
      ages = finer.build().toArray();
    }
    return ages;
  }
}
