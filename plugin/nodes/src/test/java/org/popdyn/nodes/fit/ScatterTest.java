package org.popdyn.nodes.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.viability.ViabilityNode;

/** The scatter of a fit one step ahead becomes the noise of a viability analysis. */
class ScatterTest {
  private static final double[] COUNTS = {400, 460, 430, 520, 450, 470, 540, 500};
  private static final String SETTINGS =
      "estimate:r starts:1 method:one-step restart:observed intervals:standard-errors ";
  private static final double Z = 1.959964;

  private static TestRun viability(TestRun fit, String settings) {
    Model saved = ModelFile.read(ModelFile.write(Fits.fitted(fit)));
    return Simulation.with(new ViabilityNode(), settings).input(saved).run();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "N | next N = N * exp(r)",
        "N | N' = r * N",
        "total | stages a, b;survive a -> b = 1;breed b -> a = exp(2 * r);init a = 1, b = 1"
      })
  void onTheLogScaleItIsARandomWalk(String variable, String text) {
    TestRun fit =
        Fits.of("param r = 0.1;" + text, Fits.series(variable, COUNTS), SETTINGS + "scale:log");
    TestRun risk = viability(fit, "steps:4 runs:4000 uncertainty:false");
    double spread = Math.log(risk.outputTable().last("q97.5") / risk.outputTable().last("q2.5"));
    assertThat(spread)
        .isCloseTo(2 * Z * Fits.summary(fit, "sigma") * Math.sqrt(4), withinPercentage(5));
    assertThat(risk.warnings()).allMatch(warning -> warning.startsWith("Stochastic lambda leaves"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scale:linear",
        "scale:sqrt",
        "likelihood:poisson",
        "likelihood:negative-binomial"
      })
  void oneStepHasTheVarianceOfTheFitsErrors(String errors) {
    TestRun fit =
        Fits.of("param r = 0.1;next N = N * exp(r)", Fits.series("N", COUNTS), SETTINGS + errors);
    double mean = 500 * Math.exp(Fits.estimates(fit)[0]);
    double deviation =
        switch (errors) {
          case "scale:linear" -> Fits.summary(fit, "sigma");
          case "scale:sqrt" -> 2 * Math.sqrt(mean) * Fits.summary(fit, "sigma");
          case "likelihood:poisson" -> Math.sqrt(mean);
          default -> Math.sqrt(mean + mean * mean / Fits.summary(fit, "size") * 7 / 6);
        };
    TestTable risk = viability(fit, "steps:1 runs:8000 uncertainty:false").outputTable();
    assertThat(risk.last("q97.5") - risk.last("q2.5"))
        .isCloseTo(2 * Z * deviation, withinPercentage(6));
  }

  @Test
  void withoutItAWarningSaysThatNothingVaries() {
    TestRun fit = Fits.of("param r = 0.1;next N = N * exp(r)", Fits.series("N", COUNTS), SETTINGS);
    assertThat(viability(fit, "runs:10 fit-scatter:false").warnings())
        .anyMatch(text -> text.contains("the risk is likely too low"));
    assertThatThrownBy(() -> viability(fit, "runs:10 year:5"))
        .hasMessageContaining("Set the length of a year (year) to 1");
  }
}
