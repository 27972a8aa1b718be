package org.popdyn.nodes.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

/** A restarted model goes on as the fitted one does. */
class RestartTest {
  private static final String SETTINGS = "estimate:a starts:1 intervals:standard-errors scale:log ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1e-8 | N' = a * N * (1 - N / 50);init N = 5;every 2: N = 0.7 * N;at 8, 11: N += 3
      1e-8 | N' = a * N * (1 - N / 50);init N = 5;every 3: N = 0.7 * N;every 1 from 2 to 8: N += 1
      1e-8 | N' = a * N * (1 - N / 50);init N = 5;when N > 10: N += 1
      1e-8 | calendar months from 2020-01-15;N' = a * N * (1 - N / 50);init N = 5;every 2 from 2020-03-15: N = 0.7 * N
      1e-3 | N' = a * N * (1 - N(t - 2.5) / 50);init N = 5;at 7: N = N / 2
      1e-3 | N' = a * N * (1 - N(t - 10) / 500);history N = 5 + sin(t)
      1e-3 | N' = a * N * (1 - integral(N(s) * exp(s - t), s, -1e20, t) / 50);init N = 5
      1e-12 | next N = N * exp(a * (1 - N(t - 2) / 50));init N = 5;every 2: N += 1
      1e-12 | stages u, N;season wet;survive u -> N = a, N -> N = 0.8;breed N -> u = 1;season dry;survive u -> u = 0.9, N -> N = 1;init N = 9;every 3 after wet: N = N / 2
      1e-3 | population n to age 5;birth n = a from age 1;death n = 0.01 * N;init n = 3 to age 2;size N = total(n);every 2: n = n / 2 from age 3
      1e-3 | population n;birth n = a * food;death n = 0.3;init n = exp(-age);size N = total(n);food' = 1 - food * N;init food = 1
      """)
  void withItsStateHistoryAndEvents(double error, String text) {
    Model truth = Fits.model("param a = 0.5;" + text);
    TestRun fit = Fits.of(truth, Fits.exact(truth, "N", 8), SETTINGS + "restart:fitted");
    Model restarted = ModelFile.read(ModelFile.write(Fits.fitted(fit)));
    assertThat(Start.timeOf(restarted.equations())).isEqualTo(8);
    Fits.assertClose(
        Fits.run(restarted, "N", 8, 9, 12, 15), error + 1e-6, Fits.run(truth, "N", 8, 9, 12, 15));
    assertThat(fit.warnings())
        .allMatch(
            warning ->
                warning.contains("its test still holds")
                    || warning.contains("its past for certain"));
  }

  @Test
  void asObservedItHasTheLastCountsAsStateAndHistory() {
    TestRun fit =
        Fits.of(
            "param a = 1;next N = a * N(t - 1);init N = 9",
            Fits.series("N", new double[] {10, 12, 11, 15, 13}),
            SETTINGS + "restart:observed");
    double a = Fits.estimates(fit)[0];
    Fits.assertClose(Fits.run(Fits.fitted(fit), "N", 4, 5, 6), 1e-12, 13, 15 * a, 13 * a);
    assertThat(Fits.fitted(fit).uncertainty().parameters()).containsExactly("a");
  }

  @Test
  void anObservedTotalScalesTheStages() {
    String model =
        "param a = 0.5;stages u, v;survive u -> v = a, v -> v = 0.6;breed v -> u = 1;init u = 4, v = 6";
    TestTable data = Fits.series("total", new double[] {10, 12, 11, 15, 19});
    Model observed = Fits.fitted(Fits.of(model, data, SETTINGS + "restart:observed"));
    Model fitted = Fits.fitted(Fits.of(model, data, SETTINGS + "restart:fitted"));
    assertThat(Fits.run(observed, "total", 4)[0]).isCloseTo(19, within(1e-12));
    assertThat(Fits.run(observed, "u", 4)[0] / 19)
        .isCloseTo(Fits.run(fitted, "u", 4)[0] / Fits.run(fitted, "total", 4)[0], within(1e-12));
  }

  @Test
  void eachSetOfEstimatesHasItsOwnLastState() {
    TestTable data = Fits.series("N", new double[] {10, 12, 11, 15, 13});
    String model = "param a = 1;next N = a * N;init N = 9";
    Uncertainty whole = Fits.fitted(Fits.of(model, data, "estimate:a,N")).uncertainty();
    Uncertainty cut =
        Fits.fitted(Fits.of(model, data, "estimate:a,N restart:fitted")).uncertainty();
    for (int i = 0; i < whole.draws().size(); i++) {
      Map<String, Double> draw = whole.draw(i);
      assertThat(cut.draw(i).get("N_start"))
          .isCloseTo(draw.get("N_start") * Math.pow(draw.get("a"), 4), within(1e-9));
    }
    assertThat(
            Fits.fitted(Fits.of(model, data, "estimate:a,N restart:observed"))
                .uncertainty()
                .parameters())
        .containsExactly("a");
  }

  @Test
  void itsStartCanStillBeSet() {
    Model truth =
        Fits.model("param a = 1.2;next N = a * N;init N = 5;every 1: N -= 1;at 4: N += 2");
    Model restarted =
        Fits.fitted(Fits.of(truth, Fits.exact(truth, "N", 4), SETTINGS + "restart:observed"));
    Fits.assertClose(
        Fits.run(restarted.map(member -> member.withStart(Map.of("N", 100.0))), "N", 4, 5),
        1e-9,
        100,
        119);
  }

  @Test
  void settingAnAgeClassWithAnEndGetsAWarning() {
    Model truth =
        Fits.model(
            "param a = 0.5;J' = a * A - a * A(t - 2);A' = a * A(t - 2) - 0.4 * A;init J = 10, A = 10");
    assertThat(Fits.of(truth, Fits.exact(truth, "J", 6), SETTINGS + "restart:observed").warnings())
        .anyMatch(text -> text.startsWith("Those who leave 'J'"));
  }
}
