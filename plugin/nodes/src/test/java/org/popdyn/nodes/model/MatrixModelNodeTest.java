package org.popdyn.nodes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Table;

class MatrixModelNodeTest {
  private static final double[][] YOUNG_AND_ADULT = {{0, 2}, {0.3, 0.5}};
  private static final String TWO_SEASONS =
      "season,from,to,A;wet,y,a,0.5;wet,a,y,2;dry,y,y,0.1;dry,a,a,0.9";

  private static TestRun node(String lines) {
    return new TestRun(new MatrixModelNode())
        .input("data", TestTable.parse(lines.replace(';', '\n')));
  }

  private static MatrixMember first(TestRun run) {
    return (MatrixMember) run.outputModel().members().get(0);
  }

  private static double[][] rows(SparseMatrix matrix) {
    double[][] rows = new double[matrix.size()][matrix.size()];
    matrix.forEach((from, to, rate) -> rows[to][from] = rate);
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "to_stage,young,adult;young,0,2;adult,0.3,0.5",
        "to_stage,young,adult;adult,0.3,0.5;young,0,2",
        "young,adult;0,2;0.3,0.5",
        ",young,adult;Young,-,2;ADULT,0.3,0.5;,,",
        "from_stage,young,adult;young,0,0.3;adult,2,0.5",
        "from_stage,to_stage,A;young,adult,0.3;adult,young,2;adult,adult,0.5",
        "To,From,per head;adult,young,0.3;young,adult,2;adult,adult,0.5",
        "from,to,U,F;young,adult,0.3,0;adult,young,0,2;adult,adult,0.5,0"
      })
  void everyLayoutGivesTheSameMatrixWithoutAWarning(String table) {
    TestRun run = node(table).run();
    assertThat(first(run).states()).containsExactly("young", "adult");
    assertThat(rows(first(run).matrix())).isDeepEqualTo(YOUNG_AND_ADULT);
    assertThat(run.warnings()).isEmpty();
  }

  @Property(seed = "11", tries = 60)
  void theOrderOfRowsDoesNotMatterInEitherLayout(
      @ForAll @IntRange(min = 2, max = 12) int size, @ForAll long seed) {
    Random random = new Random(seed);
    double[][] truth = new double[size][size];
    List<String> wide = new ArrayList<>();
    List<String> listed = new ArrayList<>();
    StringBuilder heading = new StringBuilder("to_stage");
    for (int to = 0; to < size; to++) {
      StringBuilder line = new StringBuilder().append(to + 1);
      heading.append(',').append(to + 1);
      for (int from = 0; from < size; from++) {
        truth[to][from] = random.nextDouble();
        line.append(',').append(truth[to][from]);
        listed.add((from + 1) + "," + (to + 1) + "," + truth[to][from]);
      }
      wide.add(line.toString());
    }
    Collections.shuffle(wide, random);
    Collections.shuffle(listed, random);
    for (String table :
        List.of(heading + ";" + String.join(";", wide), "from,to,A;" + String.join(";", listed))) {
      assertThat(rows(first(node(table).run()).matrix())).isDeepEqualTo(truth);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      stage,y,a;y,0,2 | not square: it has 1 row and 2 stage columns
      stage,y,a,soil;y,0,2,wet;a,0.3,0.5,dry | There is no row for 'soil'
          stage,y,a;y,0,2;a,0.3,0.5;Sum,0.3,2.5 | There is no column for 'Sum'
          y,a;0,2;0.3,0.5;0,2;0.3,0.5 | needs a column 'matrix'
      stage,y,a;y,0,2;a,-0.3,0.5 | from 'y' to 'a' (line 3, column 'y') is negative
      stage,y,a;y,0,two;a,0.3,0.5 | from 'a' to 'y' (line 2, column 'a') is 'two', which is not a number
      stage,y,a;y,0,NA;a,0.3,0.5 | (line 2, column 'a') is missing
      stage,y,a;y,0,Inf;a,0.3,0.5 | (line 2, column 'a') is 'Inf'
      y,a;0,2;O.3,0.5 | line 3, column 'y' is 'O.3'
      stage,young,adult;young,0,2;adlut,0.3,0.5 | 'adlut' (line 3) has no column. Did you mean 'adult'?
      stage,y,a;y,0,2;y,0.3,0.5 | 'y' has two rows: line 2 and line 3
      stage,y,total;y,0,2;total,0.3,0.5 | cannot be named 'total'
      from,to,A;y,a,0.3;y,a,0.4 | given twice, in line 2 and line 3
      from,to,A;y,a, | (line 2, column 'A') is missing
      from,to,A;,a,0.3 | column 'from' of line 2 is missing
      from,to,mean,sd;y,a,0.3,0.1 | Choose the column with the rates
      from/to,y,a;y,0,0.3;a,0.9,0.5 | Choose the orientation
          from,to,A | no rows
      """)
  void badInputNamesItsPlace(String table, String message) {
    assertThatThrownBy(() -> node(table).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      stage,y,a;y,,2;a,0.3,0.5 | (line 2, column 'y') is empty and was read as 0
      stage,y,a;y,0,0.3;a,2,0.5 | looks transposed
      stage,y,a;y,0,2;a,0.3,1 | Individuals in 'a' never die out
      stage,y,j,a;y,0,0,2;j,0.3,0.6,0;a,0,0.7,0.5 | Survival out of 'j' sums to 1.3
      stage,y,a;one,0,2;two,0.3,0.5 | No row is named like a column
      from,to,A;y,adult,0.3;adult,y,2;adult,adlut,0.5 | No row leads out of the stage 'adlut'
      site,from,to,A;north,y,a,0.3;North.,a,y,2 | read as one: 'North.' as 'north'
          site,from,to,A;north,y,a,0.3;north,a,y,2;nroth,a,a,0.5;north,y,y,0 | 'nroth' (line 4) is read as another
          from,to,A,U,F;y,a,0.3,0.3,0;a,y,2,0,1 | its parts sum to 1. The rate is used
      """)
  void whatIsDoubtfulGetsOneWarning(String table, String warning) {
    assertThat(node(table).run().warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void theOrientationCanBeChosen() {
    TestRun run = node("stage,young,adult;young,0,0.3;adult,2,0.5").set("orientation", "rows-from");
    assertThat(rows(first(run.run()).matrix())).isDeepEqualTo(YOUNG_AND_ADULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  id,y,a;y,0,0.3;a,0.9,0.5 | auto | The row IDs do not say which way
  id,y,a;adults,0,2;young,0.3,0.5 | auto | No row is named like a column
  id,y,a;y,0,0.3;a,0.9,0.5 | columns-from |
  id,y,a;a,0.3,0.5;y,0,2 | auto |
  id,y,a;Row0,0,0.3;Row1,0.9,0.5 | auto |
  """)
  void rowIdsThatLeaveADoubtGetAWarning(String lines, String orientation, String warning) {
    Table table = TestTable.parse(lines.replace(';', '\n')).withFirstColumnAsIds();
    assertThat(
            new TestRun(new MatrixModelNode())
                .input("data", table)
                .set("orientation", orientation)
                .run()
                .warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(message -> message.startsWith(warning));
  }

  @Test
  void aSettingOfTheOtherLayoutIsNotIgnored() {
    assertThatThrownBy(() -> node(TWO_SEASONS).set("orientation", "rows-from").run())
        .hasMessageContaining("in the long layout");
    assertThatThrownBy(() -> node("y,a;0,2;0.3,0.5").set("stages", "a, y").run())
        .hasMessageContaining("in the wide layout");
  }

  @Test
  void theAdviceForAnAlphabeticalTableWorks() {
    String table = "from,to,A;adult,adult,0.8;adult,egg,20;egg,juvenile,0.1;juvenile,adult,0.3";
    assertThat(node(table).run().warnings())
        .singleElement()
        .asString()
        .contains("name the offspring stages");
    assertThat(node(table).set("offspring", "egg").run().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site,year,from,to,A;n,1,a,a,0.5;n,2,a,a,0.6;s,1,a,a,0.7",
        "site,year,class of age,a;n,1,a,0.5;n,2,a,0.6;s,1,a,0.7"
      })
  void siteAndYearTogetherNameAMatrix(String table) {
    assertThat(node(table).run().outputModel().memberNames()).containsExactly("n/1", "n/2", "s/1");
    assertThat(node(table).set("matrix-column", "year, site").run().outputModel().memberNames())
        .containsExactly("1/n", "2/n", "1/s");
  }

  @Test
  void namedParentsSeparateASeedBankFromFertility() {
    TestRun run = node("stage,seed,plant;seed,0.4,20;plant,0.1,0.5").set("parents", "plant").run();
    assertThat(rows(first(run).split().fertility()))
        .isDeepEqualTo(new double[][] {{0, 20}, {0, 0}});
    assertThat(rows(first(run).split().survival()))
        .isDeepEqualTo(new double[][] {{0.4, 0}, {0.1, 0.5}});
  }

  @Test
  void stagesInCellsAreUnknownUntilTheyAreListed() {
    assertThat(node(TWO_SEASONS).configure().model(Port.MODEL).states()).isNull();
    assertThat(node(TWO_SEASONS).set("stages", "a, y").run().configure().model(Port.MODEL).states())
        .containsExactly("a", "y");
  }

  @Test
  void seasonsTakeTheGivenOrderAndNoneMayBeLeftOut() {
    TestRun run = node(TWO_SEASONS).set("role", "seasons");
    assertThat(run.set("seasons", "dry, wet").run().outputModel().memberNames())
        .containsExactly("dry", "wet");
    assertThatThrownBy(() -> run.set("seasons", "dry").run()).hasMessageContaining("lacks 'wet'");
  }

  @Test
  void aBadMatrixIsSetAsideInABatchButSpoilsAYear() {
    String table = "site,stage,y,a;north,y,0,2;north,a,NA,0.5;south,y,0,2;south,a,0.3,0.5";
    TestRun batch = node(table).run();
    assertThat(first(batch).problem()).contains("line 3");
    assertThat(batch.warnings()).singleElement().asString().startsWith("Matrix 'north'");
    assertThat(rows(((MatrixMember) batch.outputModel().member("south")).matrix()))
        .isDeepEqualTo(YOUNG_AND_ADULT);
    assertThatThrownBy(() -> node(table).set("role", "seasons").run())
        .hasMessageContaining("Matrix 'north'");
  }

  @Test
  void theCompadreSampleIsReadWholeWithItsFiveIncompleteMatricesMarked() {
    Model model =
        new TestRun(new MatrixModelNode())
            .input("data", TestTable.shared("compadre_sample.csv"))
            .run()
            .outputModel();
    assertThat(model.members())
        .hasSize(299)
        .filteredOn(member -> ((MatrixMember) member).problem() != null)
        .hasSize(5);
    assertThat(ModelFile.read(ModelFile.archive(model))).isEqualTo(model);
  }
}
