package org.popdyn.engine.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallRadiusTest {

  /** A sparse matrix in wild units has the radius that the general solver finds in plain ones. */
  @Property(tries = 400, seed = "8")
  void agreesWithTheGeneralSolver(
      @ForAll @IntRange(min = 1, max = 14) int size, @ForAll long seed) {
    Random random = new Random(seed);
    double[] units = random.doubles(size).map(share -> Math.pow(10, 12 * share)).toArray();
    double filled = 0.15 + random.nextDouble();
    double[][] plain = new double[size][size];
    double[][] scaled = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        plain[row][column] =
            row == column || random.nextDouble() < filled ? random.nextGaussian() : 0;
        scaled[row][column] = plain[row][column] * units[row] / units[column];
      }
    }
    assertThat(new SmallRadius(size).of(scaled))
        .isCloseTo(Eigenvalues.radius(plain, () -> {}), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 12})
  void aLifeCycleOfOneLoopHasTheGeometricMeanOfItsRates(int size) {
    double[][] loop = new double[size][size];
    for (int stage = 0; stage < size; stage++) {
      loop[(stage + 1) % size][stage] = stage == 0 ? 3 * Math.pow(2, size - 1) : 0.5;
    }
    assertThat(new SmallRadius(size).of(loop)).isCloseTo(Math.pow(3, 1.0 / size), within(1e-13));
  }
}
