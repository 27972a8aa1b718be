package org.popdyn.nodes.matrixtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.MatrixModelNode;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;

class SetsAndPartsTest {
  private static final String GOOD = "matrix,from,to,A;good,y,a,0.3;good,a,y,2;good,a,a,0.5;";

  private static TestRun node(String lines) {
    return node(TestTable.parse(lines.replace(';', '\n')));
  }

  private static TestRun node(Table table) {
    return new TestRun(new MatrixModelNode()).input("data", table);
  }

  private static MatrixMember member(TestRun run, int index) {
    return (MatrixMember) run.outputModel().members().get(index);
  }

  private static double expected(String dataset, String quantity) {
    return TestTable.shared("expected.csv").rows().stream()
        .filter(row -> row.get(0).equals(dataset) && row.get(1).equals(quantity))
        .mapToDouble(row -> Double.parseDouble(row.get(2)))
        .findFirst()
        .orElseThrow();
  }

  /** The dominant eigenvalue of F (I + U + U U + ...). */
  private static double netReproduction(MatrixMember member) {
    int size = member.states().size();
    return Growth.of(
            SparseMatrix.of(
                size,
                cells -> {
                  for (int from = 0; from < size; from++) {
                    double[] cohort = new double[size];
                    cohort[from] = 1;
                    for (int age = 0; age < 2000; age++) {
                      double[] next = new double[size];
                      member.split().fertility().project(cohort, next);
                      for (int to = 0; to < size; to++) {
                        cells.visit(from, to, next[to]);
                      }
                      member.split().survival().project(cohort, next);
                      cohort = next;
                    }
                  }
                }))
        .lambda();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "part,to_stage,y,a;U,y,0.25,0;U,a,0.5,0.5;F,y,0,2;F,a,0,0.25",
        "stage,y,a,Component;y,0,2,matF;a,0,0.25,matF;a,0.5,0.5,T;y,0.25,0,T",
        "part,y,a;A,0.25,2;A,0.5,0.75;fertility,0,2;fertility,0,0.25",
        ",matU.y,matU.a,matF.y,matF.a;y,0.25,0,0,2;a,0.5,0.5,0,0.25",
        "from,T_y,F_a,T_a,F_y;y,0.25,0,0.5,0;a,0,0.25,0.5,2",
        "from,to,part,rate;y,y,U,0.25;y,a,U,0.5;a,a,U,0.5;a,y,F,2;a,a,F,0.25",
        "from,to,A,F;y,y,0.25,0;y,a,0.5,0;a,y,2,2;a,a,0.75,0.25",
        "from,to,A,U;y,y,0.25,0.25;y,a,0.5,0.5;a,y,2,0;a,a,0.75,0.5",
        "from,to,survival,fecundity;y,y,0.25,0;y,a,0.5,0;a,y,0,2;a,a,0.5,0.25",
        "Species,matA,matU,matF,MatrixClassAuthor;x,[0.25 2 0.5 0.75],[0.25 0 0.5 0.5],[0 2 0 0.25],[y||a]"
      })
  void everyWayOfGivingThePartsGivesTheSameSplit(String table) {
    TestRun run = node(table).run();
    MatrixMember truth =
        member(
            node("from,to,A,U,F;y,y,0.25,0.25,0;y,a,0.5,0.5,0;a,y,2,0,2;a,a,0.75,0.5,0.25").run(),
            0);
    assertThat(member(run, 0)).usingRecursiveComparison().ignoringFields("name").isEqualTo(truth);
    assertThat(truth.split().fertility().rate(1, 1)).isEqualTo(0.25);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void partsUnderTheHeadingMatrixAreNoticed() {
    TestRun run = node("matrix,stage,y;U,y,0.5;F,y,2;C,y,0.25");
    assertThat(run.run().warnings())
        .singleElement()
        .asString()
        .contains("choose their column as the part column");
    MatrixMember whole = member(run.set("part-column", "matrix").run(), 0);
    assertThat(whole.matrix().rate(0, 0)).isEqualTo(2.75);
    assertThat(whole.split().cloning().rate(0, 0)).isEqualTo(0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      from,to,A,U,F;y,a,0.3,NA,0;a,y,2,0,NA | (line 2, column 'U') is missing
      from,to,A,F;y,a,0.3,0;a,y,2,3 | a part is larger than the whole
      part,y;A,2;U,-1;F,1;C,NA | (line 3, column 'y') is negative
      """)
  void aSplitIsNotDroppedSilently(String table, String reason) {
    TestRun run = node(table).run();
    assertThat(member(run, 0).split()).isNull();
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("into 'y' passes for fertility", reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      bad,,a,0.3 | | | column 'from' of line 5 is missing
      bad,y,total,0.3 | | | cannot be named 'total'
      bad,y,old,0.3 | stages | y,a | The list lacks 'old'
      bad,x,x,0.3 | offspring | y | no stage or state 'y'
      """)
  void anyFaultInALongBatchCostsOnlyItsMatrix(
      String row, String key, String value, String problem) {
    TestRun run = key == null ? node(GOOD + row).run() : node(GOOD + row).set(key, value).run();
    assertThat(member(run, 0).matrix().rate(1, 0)).isEqualTo(2);
    assertThat(member(run, 1).problem()).contains(problem);
    assertThat(ModelFile.read(ModelFile.archive(run.outputModel()))).isEqualTo(run.outputModel());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      matrix,stage,y;good,y,2;bad,,2 | column 'stage' of line 3 is missing
      matrix,part,y;good,A,2;bad,Q,2 | 'Q' (line 3, column 'part') is none of
      matrix,U.y,F.y;good,0,2;bad,NA,2 | (line 3, column 'U.y') is missing
      matA;[2];[1 2 3] | has 3 rates
      matA;[2];[1 NA 3 4] | from '2' to '1' (line 3, column 'matA') is missing
      MatrixID,matA;1,[2];2,NA | line 3, column 'matA' is missing
      """)
  void anyFaultInAnotherBatchCostsOnlyItsMatrix(String table, String problem) {
    TestRun run = node(table).run();
    assertThat(member(run, 0).matrix().rate(0, 0)).isEqualTo(2);
    assertThat(member(run, 1).problem()).contains(problem);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5,2,NA", "0.5,NA,0", "NA,2,0", "0.5,NA,NA"})
  void theSoundPartsStandInForABadOne(String parts) {
    TestRun run = node("from,to,A,U,F,C;y,y,2.5," + parts).run();
    assertThat(member(run, 0).split().survival().rate(0, 0)).isEqualTo(0.5);
    assertThat(member(run, 0).split().fertility().rate(0, 0)).isEqualTo(2);
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("what the others leave", "is missing");
  }

  @Test
  void anEmptyCellAmongWrittenZerosIsAGapIfAnotherMatrixHasTheRate() {
    String full = "matrix,stage,y,a;full,y,0,2;full,a,0.3,0.8;";
    assertThat(member(node(full + "gap,a,,0.8;gap,y,0,2").run(), 1).problem())
        .contains("from 'y' to 'a' (line 4, column 'y') is missing");
    for (String zeros : List.of("b,y,,2;b,a,,0.8", "b,y,,2;b,a,0.3,0")) {
      TestRun run = node(full + zeros).run();
      assertThat(member(run, 1).problem()).isNull();
      assertThat(run.warnings()).anyMatch(warning -> warning.contains("read as 0"));
    }
  }

  @Test
  void theSeasonsOfSeveralPlacesAreNotOneStep() {
    String rows = ",season,stage,y;1,wet,y,2;1,dry,y,0.25;2,wet,y,2;2,dry,y,0.25";
    assertThatThrownBy(() -> node("site" + rows).set("role", "seasons").run())
        .hasMessageContaining("under '1' and '2' in the column 'site'");
    assertThat(node("year" + rows).set("role", "seasons").run().warnings())
        .singleElement()
        .asString()
        .contains("One step runs through them all");
    assertThat(node("year" + rows).set("role", "mean").run().warnings())
        .singleElement()
        .asString()
        .contains("over different seasons");
    String migrants = "site,season,stage,y;north,wet,y,2;south,dry,y,0.25";
    for (String heading : List.of("season", "period")) {
      assertThat(
              node(migrants.replace("season", heading))
                  .set("role", "seasons")
                  .set("matrix-column", "site," + heading)
                  .run()
                  .warnings())
          .singleElement()
          .asString()
          .contains("'site' has 'north' and 'south'");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"y,a,2;j,y,0.3;a,j,0.5;a,a,0.5", "y,j,0.05;y,a,0.05;j,y,0.8;a,j,0.9"})
  void aTableListedRowByRowIsToldItsLikelyOrder(String rows) {
    assertThat(node("to,from,A;" + rows).run().warnings())
        .anyMatch(warning -> warning.endsWith("perhaps 'y', 'j', 'a'."));
    assertThat(node("to,from,A;" + rows).set("stages", "y,j,a").run().warnings()).isEmpty();
  }

  @Test
  void survivalMayBeListedBeforeAllFertility() {
    assertThat(node("from,to,A;y,j,0.3;j,a,0.5;a,a,0.5;j,y,0.1;a,y,0.4").run().warnings())
        .isEmpty();
  }

  @Test
  void allFourteenLostSplitsOfCompadreAreCountedInOneWarning() {
    assertThat(node(TestTable.shared("compadre_sample.csv")).run().warnings())
        .filteredOn(warning -> warning.contains("passes for fertility"))
        .singleElement()
        .asString()
        .startsWith("Matrix 'comadre_028'")
        .endsWith(" and 1 more.");
  }

  @Test
  void theMeanOfHudsoniaIsPopbiosWithItsParts() {
    TestRun run = node(TestTable.shared("hudsonia.csv")).set("role", "mean").run();
    assertThat(run.outputModel().memberNames()).containsExactly("mean");
    assertThat(Growth.of(member(run, 0).matrix()).lambda())
        .isCloseTo(expected("hudsonia/mean", "lambda"), within(1e-10));
    assertThat(netReproduction(member(run, 0)))
        .isCloseTo(expected("hudsonia/mean", "R0"), within(1e-9));
  }

  @Test
  void aMeanTakesNeitherABadMatrixNorOtherStages() {
    assertThatThrownBy(() -> node(GOOD + "bad,y,a,NA").set("role", "mean").run())
        .hasMessageContaining("Matrix 'bad'");
    TestRun other = node(GOOD + "other,a,a,0.7").set("role", "mean");
    assertThatThrownBy(other::run).hasMessageContaining("same stages");
    assertThat(member(other.set("stages", "y,a").run(), 0).matrix().rate(1, 0)).isEqualTo(1);
  }

  @Test
  void teaselHasFourKindsOfOffspring() {
    assertThat(node(TestTable.shared("teasel.csv")).run().warnings())
        .singleElement()
        .asString()
        .startsWith("Survival out of 'flowering'")
        .contains("name the offspring and parent stages");
    TestRun run =
        node(TestTable.shared("teasel.csv"))
            .set("parents", "flowering")
            .set("offspring", "seed1,small,medium,large")
            .run();
    assertThat(netReproduction(member(run, 0))).isCloseTo(expected("teasel", "R0"), within(1e-8));
    assertThat(run.warnings()).isEmpty();
  }

  /** Counts the warnings for each COMPADRE matrix alone, since a batch shows only its first few. */
  @ParameterizedTest
  @CsvSource({"false,false,0,1", "false,true,250,294", "true,false,0,2", "true,true,250,294"})
  void transposedMatricesAreToldFromTrueOnes(boolean split, boolean turned, long least, long most) {
    TestTable sample = TestTable.shared("compadre_sample.csv");
    String heading =
        (turned ? "matrix,to,from" : "matrix,from,to") + (split ? ",A,U,F,C;" : ",A,w,x,y;");
    long warned =
        sample.rows().stream().collect(Collectors.groupingBy(row -> row.get(0))).values().stream()
            .filter(rows -> rows.stream().noneMatch(row -> Row.meansMissing(row.get(3))))
            .map(
                rows ->
                    heading
                        + rows.stream()
                            .map(row -> String.join(",", row))
                            .collect(Collectors.joining(";")))
            .filter(
                table ->
                    node(table).run().warnings().stream()
                        .anyMatch(warning -> warning.contains("looks transposed")))
            .count();
    assertThat(warned).isBetween(least, most);
  }
}
