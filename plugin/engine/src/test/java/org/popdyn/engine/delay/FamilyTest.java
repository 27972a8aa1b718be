package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.run.Runs;

/** Shared code gives the bits, the work and the warnings that a problem's own code gives. */
class FamilyTest {
  /** Zeros, ones and halves fold otherwise, and equal values merge terms and delays. */
  private static final double[] VALUES = {0, 1, 2, 0.5, 0.3, 0.7, 1.3, 1.9, 0.01};

  private static Runs runs(String text) {
    String whole = ("param a = 0.4, b = 0.6, c = 0.8;" + text).replace(';', '\n');
    return Runs.of(ModelFile.read(whole), new Run());
  }

  private static double draw(Random random) {
    return VALUES[random.nextInt(VALUES.length)];
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N' = a * N * (1 - N^(1 + c) / 10) + b;init N = 1 + c;output y = N^b / (1 + a * N)",
        "N' = 2 * N(t - a) / (1 + N(t - b)^4) - c * N;init N = 0.5;output y = N(t - c)",
        "N' = 1 - b * N(t - a) / 4 - N;init N = 1;history N = c + if(t < -b, sin(t), 0)",
        "N' = a / (N - b + 3) - c * N * (1 + sin(a * t));init N = 1;every 7: N = N + b",
        "N' = N * (1 - N / 9) - if(a, b, c) * if(N > 5, N / 4, 0);init N = 1;when N > 8: N = 1 + a",
        "N' = 1 - N * N(t - a - c * N / (1 + N)) / (1 + b);init N = 0.5",
        "N' = -1000 * a * (N - cos(t)) + b * N(t - 1) / 4 - c * N;init N = 0",
        "J' = a * N - a * exp(-b * c) * N(t - c) - b * J;N' = a * exp(-b * c) * N(t - c) - N^2;"
            + "init J = 1, N = 1",
        "x' = 1 - x * (a * x(t - 1) + b * y(t - 1) + c * z(t - 1)) / 4;y' = x - y;z' = y - z;"
            + "init x = 1, y = 2, z = 3",
        "N' = 1 - a * N;init N = 1;output y = integral(N(s) * exp(b * (s - t)), s, t - c, t)"
      })
  void eachMemberRunsAsItWouldAlone(String text) {
    Runs runs = runs(text);
    Family staged = new Family();
    Family unrolled = new Family();
    Random random = new Random(8);
    for (int i = 0; i < 12; i++) {
      Map<String, Double> values = Map.of("a", draw(random), "b", draw(random), "c", draw(random));
      Equations equations = runs.with(values);
      double tolerance = i % 3 == 0 ? 1e-8 : 1e-5;
      List<Object> alone = UnrollingTest.outcome(DelaySolver.prepare(equations), tolerance);
      for (DelayProblem member :
          List.of(staged.prepare(equations), new DelayProblem(equations, 0, unrolled))) {
        assertThat(UnrollingTest.outcome(member, tolerance)).as("%s", values).isEqualTo(alone);
      }
    }
  }

  @Test
  void codeIsWrittenAgainOnlyForValuesThatFoldOtherwise() {
    Runs runs = runs("N' = a * N(t - b) - c * N;init N = 1");
    Family family = new Family();
    List<?> versions =
        List.of(Map.of("a", 0.3), Map.of("a", 0.0), Map.of("a", 2.0, "b", 7.0, "c", 0.5)).stream()
            .map(values -> family.prepare(runs.with(values)).sharedRates(Holding.Anchors.NONE))
            .toList();
    assertThat(versions.get(2)).isNotNull().isSameAs(versions.get(0)).isNotSameAs(versions.get(1));
  }

  @Test
  void aFamilyMayBeGivenAnotherText() {
    Family family = new Family();
    for (String text : List.of("N' = -a * N(t - b);init N = 1", "N' = -a * N / b;init N = 1")) {
      Equations equations = runs(text).equations();
      assertThat(UnrollingTest.outcome(family.prepare(equations), 1e-6))
          .isEqualTo(UnrollingTest.outcome(DelaySolver.prepare(equations), 1e-6));
    }
  }
}
