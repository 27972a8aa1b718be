package org.popdyn.engine.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.engine.demography.Matrices.analyse;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.SparseMatrix;

/** Reducible, periodic, singular, badly scaled and large matrices, against closed forms. */
class AwkwardMatricesTest {
  @ParameterizedTest
  @CsvSource({
    "0 0 12; 0.5 0 0; 0 0.25 0, 1.144714242553332",
    "0 1 0; 0.4 0.3 0; 0 0.2 0.95, 0.95",
    "0 1e8 7e8; 3e-9 0 0; 0 0.3 0, 0.9732883410901",
    "0 0 0 0 0 4e9; 1e-4; 0 1e-3; 0 0 0.01; 0 0 0 0.2; 0 0 0 0 0.5 0.8, 1.076582141334",
    "0 1e90; 4e-90 0, 2",
    "0 1e-200; 1e-100 0, 1e-150",
    "0.7, 0.7"
  })
  void lambdaIsTheDominantRoot(String rows, double lambda) {
    assertThat(analyse(rows).growth().lambda()).isCloseTo(lambda, within(1e-12 * lambda));
  }

  @ParameterizedTest
  @CsvSource({
    "2000, 0.9, 0, 0.6",
    "2000, 0.999, 1999, 8",
    "2000, 0.5, 700, 1e80",
    "300, 1, 3, 1e-6"
  })
  void aLongLifeTableSolvesLotkasEquationInEitherOrder(
      int size, double survival, int firstBreeder, double fertility) {
    SparseMatrix matrix = Matrices.leslie(size, survival, firstBreeder, fertility);
    Growth growth = Growth.of(matrix);
    double lambda = growth.lambda();
    double lotka =
        IntStream.range(firstBreeder, size)
            .mapToDouble(age -> Math.pow(survival / lambda, age) * fertility / lambda)
            .sum();
    assertThat(lotka).isCloseTo(1, within(1e-11));
    double[] stable = growth.stableStage();
    assertThat(stable[200] / stable[0] / Math.pow(survival / lambda, 200))
        .isCloseTo(1, within(1e-11));
    assertThat(growth.root(0).factorings()).isLessThan(40);

    List<Integer> backwards = IntStream.range(0, size).mapToObj(age -> size - 1 - age).toList();
    Growth reversed = Growth.of(Matrices.reordered(matrix, backwards));
    assertThat(reversed.lambda()).isCloseTo(lambda, within(1e-14));
    assertThat(reversed.elasticity(size - 2, size - 3))
        .isCloseTo(growth.elasticity(1, 2), within(1e-11));
  }

  @Test
  void aCycleHasNoDampingAndNoInertia() {
    Analysis analysis = analyse("0 0 12; 0.5 0 0; 0 0.25 0");
    assertThat(analysis.growth().isIrreducible()).isTrue();
    assertThat(analysis.growth().isPrimitive()).isFalse();
    assertThat(analysis.spectrum().dampingRatio().value()).isEqualTo(1);
    assertThat(analysis.spectrum().period().value()).isEqualTo(3);
    assertThat(analysis.transients().inertiaBound(true).reason()).contains("every 3 steps");
    assertThat(analysis.growth().elasticity(0, 1)).isCloseTo(1.0 / 3, within(1e-14));
  }

  @Test
  void theRootsOfALongCycleWithTinyEggsLieOnACircle() {
    SparseMatrix matrix =
        Matrices.inUnits(
            Matrices.leslie(60, 0.9, 59, 0.9),
            IntStream.range(0, 60).mapToDouble(age -> age < 30 ? 1 : 1e14).toArray());
    List<Mode> modes = analyse(matrix).modes(60);
    assertThat(modes.get(0).value().im()).isZero();
    modes.forEach(mode -> assertThat(mode.value().modulus()).isCloseTo(0.9, within(1e-10)));
  }

  @Test
  void theSecondRootOfALongLifeTableIsFound() {
    // Beside lambda = s + f, the roots tend to the circle of radius s.
    Analysis analysis = analyse(Matrices.leslie(150, 0.9, 0, 0.6));
    Complex second = analysis.modes(2).get(1).value();
    Complex power = Complex.ONE;
    for (int age = 0; age < 150; age++) {
      power = power.times(Complex.real(0.9).over(second));
    }
    Complex residual = second.minus(Complex.real(1.5)).plus(power.times(0.6));
    assertThat(residual.modulus()).isLessThan(1e-10);
    assertThat(analysis.spectrum().dampingRatio().value())
        .isCloseTo(1.5 / second.modulus(), within(1e-14))
        .isCloseTo(1.5 / 0.9, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"0.3 0.6; 0.2 0.4", "0.1 0.2 0.3; 0.3 0.6 0.9; 0.2 0.4 0.6", "0.7"})
  void noRatioIsTakenToARootThatIsOnlyRounding(String rows) {
    assertThat(analyse(rows).spectrum().dampingRatio().reason()).contains("differs from 0");
    assertThat(analyse(rows).spectrum().period().isDefined()).isFalse();
  }

