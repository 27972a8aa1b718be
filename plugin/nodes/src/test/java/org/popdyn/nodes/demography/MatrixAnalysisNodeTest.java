package org.popdyn.nodes.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.demography.Runs.analyse;
import static org.popdyn.nodes.demography.Runs.cells;
import static org.popdyn.nodes.demography.Runs.matrices;
import static org.popdyn.nodes.demography.Runs.sum;
import static org.popdyn.nodes.demography.Runs.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.lifetable.LifeTableModelNode;
import org.popdyn.nodes.model.PublishedModelNode;

class MatrixAnalysisNodeTest {
  /** Its eigenvalues are 2 and -1, with the eigenvectors (4, 1) and (-2, 1). */
  private static final String TWO_AGES = "to_stage,young,old\nyoung,1,4\nold,0.5,0";

  private static final String CROWDED =
      """
      stages young, adult
      param f = 4, K = 100
      survive young -> adult = 0.5
      survive adult -> adult = 0.5
      breed adult -> young = f / (1 + adult / K)
      """;

  private static Model iguana() {
    return new TestRun(new PublishedModelNode()).set("id", "iguana-seasonal").run().outputModel();
  }

  @Test
  void theIguanaHasItsCorrectedFigures() {
    TestRun run = analyse(iguana());
    assertThat(run.outputTable().last("lambda")).isCloseTo(1.028524, within(1e-6));
    assertThat(run.outputTable().last("R0")).isCloseTo(1.4512, within(1e-4));
    assertThat(run.outputTable().last("generation_time_cohort")).isCloseTo(14.96, within(1e-2));
    assertThat(run.outputTable().last("age_at_maturity")).isCloseTo(3, within(1e-12));
    assertThat(run.published()).containsOnlyKeys("lambda", "R0");
    assertThat(run.warnings()).isEmpty();
    // Each rate of each of the two seasons is a parameter.
    assertThat(sum(run.outputTable("parameters"), "elasticity")).isCloseTo(2, within(1e-12));
    assertThat(sum(run.outputTable("cells"), "elasticity")).isCloseTo(1, within(1e-12));
    TestTable bySeason = analyse(iguana(), "by-season", "true").outputTable("cells");
    assertThat(sum(bySeason, "elasticity", "season", "laying")).isCloseTo(1, within(1e-12));
    assertThat(sum(bySeason, "sensitivity", "from_stage", "H", "to_stage", "J1"))
        .isCloseTo(
            sum(run.outputTable("parameters"), "sensitivity", "parameter", "qH"), within(1e-12));
  }

  @Test
  void aStartHasItsCoefficientsAndItsTransients() {
    TestRun run = analyse(matrices(TWO_AGES), "initial", "old=30");
    TestTable values = run.outputTable("eigenvalues");
    assertThat(values.numbers("re")).containsExactly(new double[] {2, -1}, within(1e-14));
    // (0, 30) = 10 (4, 1) + 20 (-2, 1), and the vectors are scaled by 5 and by -3.
    assertThat(values.numbers("coefficient_re"))
        .containsExactly(new double[] {50, -60}, within(1e-12));
    assertThat(run.outputTable("eigenvectors").numbers("right_re"))
        .containsExactly(new double[] {0.8, 0.2, 2.0 / 3, -1.0 / 3}, within(1e-14));
    TestTable summary = run.outputTable();
    assertThat(summary.last("period")).isEqualTo(2);
    assertThat(summary.last("reactivity_start")).isCloseTo(2, within(1e-14));
    assertThat(summary.last("inertia_start")).isCloseTo(5.0 / 3, within(1e-14));
    assertThat(summary.last("keyfitz_delta_start")).isCloseTo(0.8, within(1e-14));
    assertThat(summary.last("max_amplification_start")).isCloseTo(2, within(1e-14));
    // The relative size is (5 - 2 (-1/2)^t) / 3, whose step from 5 to 6 is the last above 1%.
    assertThat(summary.last("convergence_time_start")).isEqualTo(6);
    assertThat(cells(summary, "problem")).containsExactly("");
    assertThat(cells(summary, "note").get(0)).contains("'young' to itself counts as fertility");
  }

  @Test
  void withoutAStartItsColumnsAreEmptyAndNoProblem() {
    TestTable summary = analyse(matrices(TWO_AGES)).outputTable();
    assertThat(cells(summary, "inertia_start")).containsExactly("");
    assertThat(cells(summary, "problem")).containsExactly("");
    assertThat(cells(analyse(matrices(TWO_AGES), "initial", "0,0").outputTable(), "problem").get(0))
        .contains("inertia_start", "must have somebody in it");
  }

