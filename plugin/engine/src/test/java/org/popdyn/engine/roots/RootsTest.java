package org.popdyn.engine.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.demography.Complex;

class RootsTest {
  private static final Runnable IDLE = () -> {};

  private static Characteristic scalar(double now, double delayed, double lag) {
    return new Characteristic.Builder(1, false).add(0, 0, 0, now).add(0, 0, lag, delayed).build();
  }

  /** A branch of Lambert's W for a real argument, by Newton's method from its asymptotic form. */
  private static Complex lambert(double x, int branch) {
    Complex log = new Complex(Math.log(Math.abs(x)), (x < 0 ? Math.PI : 0) + 2 * Math.PI * branch);
    Complex w = log.minus(logarithm(log));
    for (int i = 0; i < 60; i++) {
      w = w.minus(w.plus(logarithm(w)).minus(log).over(Complex.ONE.plus(Complex.ONE.over(w))));
    }
    return w;
  }

  private static Complex logarithm(Complex z) {
    return new Complex(Math.log(z.modulus()), Math.atan2(z.im(), z.re()));
  }

  @Property(seed = "1", tries = 80)
  void oneDelayGivesTheBranchesOfLambertsFunctionInOrder(
      @ForAll @DoubleRange(min = -3, max = 1) double a,
      @ForAll @DoubleRange(min = 1, max = 30) double strength,
      @ForAll @IntRange(min = -6, max = 6) int decade) {
    double lag = Math.pow(10, decade);
    List<Root> roots =
        Roots.rightmost(scalar(a / lag, -strength * Math.exp(a) / lag, lag), 8, IDLE).roots();
    for (int k = 0; k < 8; k++) {
      Complex exact = lambert(-strength, k).plus(Complex.real(a)).times(1 / lag);
      double gap = roots.get(k).value().minus(exact).modulus();
      assertThat(gap)
          .isLessThan(1e-12 * exact.modulus())
          .isLessThan(roots.get(k).error() + 1e-15 * exact.modulus());
    }
  }

  @Test
  void aDoubleRootIsListedTwiceWithHalfItsDigits() {
    List<Root> roots = Roots.rightmost(scalar(0, -Math.exp(-1), 1), 3, IDLE).roots();
    for (Root root : roots.subList(0, 2)) {
      assertThat(root.value().im()).isZero();
      assertThat(root.value().re()).isCloseTo(-1, within(root.error()));
      assertThat(root.error()).isBetween(1e-9, 1e-6);
    }
    assertThat(roots.get(2).value().im()).isCloseTo(7.4614892857, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0, NEUTRAL", "1e-11, UNSTABLE", "-1e-11, STABLE"})
  void theBoundaryIsNeutralAndNothingElseIs(double beyond, Verdict verdict) {
    assertThat(Roots.rightmost(scalar(0, -Math.PI / 2 - beyond, 1), 1, IDLE).verdict())
        .isEqualTo(verdict);
  }

  /**
   * A pair crosses whenever the lag passes (arccos(-1/2) + 2 pi k) / sqrt(3), in units of 1 / 1000.
   */
  @Test
  void theCountFindsRootsThatTheDiscretisationCannotSee() {
    int pairs = (int) Math.floor((1000 * Math.sqrt(3) - Math.acos(-0.5)) / (2 * Math.PI)) + 1;
    RootSet roots = Roots.rightmost(scalar(-1000, -2000, 1), 1, IDLE);
    assertThat(roots.problem()).isNull();
    assertThat(roots.unstable()).isEqualTo(2 * pairs);
  }

  /** An oscillator of frequency 300, which a delayed term of the right phase drives. */
  @Test
  void aFastUnstablePairIsNotMissedBehindSlowStableRoots() {
    double lag = 100 * Math.PI / 300;
    Characteristic equations =
        new Characteristic.Builder(2, false)
            .add(0, 1, 0, 300)
            .add(1, 0, 0, -300)
            .add(1, 1, 0, -1)
            .add(1, 1, lag, 1.2)
            .build();
    Root leading = Roots.rightmost(equations, 1, IDLE).leading().orElseThrow();
    assertThat(leading.value().im()).isCloseTo(300, within(0.01));
    double re = leading.value().re();
    assertThat(2 * re + 1).isCloseTo(1.2 * Math.exp(-re * lag), within(1e-6));
  }

  @Test
  void aCountThatWouldTakeTooLongLeavesTheVerdictOpen() {
    Characteristic fast =
        new Characteristic.Builder(2, false)
            .add(0, 1, 0, 1e9)
            .add(1, 0, 0, -1e9)
            .add(1, 1, 0, -1)
            .add(1, 1, 1, 0.5)
            .build();
    assertThat(Roots.rightmost(fast, 1, IDLE).verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(Roots.rightmost(scalar(-1e9, -2e9, 1), 1, IDLE).problem())
        .contains("could not confirm");
  }

  @Test
  void aJordanBlockIsStableThoughItsRootHasNoSlope() {
    Characteristic equations =
        new Characteristic.Builder(2, false)
            .add(0, 1, 0, 1)
            .add(1, 0, 0, -1)
            .add(1, 1, 0, -2)
            .build();
    RootSet roots = Roots.rightmost(equations, 2, IDLE);
    assertThat(roots.verdict()).isEqualTo(Verdict.STABLE);
    assertThat(roots.roots().get(0).error()).isBetween(1e-9, 1e-5);
  }

  @Test
  void aSlowRootKeepsItsSignBesideAFastOne() {
    Characteristic equations =
        new Characteristic.Builder(2, false)
            .add(0, 0, 0, -1e9)
            .add(0, 1, 0, 1e9)
            .add(1, 0, 0, 2e-9)
            .add(1, 1, 0, -1e-9)
            .build();
    RootSet roots = Roots.rightmost(equations, 1, IDLE);
    assertThat(roots.verdict()).isEqualTo(Verdict.UNSTABLE);
    assertThat(roots.roots().get(0).value().re()).isCloseTo(1e-9, within(1e-20));
  }

  /**
   * Levin and May (1976): x(t + 1) = x - q x(t - T) is stable below q = 2 cos(T pi / (2 T + 1)).
   */
  @Property(seed = "2", tries = 12)
  void aDelayedMapLosesStabilityAtTheKnownStrength(@ForAll @IntRange(min = 1, max = 40) int lag) {
    double critical = 2 * Math.cos(lag * Math.PI / (2 * lag + 1));
    for (int side = -1; side <= 1; side += 2) {
      Characteristic equations =
          new Characteristic.Builder(1, true)
              .add(0, 0, 0, 1)
              .add(0, 0, lag, -critical * (1 + side * 1e-8))
              .build();
      assertThat(Roots.rightmost(equations, 1, IDLE).unstable()).isEqualTo(side + 1);
    }
  }

  @Test
  void theVectorOfAReducibleMatrixHasExactZeros() {
    Characteristic equations =
        Characteristic.ofStep(new double[][] {{0.5, 0, 0}, {1, 2, 0}, {0, 1, 1.5}});
    Complex[] vector = Roots.vector(equations, Complex.real(2));
    assertThat(vector[0].isZero()).isTrue();
    assertThat(vector[1].re()).isCloseTo(0.5, within(1e-13));
  }

  @Test
  void refiningFollowsARoot() {
    Complex root = Roots.refine(scalar(0, -1, 1), new Complex(-0.3, 1.3)).orElseThrow();
    assertThat(root.minus(lambert(-1, 0)).modulus()).isLessThan(1e-14);
  }
}
