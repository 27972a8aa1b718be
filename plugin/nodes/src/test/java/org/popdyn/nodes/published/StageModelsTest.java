package org.popdyn.nodes.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.model.Member;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.solve.ProjectNode;

/** The expected values are closed forms, or were computed by two independent programs. */
class StageModelsTest {
  private static TestRun projection(String id, String overrides, int steps) {
    return new TestRun(new ProjectNode())
        .input(Cases.model(id, overrides))
        .set("steps", "" + steps);
  }

  private static TestTable project(String id, String overrides, int steps) {
    return projection(id, overrides, steps).run().outputTable();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      usher-fecundity, s=0.6, 20, total, 3.70057942005
      usher-survival, s=0.6, 20, total, 1.88421882378
      usher-two-adult, '', 20, total, 6.00687057313
      usher-fecundity, s=0.6, 1000, M0, 0.8
      usher-fecundity, s=0.6, 1000, M2, 2
      usher-fecundity, s=0.6;n=7, 1000, M6, 2
      usher-survival, s=0.6, 1000, M0, 0.533333333333
      usher-survival, s=0.6, 1000, M2, 0.8
      usher-survival, s=0.6;n=2, 1000, M1, 0.8
      usher-two-adult, '', 1000, M2, 3
      usher-two-adult, n=2, 1000, M1, 3
      usher-two-adult, s=0.3;g=2, 1000, M2, 2.71428571429
      usher-two-adult, s=0.3;d=0.5, 1000, M2, 2.31720324772
      usher-two-adult, c=0.8;u=0, 1000, M2, 3
      usher-two-adult, s=0.2;d=0, 1000, M2, 3
      allee-leslie-2, '', 1000, x0, 1.91121288607
      allee-leslie-2, '', 1000, W, 1.33784902025
      """)
  void trajectoriesAndEquilibriaMeetTheReference(
      String id, String overrides, int steps, String column, double expected) {
    assertThat(project(id, overrides, steps).last(column) / expected).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "usher-two-adult, c=3;s=0.01, total, 2, 199.010304646, 394.009695354",
    "usher-two-adult, c=3;s=0.05;n=4, total, 3, , 1467.63038162",
    "usher-two-adult, c=3;s=0.05;n=5, total, 4, , 29336.5377908",
    "allee-leslie-2, w0=1, x0, 2, 0, 2.6756980405"
  })
  void cyclesMeetTheReference(
      String id, String overrides, String column, int period, Double least, double most) {
    double[] all = project(id, overrides, 5000).numbers(column);
    double[] cycle = Arrays.copyOfRange(all, all.length - period, all.length);
    double[] before = Arrays.copyOfRange(all, all.length - 2 * period, all.length - period);
    assertThat(cycle).containsExactly(before, within(1e-9 * most)).doesNotHaveDuplicates();
    Arrays.sort(cycle);
    assertThat(cycle[period - 1]).isCloseTo(most, within(1e-8 * most));
    if (least != null) {
      assertThat(cycle[0]).isCloseTo(least, within(1e-8 * most));
    }
  }

  @ParameterizedTest
  @CsvSource({"1.55, false", "1.65, true"})
  void twoAdultStagesStartToCycleAtTheFlip(double c, boolean cycles) {
    double[] total = project("usher-two-adult", "s=0.2;c=" + c, 10_000).numbers("total");
    assertThat(Math.abs(total[10_000] - total[9_999]) > 1e-6).isEqualTo(cycles);
  }

  @Test
  void aSmallPopulationWithAnAlleeEffectDiesOut() {
    TestRun run = projection("allee-leslie-2", "", 200).set("initial", "0.2,0.1").run();
    assertThat(run.outputTable().last("total")).isLessThan(1e-12);
  }

  @Property(tries = 20, seed = "4")
  void anyNumberOfStagesFollowsTheRecurrence(
      @ForAll @IntRange(min = 2, max = 35) int n,
      @ForAll @DoubleRange(min = 0.1, max = 5) double c,
      @ForAll @DoubleRange(min = 0, max = 1) double s) {
    double[] m = new double[n];
    Arrays.fill(m, 10);
    for (int step = 0; step < 50; step++) {
      double adults = m[n - 1];
      double born = c * m[n - 2] / (1 + 0.3 * adults) + 1.5 * c * s * adults / (1 + 2 * adults);
      System.arraycopy(m, 0, m, 1, n - 1);
      m[n - 1] += s * adults;
      m[0] = born;
    }
    TestTable table =
        project("usher-two-adult", "g=1.5;u=0.3;d=2;n=" + n + ";c=" + c + ";s=" + s, 50);
    for (int i = 0; i < n; i++) {
      assertThat(table.last("M" + i)).isCloseTo(m[i], within(1e-10 * m[i]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "usher-fecundity, M0 M1 M2, c s",
    "usher-survival, M0 M1 M2, c s",
    "usher-two-adult, M0 M1 M2, c s g u d",
    "allee-leslie-2, x0 x1, r p w0 w1"
  })
  void theNamesAreThoseOfTheSource(String id, String stages, String parameters) {
    Member member = Cases.model(id, "").members().get(0);
    assertThat(member.states()).containsExactly(stages.split(" "));
    assertThat(member.parameters().keySet()).containsExactly(parameters.split(" "));
  }

  @Test
  void theStagesReachTheLimit() {
    assertThat(project("usher-fecundity", "n=2000", 1).last("total"))
        .isCloseTo(19_990 + 5 + 10.0 / 11, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"n=1, 2", "n=2001, 2", "n=2.5, whole", "c=-1, negative"})
  void aValueWithoutMeaningIsRefused(String overrides, String word) {
    assertThatThrownBy(() -> project("usher-two-adult", overrides, 1)).hasMessageContaining(word);
  }
}
