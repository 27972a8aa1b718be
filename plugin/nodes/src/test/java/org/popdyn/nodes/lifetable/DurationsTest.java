package org.popdyn.nodes.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.nodes.TestTable;

/** Stages that last several steps. */
class DurationsTest {
  private static final String TABLE =
      "stage,survival,fertility,duration\negg,0.5,0,1\njuvenile,0.5,0,4\nadult,0.8,20,";

  /** The rates of Crouse, Crowder and Caswell (1987), table 3. */
  private static final String LOGGERHEAD =
      """
      stage,Annual survivorship,Fecundity,Duration (yr)
      egg_hatchling,0.6747,0,1
      small_juvenile,0.7857,0,7
      large_juvenile,0.6758,0,8
      subadult,0.7425,0,6
      novice_breeder,0.8091,127,1
      first_year_remigrant,0.8091,4,1
      mature_breeder,0.8091,80,30""";

  @Test
  void theLoggerheadRatesGiveThePrintedMatrix() {
    TestTable printed = TestTable.shared("loggerhead.csv");
    Built built = Built.from(LOGGERHEAD, "census=entries");
    double[][] rows = built.rows();
    List<String> stages = built.member().states();
    for (int from = 0; from < stages.size(); from++) {
      double[] column = printed.numbers(stages.get(from));
      for (int to = 0; to < stages.size(); to++) {
        // Three of the printed cells are off by one in their fourth decimal.
        assertThat(rows[to][from]).as("%d -> %d", from, to).isCloseTo(column[to], within(1.5e-4));
      }
    }
    assertThat(built.lambda()).isCloseTo(0.945, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({"0,1", "0,2", "0,4", "0.3,4", "0.99,30", "0.9999974,4", "0.9999976,4", "1,1", "1,4"})
  void growthAndItsSlopeFollowSurvivalFromZeroToOne(double s, int d) {
    Built built = Built.from(TABLE).with("survival_juvenile", s).with("duration_juvenile", d);
    double sum = IntStream.range(0, d).mapToDouble(k -> Math.pow(s, k)).sum();
    double sumSlope = IntStream.range(1, d).mapToDouble(k -> k * Math.pow(s, k - 1)).sum();
    double growth = Math.pow(s, d) / sum;
    assertThat(built.rows()[2][1]).isCloseTo(growth, within(1e-10));
    assertThat(built.rows()[1][1]).isCloseTo(s - growth, within(1e-10)).isNotNegative();
    assertThat(slope(built, "survival_juvenile"))
        .isCloseTo((d * Math.pow(s, d - 1) - growth * sumSlope) / sum, within(1e-5));
    double longer = built.with("duration_juvenile", d + 1e-4).rows()[2][1];
    assertThat(slope(built, "duration_juvenile")).isCloseTo((longer - growth) / 1e-4, within(2e-4));
  }

  private static double slope(Built built, String parameter) {
    Equations equations = built.member().equations();
    int index = List.copyOf(built.member().parameters().keySet()).indexOf(parameter);
    Terms terms = new Terms();
    Term slope =
        Derivatives.of(
                terms,
                List.of(equations.meanings().get("leave_juvenile")),
                term ->
                    term.op() == Op.PARAMETER && term.index() == index ? terms.constant(1) : null)
            .get(0);
    return Evaluator.of(equations.parameterValues()).value(slope);
  }

  @Test
  void theFlatShareIsOneOverTheDuration() {
    double[][] rows = Built.from(TABLE, "durations=flat").rows();
    assertThat(rows[0]).containsExactly(0, 2.5, 16);
    assertThat(rows[1]).containsExactly(0.5, 0.375, 0);
  }

  @Property(tries = 40, seed = "5")
  void singleAgesAndTheStableShareSolveEulerLotka(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder table = new StringBuilder("stage,survival,fertility,duration");
    double[] lx = new double[40];
    double[] mx = new double[40];
    lx[0] = 1;
    int age = 0;
    for (int stage = 0; stage < 4; stage++) {
      double survival = 0.3 + 0.7 * random.nextDouble();
      int duration = 1 + random.nextInt(6);
      double fertility = stage == 0 && duration == 1 ? 0 : 3 * random.nextDouble();
      table.append("\ns" + stage + "," + survival + "," + fertility + "," + duration);
      for (int end = age + duration; age < end; age++) {
        lx[age + 1] = lx[age] * survival;
        mx[age] = age == 0 ? 0 : fertility;
      }
    }
    for (String census : List.of("census=pre", "census=post")) {
      for (String method : List.of("durations=ages", "durations=stable")) {
        assertThat(Built.from(table.toString(), census, method).lambda())
            .isCloseTo(Built.eulerLotka(lx, mx), within(1e-9));
      }
    }
  }

  @Test
  void theCohortShareIsExactForAStationaryPopulation() {
    // A newborn has 0.5^5 / (1 - 0.8) breeding seasons.
    for (String census : List.of("census=pre", "census=post")) {
      assertThat(Built.from(TABLE, census).with("fertility_adult", 6.4).lambda())
          .isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void durationsCountWholeStepsOfSeveralSeasons() {
    String seasons =
        """
        season,stage,survival,fertility,duration
        wet,egg,0.625,0,1
        wet,juvenile,0.8,0,4
        wet,adult,0.8,20,Inf
        dry,egg,0.8,0,
        dry,juvenile,0.625,0,4
        dry,adult,1,0,""";
    for (String method : List.of("cohort", "stable", "flat", "ages")) {
      assertThat(Built.from(seasons, "durations=" + method).lambda())
          .isCloseTo(Built.from(TABLE, "durations=" + method).lambda(), within(1e-10));
    }
  }

  @Test
  void survivalMayBeThatOfTheWholeStage() {
    assertThat(
            Built.from(TABLE.replace("juvenile,0.5", "juvenile,0.0625"), "survival-span=stage")
                .rows())
        .isDeepEqualTo(Built.from(TABLE).rows());
  }

  @Test
  void theLastStageEndsWithItsDurationUnlessItIsSetOpen() {
    String table = TABLE.replace("adult,0.8,20,", "5+,0.8,20,2");
    assertThat(Built.from(table).rows()[2][2]).isCloseTo(0.8 / 1.8, within(1e-15));
    assertThat(Built.from(table, "last=open").rows()[2][2]).isEqualTo(0.8);
  }

  @Test
  void impossibleDurationsAreRefused() {
    assertThatThrownBy(() -> Built.from(TABLE.replace(",4", ",0.5")))
        .hasMessageContaining("at least one step");
    assertThatThrownBy(() -> Built.from(TABLE.replace(",4", ",")))
        .hasMessageContaining("'duration' of 'juvenile' (line 3) is missing");
    assertThatThrownBy(() -> Built.from(TABLE.replace(",4", ",2.5"), "durations=ages"))
        .hasMessageContaining("whole number");
    assertThatThrownBy(() -> Built.from(TABLE.replace("20,", "0,3"), "durations=stable"))
        .hasMessageContaining("dies out too fast");
  }
}