  @Test
  void aDefectiveZeroIsNoOscillation() {
    // The characteristic polynomial is z^3 (z - 1.4).
    Analysis analysis = analyse("0.7 0.7 0.7 0.7; 0.7 0 0 0; 0 0.7 0 0; 0 0 0.7 0.7");
    assertThat(analysis.spectrum().period().reason()).isEqualTo("nothing oscillates");
    List<Mode> modes = analysis.modes(4);
    assertThat(modes.subList(1, 4)).allMatch(mode -> mode.value().isZero() && !mode.paired());
    assertThat(modes.get(1).right()).hasSize(4);
    assertThat(modes.get(2).problem()).contains("occurs 3 times");
  }

  @Test
  void aRepeatedRootWithEnoughEigenvectorsGivesCoefficients() {
    List<Mode> modes = analyse("0.5 0.1 0.1; 0.1 0.5 0.1; 0.1 0.1 0.5").modes(3);
    double[] start = {7, 1, 1};
    assertThat(modes.get(0).coefficient(start).re()).isCloseTo(9, within(1e-12));
    double rest = 0;
    for (Mode mode : modes.subList(1, 3)) {
      assertThat(mode.value().re()).isCloseTo(0.4, within(1e-14));
      rest += mode.coefficient(start).times(mode.right().get(0)).re();
    }
    assertThat(rest).isCloseTo(4, within(1e-12));
  }

  @Test
  void partsThatGrowEquallyFastHaveNoSensitivities() {
    Analysis apart = analyse("0.9 0; 0 0.9");
    assertThat(apart.growth().stableStage()).isNull();
    assertThat(apart.growth().sensitivity(0, 0)).isNaN();
    assertThat(apart.whyUnsettled()).contains("'s1'", "'s2'", "equally fast");

    Growth chained = analyse("0.9 0; 0.05 0.9").growth();
    assertThat(chained.stableStage()).containsExactly(0, 1);
    assertThat(chained.reproductiveValue()).containsExactly(1, 0);
    assertThat(chained.elasticity(0, 0)).isNaN();
  }

  @Test
  void whereEveryLineEndsOnlyLambdaAndLivesAreLeft() {
    Analysis analysis = analyse("0 0 0; 0.5 0 0; 0 0.4 0");
    assertThat(analysis.growth().lambda()).isZero();
    assertThat(analysis.growth().stableStage()).isNull();
    assertThat(analysis.transients().reactivityBound(true).reason()).contains("lambda is 0");
    assertThat(analysis.generations().netReproductiveRate().value()).isZero();
    assertThat(analysis.generations().timeOfNetRate().isDefined()).isFalse();
    assertThat(analysis.lifetime().expectancy(0).value()).isCloseTo(1.7, within(1e-14));
  }

  @Test
  void stagesPastBreedingHaveNoValueAndMayOutliveTheRest() {
    Growth deadEnd = analyse("0.5 3 0 0; 0.5 0 0 0; 0 0.6 0 0; 0 0 0.4 0").growth();
    assertThat(deadEnd.reproductiveValue())
        .containsExactly(new double[] {1, 2, 0, 0}, within(1e-14));
    Analysis outlived = analyse("0 1 0; 0.4 0.3 0; 0 0.2 0.95");
    assertThat(outlived.growth().stableStage()).containsExactly(0, 0, 1);
    assertThat(outlived.generations().parentAge().isDefined()).isFalse();
    assertThat(outlived.doubts()).singleElement().asString().contains("only the survival in 's3'");
  }

  @Test
  void aLargeAnalysisCanBeCancelled() {
    Runnable cancel =
        () -> {
          throw new CancelledException();
        };
    SparseMatrix matrix = Matrices.leslie(200, 0.9, 3, 1);
    assertThatThrownBy(() -> Growth.of(matrix, cancel)).isInstanceOf(CancelledException.class);
    assertThatThrownBy(() -> new Spectrum(Growth.of(matrix), cancel).dampingRatio())
        .isInstanceOf(CancelledException.class);
  }
}
