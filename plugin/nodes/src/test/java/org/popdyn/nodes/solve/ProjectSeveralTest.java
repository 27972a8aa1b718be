package org.popdyn.nodes.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.SetParametersNode;

/** Starts, series, seasons and several matrices. */
class ProjectSeveralTest {
  private static final MatrixMember WET = matrix("wet", "y", "a", 0, 2, 0.5, 0);
  private static final MatrixMember DRY = matrix("dry", "y", "a", 0.25, 0, 0, 1);

  private static MatrixMember matrix(String name, String first, String second, double... byRow) {
    return MatrixMember.of(
        name,
        List.of(first, second),
        SparseMatrix.of(
            2, cells -> IntStream.range(0, 4).forEach(i -> cells.visit(i % 2, i / 2, byRow[i]))));
  }

  private static EquationMember text(String name, String lines) {
    return new EquationMember(name, lines.replace(';', '\n'));
  }

  private static TestRun project(Member... members) {
    return project(Model.of(Role.BATCH, List.of(members)));
  }

  private static TestRun project(Model model) {
    return new TestRun(new ProjectNode()).input(model).set("steps", "1");
  }

  private static TestTable table(String lines) {
    return TestTable.parse(lines.replace(';', '\n'));
  }

  private static void assertTable(TestRun run, String lines) {
    TestTable result = run.run().outputTable();
    assertThat(result.spec().names()).isEqualTo(table(lines).spec().names());
    assertThat(result.rows()).isEqualTo(table(lines).rows());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stage,count;a,10;y,4",
        "class,n;y,4;a,10",
        "a,y;10,4",
        "time,y,a,total,season;7,4,10,14,winter",
        "matrix,class,n;1996,y,4;1996,a,10",
        "matrix,stage,count;wet,y,4;wet,a,10"
      })
  void theStartMayBeALongOrAWideTable(String start) {
    assertTable(project(WET).input("state", table(start)), "time,y,a,total;0,4,10,14;1,20,2,22");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Matrix,stage,count;dry,a,1;wet,y,4;dry,y,8", "matrix,y,a;dry,8,1;wet,4,0"})
  void eachMatrixMayHaveItsOwnStart(String start) {
    String result =
        "matrix,time,y,a,total,problem;wet,0,4,0,4,;wet,1,0,2,2,;dry,0,8,1,9,;dry,1,2,1,3,";
    assertTable(project(WET, DRY).input("state", table(start)), result);
    Model set =
        new TestRun(new SetParametersNode())
            .input(Model.of(Role.BATCH, List.of(WET, DRY)))
            .input("state", table(start))
            .run()
            .outputModel();
    assertTable(project(set), result);
  }

  @Test
  void aMatrixThatTheStartTableLacksIsNotProjected() {
    TestRun run = project(WET, DRY).input("state", table("matrix,y;wet,4;dyr,1")).run();
    assertThat(run.outputTable().numbers("total")).containsExactly(4, 2, Double.NaN);
    assertThat(run.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("rows for 'dyr'"),
            warning -> assertThat(warning).contains("no row for the matrix 'dry'"));
  }

  @Test
  void matricesWithOtherStagesOrAProblemStandSideBySide() {
    Member other = matrix("other", "a", "z", 1, 1, 0, 0);
    Member bad = MatrixMember.unusable("bad", List.of("y"), "It is torn.");
    TestRun run = project(bad, WET, other).set("initial", "4, 10");
    assertTable(
        run,
        "matrix,time,y,a,z,total,problem;bad,,,,,,It is torn.;wet,0,4,10,,14,;wet,1,20,2,,22,"
            + ";other,0,,4,10,14,;other,1,,14,0,14,");
    assertThat(run.warnings()).singleElement().asString().startsWith("1 of the 3 matrices");
    assertThat(
            project(WET, other)
                .input("state", table("matrix,y,a,z,problem;wet,20,2,,;other,,14,1,"))
                .run()
                .outputTable()
                .numbers("total"))
        .containsExactly(22, 14, 15, 15);
  }

  @Test
  void aMatrixThatBlowsUpKeepsItsEarlierRows() {
    TestRun run = project(matrix("huge", "y", "a", 1e200, 0, 0, 0), DRY).set("steps", "2").run();
    assertThat(run.outputTable().numbers("y"))
        .containsExactly(1, 1e200, Double.NaN, 1, 0.25, 0.0625);
    assertThat(run.warnings()).hasSize(2).last().asString().contains("In 'huge'", "blows up");
  }

  @Test
  void theStableStructureGrowsAtLambdaFromTheFirstStep() {
    double golden = (1 + Math.sqrt(5)) / 2;
    Member numbers = matrix("numbers", "y", "a", 0, 1, 1, 1);
    Member written = text("text", "stages y, a;breed a -> y = 1;survive y -> a = 1, a -> a = 1");
    for (Member rabbits : List.of(numbers, written)) {
      TestTable result = project(rabbits).set("stable-total", "100").run().outputTable();
      assertThat(result.numbers("a"))
          .containsExactly(new double[] {100 / golden, 100}, within(1e-9));
      assertThat(result.last("total")).isCloseTo(100 * golden, within(1e-9));
    }
  }

  @Property(seed = "42", tries = 40)
  void aSequenceIsTheProductOfItsMatrices(
      @ForAll @Size(8) List<@DoubleRange(min = 0, max = 2) Double> rates) {
    double[] r = rates.stream().mapToDouble(rate -> rate).toArray();
    Member first = matrix("1996", "y", "a", r[0], r[1], r[2], r[3]);
    Member reordered = matrix("1997", "a", "y", r[7], r[6], r[5], r[4]);
    TestRun run = project(first, reordered).set("several", "sequence").set("initial", "1, 0").run();
    assertThat(run.outputTable().last("y")).isCloseTo(r[4] * r[0] + r[5] * r[2], within(1e-12));
    assertThat(run.outputTable().last("a")).isCloseTo(r[6] * r[0] + r[7] * r[2], within(1e-12));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aCycleRepeatsTheGivenOrder() {
    assertTable(
        project(WET, DRY)
            .set("several", "cycle")
            .set("order", "dry, wet")
            .set("steps", "3")
            .set("initial", "8, 2"),
        "time,y,a,total,after_matrix;0,8,2,10,;1,2,2,4,dry;2,4,1,5,wet;3,1,1,2,dry");
  }

  @Test
  void textsInSequenceShareTheClockThePastAndTheEvents() {
    String rest =
        ";stages N;tally n;breed N -> N = r * k;param k = 0;init N = 1;output old = N(t - 1)"
            + ";every 1: N += r;when N > 5: n += t";
    TestRun run =
        project(text("1", "start 10;param r = 2" + rest), text("2", "param r = 3" + rest))
            .set("several", "cycle")
            .set("steps", "4")
            .set("set", "k=1");
    assertTable(
        run,
        "time,N,n,total,old,after_matrix;10,1,0,1,1,;11,4,0,4,1,1;12,15,12,15,4,2"
            + ";13,32,12,32,15,1;14,99,12,99,32,2");
  }

  @Test
  void yearsOutOfOrderGetAWarning() {
    Member later = matrix("2003", "y", "a", 1, 0, 0, 1);
    Member earlier = matrix("2001", "y", "a", 1, 0, 0, 1);
    assertThat(project(later, earlier).set("several", "sequence").run().warnings().get(0))
        .contains("'2001' follows '2003'");
  }

  @ParameterizedTest
  @CsvSource({
    "N/1 S/1 N/2 S/2, 1",
    "N/1 N/2 S/1 S/2, 1",
    "N/2020 S/2020, 1",
    "N/2020 N/2021, 0",
    "2020/21 2021/22, 0",
    "wet dry, 0"
  })
  void sitesInASequenceGetAWarning(String names, int warnings) {
    Member[] members =
        Stream.of(names.split(" "))
            .map(n -> matrix(n, "y", "a", 1, 0, 0, 1))
            .toArray(Member[]::new);
    assertThat(project(members).set("several", "sequence").set("initial", "1,1").run().warnings())
        .hasSize(warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,stage,count;2021,y,1;2022,a,5",
        "Year,class,n;2021,y,1;2022,a,5",
        "year,y,a;2021,1,0;2022,0,5"
      })
  void aColumnOfYearsGivesEachYearItsOwnStart(String start) {
    TestRun run =
        project(matrix("2021", "y", "a", 1, 0, 0, 1), matrix("2022", "y", "a", 1, 0, 0, 1))
            .input("state", table(start))
            .run();
    assertThat(run.outputTable().numbers("total")).containsExactly(1, 1, 5, 5);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void yearsThatNameNoMatrixAreNotMergedInSilence() {
    TestTable start = table("year,stage,count;2021,y,1;2022,a,5");
    assertThat(project(WET, DRY).input("state", start).run().warnings())
        .singleElement()
        .asString()
        .contains("differ in 'year', but are read as one start");
  }

  @Test
  void eachSeasonMayGiveARow() {
    String rows = "time,y,a,total,season;0,4,10,14,;0.5,20,2,22,wet;1,5,2,7,dry";
    Member written =
        text(
            "text",
            "stages y, a;season wet;breed a -> y = 2;survive y -> a = 0.5"
                + ";season dry;survive y -> y = 0.25, a -> a = 1");
    for (Model model : List.of(Model.of(Role.SEASONS, List.of(WET, DRY)), Model.of(written))) {
      assertTable(project(model).set("each-season", "true").set("initial", "4, 10"), rows);
    }
  }

  @Test
  void ratesAndEventsReadTheTimeAndInputSeriesInEveryMember() {
    String rest = ";start 2000;input rain;stages N;init N = 1;every 1: N += rain(t - 1)";
    Model model =
        Model.of(
            Role.BATCH,
            List.of(
                text("by rain", "breed N -> N = rain" + rest),
                text("by time", "breed N -> N = t - 1999" + rest)));
    Model attached =
        new TestRun(new SetParametersNode())
            .input(model)
            .input("series", table("year,rain;2000,2;2001,3;2002,5"))
            .run()
            .outputModel();
    assertThat(project(attached).set("steps", "3").run().outputTable().numbers("N"))
        .containsExactly(1, 4, 15, 80, 1, 3, 9, 32);
    assertThatThrownBy(() -> project(attached).set("steps", "4").run())
        .hasMessageContaining("'rain' ends at time 2002");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          stage,count;y,1;x,2 | line 3: The model has no stage or state 'x'
          stage,count;y,1;y,2 | given twice
          stage,count;y,-1 | cannot be negative
          y,a;1, | 'a' is missing
          y,a;1,2;3,4 | must have one row
          matrix,y;wet,1;,2 | none in others
          """)
  void aBadStartTableIsRefused(String start, String message) {
    assertThatThrownBy(() -> project(WET).input("state", table(start)).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatCannotBeMeantIsRefused() {
    Map.of(
            project(WET).set("stable-total", "9").set("initial", "1, 2"),
            "Keep one of the two",
            project(matrix("still", "y", "a", 1, 0, 0, 1)).set("stable-total", "9"),
            "no stable structure",
            project(text("map", "next N = N")).set("stable-total", "9"),
            "no projection matrix",
            project(WET, matrix("other", "y", "z", 1, 0, 0, 1)).set("several", "cycle"),
            "must have the same stages",
            project(WET, DRY).set("several", "cycle").set("order", "wte"),
            "Did you mean 'wet'",
            project(matrix("A", "season", "a", 1, 0, 0, 1)).set("each-season", "true"),
            "has a column 'season'")
        .forEach((run, message) -> assertThatThrownBy(run::run).hasMessageContaining(message));
  }
}
