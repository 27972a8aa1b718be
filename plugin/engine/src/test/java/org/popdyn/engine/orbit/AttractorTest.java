package org.popdyn.engine.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.orbit.Attractor.Kind;

class AttractorTest {
  private static final Monitor SILENT =
      new Monitor() {
        @Override
        public void progress(double fraction) {}

        @Override
        public void warn(String message) {}
      };

  private static Attractor of(String text) {
    return Attractor.of(Equations.parse(text), OptionalDouble.empty(), 1, SILENT);
  }

  private static String hopf(double growth, double turning) {
    return "param m = %s, w = %s\nlet r = x^2 + y^2\nx' = m*x - w*y - x*r\ny' = w*x + m*y - y*r\ninit x = 0.1, y = 0"
        .formatted(growth, turning);
  }

  @Test
  void findsTheCircleOfTheHopfNormalFormOnAnyTimeScale() {
    for (double speed : new double[] {1e-3, 1, 400}) {
      Attractor found = of(hopf(0.25 * speed, 2 * speed));
      assertThat(found.kind()).isEqualTo(Kind.PERIODIC);
      assertThat(found.period() * speed).isCloseTo(Math.PI, within(1e-5));
      assertThat(found.extents().get(0).max() / Math.sqrt(speed)).isCloseTo(0.5, within(1e-5));
    }
  }

  @Test
  void takesNoPauseBetweenOutbreaksForExtinction() {
    Attractor found = of("N' = 4 * N * (1 - N(t - 1))\ninit N = 0.5");
    assertThat(found.kind()).isEqualTo(Kind.PERIODIC);
    assertThat(found.extents().get(0).mean()).isCloseTo(1, within(1e-5));
  }

  @Test
  void tellsAnEquilibriumFromExtinctionAndGrowth() {
    assertThat(of("N' = N * (1 - N / 50)\ninit N = 1").extents().get(0).mean())
        .isCloseTo(50, within(1e-6));
    assertThat(of("N' = -0.1 * N\ninit N = 1").story()).contains("dies out");
    assertThat(of("N' = 0.1 * N\ninit N = 1").kind()).isEqualTo(Kind.UNBOUNDED);
    assertThat(of("N' = N^2\ninit N = 1").kind()).isEqualTo(Kind.UNBOUNDED);
  }

  @Test
  void takesNoDampedOscillationForACycle() {
    Attractor found = of("x' = y\ny' = 1 - x - 1e-4 * y\ninit x = 1.5, y = 0");
    assertThat(found.kind()).isEqualTo(Kind.DRIFTING);
    assertThat(found.story()).contains("shrink by 0.031%");
  }

  @Test
  void findsNoPeriodInChaos() {
    Attractor found = of("N' = 0.2 * N(t - 17) / (1 + N(t - 17)^10) - 0.1 * N\ninit N = 1.2");
    assertThat(found.kind()).isEqualTo(Kind.IRREGULAR);
    assertThat(found.extents().get(0).max()).isBetween(1.3, 1.35);
  }

  @Test
  void followsAModelWithAge() {
    String text =
        """
        param r = %s
        population n to age 2
        size W = total(n, age >= 1)
        birth n = if(age >= 1, r * 0.5 / (exp(-0.5) - exp(-1)) * (1 + 4 * W) * exp(-W), 0)
        death n = 0.5
        init n = 1
        """;
    assertThat(of(text.formatted(1.2)).kind()).isEqualTo(Kind.STEADY);
    Attractor found = of(text.formatted(1.8));
    assertThat(found.kind()).as(found.story()).isEqualTo(Kind.PERIODIC);
    assertThat(found.period()).isBetween(2.5, 3.5);
  }
}