  @Test
  void theAgesAreThoseOfTheChosenCohort() {
    TestTable ages = analyse(matrices(TWO_AGES)).outputTable("ages");
    assertThat(ages.numbers("lx")).containsExactly(1, 0.5);
    assertThat(ages.numbers("mx")).containsExactly(1, 4);
    TestTable late =
        analyse(matrices(TWO_AGES), "born-in", "old", "last-age", "1").outputTable("ages");
    assertThat(late.numbers("lx")).containsExactly(1, 0);
    assertThat(cells(late, "problem", "age", "1").get(0)).contains("nobody lives");
  }

  @Test
  void aCrowdedModelSaysWhereItWasEvaluated() {
    TestRun rare = analyse(text(CROWDED));
    assertThat(cells(rare.outputTable(), "evaluated_at")).containsExactly("zero density");
    assertThat(rare.outputTable().last("R0")).isCloseTo(4, within(1e-14));
    assertThat(rare.warnings()).singleElement().asString().contains("zero density");
    TestRun full = analyse(text(CROWDED), "at", "adult=600", "set", "K=200");
    assertThat(cells(full.outputTable(), "evaluated_at"))
        .containsExactly("the given state (600 in all)");
    assertThat(full.outputTable().last("lambda")).isCloseTo(1, within(1e-14));
    assertThat(full.warnings()).isEmpty();
  }

  @Test
  void aBadMatrixCostsOnlyItsOwnRows() {
    TestRun run =
        analyse(
            matrices(
                """
                matrix,from_stage,to_stage,A
                gap,young,adult,NA
                gap,adult,young,8
                good,young,adult,0.5
                good,adult,young,8
                huge,young,adult,0.5
                huge,adult,young,1e200
                """));
    assertThat(run.outputTable().numbers("lambda")[1]).isCloseTo(2, within(1e-14));
    assertThat(cells(run.outputTable(), "matrix", "lambda", "")).containsExactly("gap", "huge");
    assertThat(cells(run.outputTable("stages"), "problem", "matrix", "gap"))
        .hasSize(2)
        .allMatch(problem -> problem.contains("from 'young' to 'adult'"));
    assertThat(run.warnings()).singleElement().asString().contains("'gap', 'huge'");
    assertThat(run.published()).isEmpty();
  }

  @Test
  void aSettingThatOneMatrixCannotTakeCostsOnlyItsRows() {
    String text =
        "stages all\nparam s = %s, scale = 1\nrequire s * scale <= 1\nsurvive all -> all = s * scale\n";
    Model years =
        Model.of(
            Role.BATCH,
            List.of(
                new EquationMember("good", text.formatted(0.9)),
                new EquationMember("poor", text.formatted(0.4))));
    TestTable summary = analyse(years, "set", "scale=2").outputTable();
    assertThat(summary.numbers("lambda")).containsExactly(Double.NaN, 0.8);
    assertThat(cells(summary, "problem", "matrix", "good").get(0)).contains("requires");
    assertThatThrownBy(() -> analyse(years, "set", "scale=3")).hasMessageContaining("requires");
    Model unlike = matrices("matrix,from,to,A\none,a,a,0.5\ntwo,b,b,0.25");
    assertThat(analyse(unlike, "initial", "b=3").outputTable().numbers("lambda"))
        .containsExactly(Double.NaN, 0.25);
  }

  @Test
  void aFirstStageThatStaysOrBreedsGetsAWarningUntilTheParentsAreNamed() {
    String bank = "to_stage,seed,plant\nseed,0.6,5\nplant,0.1,0.5";
    assertThat(analyse(matrices(bank)).warnings())
        .singleElement()
        .asString()
        .contains("'seed' to itself");
    TestRun named = analyse(matrices(bank, "parents", "plant"));
    assertThat(named.warnings()).isEmpty();
    assertThat(named.outputTable().last("R0")).isCloseTo(0.1 / 0.4 * 5 / 0.5, within(1e-14));
  }

  @Test
  void aCohortThatNeverDiesHasNoGenerationTimeOfAnyKind() {
    TestTable summary = analyse(matrices("to_stage,y,a\ny,0,2\na,0.3,1")).outputTable();
    assertThat(summary.last("generation_time_cohort_truncated")).isNaN();
    assertThat(cells(summary, "problem").get(0))
        .contains("generation_time_cohort_truncated", "never die");
  }

