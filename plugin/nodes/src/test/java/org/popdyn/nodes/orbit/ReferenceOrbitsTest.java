package org.popdyn.nodes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popdyn.nodes.orbit.Found.assertNear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.model.PublishedModelNode;

class ReferenceOrbitsTest {
  private static final double FLOODS = 20 * Math.PI;
  private static final Map<String, Found> KNOWN = new HashMap<>();

  private static synchronized Found found(String id, String overrides) {
    return KNOWN.computeIfAbsent(
        id + overrides,
        unused -> {
          TestRun model = new TestRun(new PublishedModelNode()).set("id", id);
          TestRun run = new TestRun(new PeriodicOrbitNode());
          String[] parts = overrides.replace("default", "").split(";?n=");
          if (parts.length > 1) {
            model.set("n", parts[1]);
          }
          run.set("set", parts[0].replace(';', ','));
          run.set("period", id.contains("flood") ? String.valueOf(FLOODS) : "");
          return new Found(run.input(model.run().outputModel()).run());
        });
  }

  @ParameterizedTest
  @CsvFileSource(resources = "values.csv", numLinesToSkip = 1)
  void meetsTheReference(
      String id, String overrides, String quantity, double expected, double tolerance) {
    Found found = found(id, overrides);
    String[] parts = quantity.split("[.\\[\\]]");
    double value =
        switch (parts[0] + parts.length) {
          case "period1" -> found.period();
          case "floquet2" -> found.multipliers("modulus")[Integer.parseInt(parts[1]) - 1];
          case "orbit2" -> found.number(parts[1], "first_value");
          case "cycle2" -> parts[1].equals("rho") ? found.leading() : found.number(parts[1], "max");
          default -> found.number(parts[2], parts[1]);
        };
    assertNear(value, expected, tolerance);
    assertThat(found.text("stable")).isEqualTo("true");
    assertThat(found.run().warnings()).isEmpty();
  }

  @Test
  void theOrbitUnderFloodsBeginsWithThemAndHasThePublishedMeanSexRatio() {
    Found found = found("alligator-floods", "default");
    assertThat(found.orbit().numbers("time")[0]).isEqualTo(50);
    assertNear(found.orbit().last("time"), 50 + FLOODS, 1e-14);
    assertNear(found.number("sex_ratio", "mean"), 0.1617, 5e-4);
    Arrays.stream(found.multipliers("modulus"), 2, 4)
        .forEach(modulus -> assertNear(modulus, Math.exp(-0.0928 * FLOODS), 1e-10));
  }

  @Test
  void aCycleOnTheBoundaryHasStagesThatAreExactlyEmpty() {
    Found found = found("allee-leslie-2", "w0=1");
    assertThat(found.orbit().numbers("x0")[1]).isZero();
    assertThat(found.orbit().numbers("x1")[0]).isZero();
  }
}
