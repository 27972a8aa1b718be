package org.popdyn.nodes.manage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.solve.ProjectNode;

/** Management of maps, stage models and numeric matrices. */
class ManageStepsTest {
  private static TestRun manage(Model model, String settings) {
    TestRun run = new TestRun(new ManageNode()).input(model);
    for (String setting : settings.split(" ")) {
      run.set(setting.split("=")[0], setting.split("=", 2)[1]);
    }
    return run;
  }

  private static Model model(String lines) {
    return ModelFile.read(lines.replace(';', '\n'));
  }

  private static SparseMatrix rates(double... byRow) {
    int size = (int) Math.sqrt(byRow.length);
    return SparseMatrix.of(
        size,
        cells -> {
          for (int i = 0; i < byRow.length; i++) {
            cells.visit(i % size, i / size, byRow[i]);
          }
        });
  }

  private static MatrixMember single(String name, String stage, double rate) {
    return MatrixMember.of(name, List.of(stage), rates(rate)).withStart(Map.of(stage, 8.0));
  }

  private static TestRun project(TestRun managed, int steps) {
    Model saved = ModelFile.read(ModelFile.write(managed.run().outputModel()));
    return new TestRun(new ProjectNode()).input(saved).set("steps", "" + steps);
  }

  private static double[] numbers(String list) {
    return Arrays.stream(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void takingFromAStageWithADurationGetsAWarning() {
    Model timed =
        model(
            "stages j, a;param duration_j = 4;survive j -> j = 0.8 - 0.8 / duration_j;survive j -> a = 0.8 / duration_j");
    assertThat(manage(timed, "action=harvest state=j rate=0.2").run().warnings())
        .singleElement()
        .asString()
        .contains("moves on from 'j'");
    assertThat(manage(timed, "action=harvest state=a rate=0.2").run().warnings()).isEmpty();
    assertThat(manage(timed, "action=release state=j amount=2").run().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          action=quota amount=10 | 8 6 2 0 0 | N_taken | 0 10 20 24 24
          action=harvest rate=0.25 | 8 12 18 27 40.5 | N_taken | 0 4 10 19 32.5
          action=release amount=1 from=1 until=3 | 8 16 33 67 134 | N_released | 0 0 1 2 2
          action=harvest timing=once share=0.5 from=0 | 4 8 16 32 64 | N_taken | 4 4 4 4 4
          action=quota timing=repeated every=2 amount=30 | 8 16 2 4 0 | N_taken | 0 0 30 30 38
          """)
  void eachKindOfModelTakesAnActionAlike(
      String action, String counts, String total, String totals) {
    for (Model model :
        List.of(
            model("next N = 2 * N;init N = 8"),
            model("stages N;breed N -> N = 2;init N = 8"),
            Model.of(single("A", "N", 2)))) {
      TestRun run = project(manage(model, action), 4).run();
      assertThat(run.outputTable().numbers("N")).containsExactly(numbers(counts));
      assertThat(run.outputTable().numbers("total")).containsExactly(numbers(counts));
      assertThat(run.outputTable().numbers(total)).containsExactly(numbers(totals));
      assertThat(run.warnings()).isEmpty();
    }
  }

  @Property(seed = "43", tries = 40)
  void aHarvestScalesItsRowOfTheMatrix(
      @ForAll @Size(4) List<@DoubleRange(min = 0.05, max = 1) Double> cells,
      @ForAll @DoubleRange(min = 0, max = 0.9) double share) {
    double[] a = cells.stream().mapToDouble(rate -> rate).toArray();
    Model plain = Model.of(MatrixMember.of("A", List.of("0-1 #`", "t"), rates(a)));
    TestRun managed = manage(plain, "action=harvest state=t rate=" + share);
    a[2] *= 1 - share;
    a[3] *= 1 - share;
    TestTable result = project(managed, 2).set("initial", "1, 0").run().outputTable();
    assertThat(result.spec().names()).containsExactly("time", "0-1 #`", "t", "t_taken", "total");
    assertThat(result.last("t")).isCloseTo(a[2] * a[0] + a[3] * a[2], within(1e-14));
    double lambda = (a[0] + a[3] + Math.sqrt(Math.pow(a[0] - a[3], 2) + 4 * a[1] * a[2])) / 2;
    assertThat(Growth.of(LifeCycles.of(managed.outputModel()).get(0).matrix()).lambda())
        .isCloseTo(lambda, within(1e-12));
  }

  @Test
  void aSeasonColumnBesideADifferentialEquationIsOnlyUnread() {
    TestRun run =
        new TestRun(new ManageNode())
            .input(model("N' = 0;init N = 1"))
            .input(
                "actions", TestTable.parse("action,timing,size,season\nharvest,continuous,1,dry"))
            .run();
    assertThat(run.warnings()).singleElement().asString().contains("Nothing is read from 'season'");
    assertThat(ModelFile.write(run.outputModel())).startsWith("# PopDyn model format 1\n");
  }

  @Test
  void theTextKeepsTheSplit() {
    MatrixMember.Split split =
        new MatrixMember.Split(rates(0.1, 0.2, 0.3, 0), rates(0, 2, 0, 0), rates(0, 0, 0, 0.5));
    MatrixMember plant =
        MatrixMember.of("A", List.of("1", "b"), rates(0.1, 2.2, 0.3, 0.5)).withSplit(split);
    TestRun run = manage(Model.of(plant), "action=release state=b amount=1").run();
    assertThat(((EquationMember) run.outputModel().typical()).text())
        .contains(
            "survive `1` -> `1` = 0.1\n",
            "survive b -> `1` = 0.2\n",
            "breed b -> `1` = 2\n",
            "breed b -> b = 0.5\n");
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "season=wet, 8 15 29 57",
    "season=wet from=1 until=2, 8 16 31 62",
    "from=1, 8 16 30 58"
  })
  void anActionMayFollowASeason(String timing, String counts) {
    Model year = Model.of(Role.SEASONS, List.of(single("wet", "N", 4), single("dry", "N", 0.5)));
    TestRun run = project(manage(year, "action=quota amount=2 " + timing), 3).run();
    assertThat(run.outputTable().numbers("N")).containsExactly(numbers(counts));
  }

  @ParameterizedTest
  @CsvSource({"2000, 2001", "2000, 2003", "1999, 2001", "1999, 2000", "2001, 2004"})
  void leapDaysCostNoStepOfAContinuousAction(int from, int until) {
    Model model =
        model("calendar years;start 1999-10-01;stages N;season wet;survive N -> N = 1;init N = 0");
    for (String season : List.of("", "wet")) {
      String action = "action=release amount=1 from=%d-10-01 until=%d-10-01 season=%s";
      TestRun run = project(manage(model, action.formatted(from, until, season)), 6).run();
      assertThat(run.outputTable().numbers("N")[from - 1999]).isZero();
      assertThat(run.outputTable().numbers("N")[until - 1999]).isEqualTo(until - from);
      assertThat(run.outputTable().last("N")).isEqualTo(until - from);
      assertThat(run.warnings()).isEmpty();
    }
  }

  @Test
  void aTableOfActionsMayHaveDatesAndSeasons() {
    Model year =
        Model.of(Role.SEASONS, List.of(single("wet", "N", 4), single("dry", "N", 0.5)))
            .withClock(new Clock(LocalDate.of(2020, 1, 1), Clock.Unit.YEAR));
    TestTable actions =
        TestTable.parse(
            "action,timing,size,from,season\nquota,once,4,2021-05-01,wet\nrelease,continuous,1,2022-01-01,");
    TestRun managed = new TestRun(new ManageNode()).input(year).input("actions", actions);
    assertThat(project(managed, 3).run().outputTable().numbers("N")).containsExactly(8, 16, 30, 61);
  }

  @ParameterizedTest
  @EnumSource(names = {"BATCH", "ENVIRONMENTS"})
  void anUnusableMatrixCostsOnlyItselfThroughTwoActions(Role role) {
    MatrixMember bad = MatrixMember.unusable("bad", List.of("N"), "It is torn.");
    Model set = Model.of(role, List.of(bad, single("a", "N", 2), single("b", "N", 3)));
    Model once = manage(set, "action=quota amount=1").run().outputModel();
    TestTable result =
        project(manage(once, "action=harvest rate=0.5"), 1)
            .set("set", "quota_N=2")
            .set("initial", "10")
            .run()
            .outputTable();
    assertThat(result.numbers("N")).containsExactly(Double.NaN, 10, 9, 10, 14);
    assertThat(result.numbers("N_taken")).containsExactly(Double.NaN, 0, 11, 0, 16);
    assertThat(result.rows().get(0)).endsWith("It is torn.");
  }

  @Test
  void aMatrixWithoutTheStageIsNotPassedOnUnmanaged() {
    Model set = Model.of(Role.BATCH, List.of(single("a", "M", 2), single("b", "N", 3)));
    TestRun run = manage(set, "action=quota amount=1 state=N").run();
    assertThat(run.outputModel().member("a").problem()).contains("no stage or state 'N'");
    assertThat(run.warnings()).singleElement().asString().startsWith("1 of the 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          action=harvest rate=20 | a share from 0 to 1
          action=quota amount=1 from=0.5 | Give the time of a census
          action=quota amount=1 season=wet | no seasons at all
          action=quota amount=1 state=n | no stage or state 'n'
          """)
  void refusesWhatHasNoMeaningInSteps(String settings, String message) {
    assertThatThrownBy(() -> manage(model("stages N;tally n;breed N -> N = 2"), settings).run())
        .hasMessageContaining(message);
  }
}