  @Test
  void aSecondEigenvalueThatRoundingCouldHideIsNotReplacedByAThird() {
    // The large block has a second eigenvalue near 0.5, which is lost beside 1e26.
    TestTable summary =
        analyse(matrices("to_stage,a,b,c\na,1.5,1e26,0\nb,1,1e26,0\nc,0,1,0.25")).outputTable();
    assertThat(summary.last("damping_ratio")).isNaN();
    assertThat(cells(summary, "problem").get(0)).contains("damping_ratio", "rounding");
  }

  @ParameterizedTest
  @CsvSource({"0.2", "3"})
  void twoLikeSeasonsHaveTheR0OfOne(double fertility) {
    String season = "a,a,0.5," + fertility;
    TestRun run =
        analyse(
            matrices("season,from,to,U,F\nwet," + season + "\ndry," + season, "role", "seasons"));
    double netRate = fertility / 0.5;
    assertThat(run.outputTable().last("R0")).isCloseTo(netRate, within(1e-13));
    assertThat(run.outputTable().last("generation_time_R0"))
        .isCloseTo(Math.log(netRate) / Math.log(0.5 + fertility) / 2, within(1e-13));
    assertThat(run.outputTable().last("momentum")).isCloseTo(1, within(1e-13));
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("within the step of their birth");
  }

  private static TestTable built(String rows, String durations) {
    TestTable table =
        TestTable.parse("stage,survival,fertility,duration\n" + rows.replace(';', '\n'));
    return analyse(
            new TestRun(new LifeTableModelNode())
                .input("data", table)
                .set("durations", durations)
                .run()
                .outputModel())
        .outputTable();
  }

  @Test
  void maturityAfterAStageWithADurationIsGivenOnlyBySingleAges() {
    String rows = "egg,0.5,0,1;small one,0.7,0,4;adult,0.8,2,";
    TestTable ages = built(rows, "ages");
    assertThat(ages.last("age_at_maturity")).isCloseTo(5, within(1e-12));
    TestTable stages = built(rows, "cohort");
    assertThat(stages.last("age_at_maturity")).isNaN();
    assertThat(cells(stages, "problem").get(0)).contains("chance_of_maturity", "'small one'");
    assertThat(cells(stages, "note").get(0)).contains("generation times");
    assertThat(built("egg,0.5,0,1;young,0.7,0,1;adult,0.8,2,9", "cohort").last("age_at_maturity"))
        .isCloseTo(2, within(1e-12));
  }

  @Test
  void aLongStageWithAFewOffspringIsNamedAsTheBeginningOfMaturity() {
    TestTable summary =
        analyse(matrices("to_stage,e,j,a\ne,0,0.1,2\nj,0.5,0.6,0\na,0,0.1,0.8")).outputTable();
    assertThat(cells(summary, "note").get(0)).contains("from entering 'j'");
  }

  @Test
  void partsThatDisagreeLeaveLambdaButNoLifeHistory() {
    TestTable summary =
        analyse(matrices("from,to,A,U,F\na,b,0.5,0.2,0\nb,a,8,0,8\nb,b,0,0,0")).outputTable();
    assertThat(summary.last("lambda")).isCloseTo(2, within(1e-14));
    assertThat(summary.last("R0")).isNaN();
    assertThat(cells(summary, "problem").get(0)).contains("R0", "from 'a' to 'b'");
  }

  @Test
  void aFirstStageWithoutValueScalesNothing() {
    TestTable stages =
        analyse(matrices("to_stage,sink,source\nsink,0.5,1\nsource,0,0.9")).outputTable("stages");
    assertThat(cells(stages, "reproductive_value")).containsOnly("");
    assertThat(stages.numbers("reproductive_value_scaled"))
        .containsExactly(new double[] {0, 3.5}, within(1e-14));
    assertThat(cells(stages, "problem").get(0)).contains("'sink', which is 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "at|adlt=3|Did you mean 'adult'",
        "at|adult=-3|cannot be negative",
        "born-in|egg|no stage 'egg'",
        "matrix|other|no matrix 'other'",
        "time|2020-03-01|no calendar",
        "set|f=-1|is negative (-1)"
      })
  void aSettingThatDoesNotFitIsRefused(String key, String value, String message) {
    assertThatThrownBy(() -> analyse(text(CROWDED), key, value))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void otherKindsOfModelAreRefusedAndARunCanBeCancelled() {
    assertThatThrownBy(() -> analyse(text("next x = 2 * x"))).hasMessageContaining("with stages");
    assertThatThrownBy(
            () -> new TestRun(new MatrixAnalysisNode()).input(iguana()).cancelled().run())
        .isInstanceOf(CancelledException.class);
  }
}
