package org.popdyn.nodes.census;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.census.Census.matrix;
import static org.popdyn.nodes.census.Census.node;
import static org.popdyn.nodes.census.Census.rows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.port.Port;

class CensusModelNodeTest {
  private static final String PLAIN =
      "stage,fate,offspring;adult,adult,3;adult,dead,1;young,adult,0;young,dead,0";
  private static final String TWO_YEARS =
      "year,stage,fate,offspring;1,young,adult,0;1,young,dead,0;1,adult,adult,4;2,young,adult,0";
  private static final String FRUITS =
      "year,stage,fate,fruits;1,young,adult,1;1,young,dead,1;1,adult,adult,6;2,young,,;2,young,,;2,young,,;2,young,,;2,adult,,";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      stage,fate,offspring;adult,adult,3;adult,dead,1;young,adult,0;young,dead,0 #
      Stage,Next stage,young;adult,Adult,3;adult,DIED,1;young,adult ,0;young,dead,0;,, #
      stage,fate,offspring;adult,adult,3;adult,dead,1;young,adult,0;young,dead,0;dead,dead,0 #
      a,b,c;adult,adult,6;adult,X,2;young,adult,0;young,NA,0 # stage-column=a|fate-column=b|offspring=c|dead=x,NA|offspring-factor=0.5
      stage,fate,count,offspring;adult,adult,5,3;adult,dead,5,1;young,adult,7,0;young,dead,7,0;young,young,0,0 # offspring-of=each
      stage,fate,count,offspring;adult,adult,5,15;adult,dead,5,5;young,adult,7,0;young,dead,7,0 # offspring-of=all
      stage,fate,offspring;adult,adult,4;adult,dead,;young,adult,;young,dead, # missing-offspring=zero
      stage,fate;adult,adult;adult,dead;young,adult;young,dead # rates=breed adult -> young = 2
      """)
  void everyFormOfTheRecordsGivesTheSameMatrixWithoutAWarning(String table, String settings) {
    TestRun run = node(table, settings).run();
    MatrixMember pooled = matrix(run, "pooled");
    assertThat(pooled.states()).containsExactly("young", "adult");
    assertThat(rows(pooled.split().survival())).isDeepEqualTo(new double[][] {{0, 0}, {0.5, 0.5}});
    assertThat(rows(pooled.split().fertility())).isDeepEqualTo(new double[][] {{0, 2}, {0, 0}});
    assertThat(run.published().get("lambda")).isCloseTo((0.5 + Math.sqrt(4.25)) / 2, within(1e-12));
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      ;young,adlut,0 # # 'adlut' (line 6) is no stage in which anybody is recorded, and no word for dead. Did you mean 'adult'?
      ;young,daed,0 # # Did you mean 'dead'?
      ;yuong,dead,0 # stages=young,adult # The stage 'yuong' (line 6) is not in the order of stages
      ;yuong,dead,0 # # no survivor enters 'young', 'yuong'
      ;adult,dead,-1 # # line 6, column 'offspring' is '-1'
      ;adult,dead,many # # line 6, column 'offspring' is 'many'
      ;dead,adult,0 # # But its fate is to be alive
      ;total,dead,0 # # cannot be named 'total'
      ;adult,old,0 # stages=young,adult,old # nobody in 'old' whose fate is known
      ;, , # stages=young,adult,dead # 'dead' is not a stage of living
      ;,, # offspring=yuong=offspring # Did you mean 'young'?
      ;,, # offspring-factor=adult=2 # stages among 'young'
      ;,, # offspring-factor=-1 # 0 or more
      ;,, # rates=young -> adult = 0.2 # is not of the form
      ;,, # rates=survive young -> adult = 2 # from 0 to 1
      ;,, # rates=survive young -> adlut = 0.2 # Did you mean 'adult'?
      ;,, # rates=breed egg -> young = 2 # nobody in 'egg'
      ;,, # group-by=stage # cannot make the groups
      ;,, # share-by=offspring # Choose the column with the year
      ;,, # replicates=10 # at least 40
      """)
  void badInputNamesItsPlaceAndRemedy(String more, String settings, String message) {
    assertThatThrownBy(() -> node(PLAIN + more, settings).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      stage,fate,offspring # no individual with both
      size,fate;a,a # Stage column: Choose
      stage,then;a,a # Fate column: Choose
      stage,fate,count,offspring;a,a,2,1 # Choose whether a row's offspring
      id,stage,fate,n;1,a,a,2 # both a count and the name of an individual
 id,year,stage,offspring;1,1,a,0;1,1,a,0 # recorded twice at one census, in line 2 and line 3
      id,year,stage,offspring;1,1,dead,0;1,2,a,0 # dead in line 2 is alive in line 3
      id,year,stage,offspring;1,spring,a,0 # line 2, column 'year' is 'spring'
      """)
  void aTableThatCannotBeReadSaysWhy(String table, String message) {
    assertThatThrownBy(() -> node(table, "").run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      ;young,,0 # # One row has no fate (line 6)
      ;young,NA,0;young,lost,0 # lost=lost # 2 rows have no fate (the first is line 6)
      ;,adult,9 # # One row has no stage (line 6)
      ;adult,adult,;adult,dead,NA # # 2 rows have nothing in 'offspring'
      ;Young,adult,0;Young,dead,0 # # 'Young' (line 6) is read as 'young'
      """)
  void whatIsUnknownIsLeftOutWithAWarningAndChangesNoRate(
      String more, String settings, String warning) {
    TestRun run = node(PLAIN + more, settings).run();
    assertThat(run.warnings()).singleElement().asString().contains(warning);
    assertThat(run.outputModel()).isEqualTo(node(PLAIN, "").run().outputModel());
  }

  @Test
  void aMisspeltStageOrGroupAndTooMuchSurvivalAreNoticed() {
    assertThat(node(PLAIN + ";adlut,dead,0", "offspring=young=offspring").run().warnings())
        .singleElement()
        .asString()
        .contains("Nobody is born into the stage 'adlut'");
    assertThat(
            node("plot,stage,fate,offspring;n,a,dead,1;N,a,dead,1", "group-by=plot")
                .run()
                .warnings())
        .singleElement()
        .asString()
        .contains("is read as another group");
    assertThat(node(PLAIN, "rates=survive young -> young = 0.6").run().warnings())
        .singleElement()
        .asString()
        .contains("Survival out of 'young' sums to 1.1");
  }

  @Test
  void stagesThatNeverDieAreNamed() {
    TestRun run = node("stage,fate,offspring;j,a,0;a,a,3", "").run();
    assertThat(run.warnings()).singleElement().asString().contains("in 'a' never die");
    assertThat(run.outputTable("lambda").rows().get(0))
        .anyMatch(cell -> cell.contains("never die"));
    assertThat(node("stage,fate,offspring;j,a,0;j,dead,0;a,b,3;b,a,0", "").run().warnings())
        .singleElement()
        .asString()
        .contains("in 'a', 'b' never die");
    assertThat(node(PLAIN, "rates=survive adult -> adult = 1").run().warnings())
        .singleElement()
        .asString()
        .contains("in 'adult' never die");
  }

  @Test
  void countsUnderAnUnusualHeadingAndASkippedCensusAreNoticed() {
    assertThat(node("stage,fate,plants;a,a,30;a,dead,10", "survival-only=true").run().warnings())
        .singleElement()
        .asString()
        .contains("choose the count column from 'plants'");
    assertThat(node("id,year,stage,offspring;1,1,a,1;1,2,dead,;1,4,dead,0", "").run().warnings())
        .singleElement()
        .asString()
        .contains("after the census '2' is longer than usual");
  }

  @Test
  void anEmptyStageIsNeverASilentZero() {
    TestRun aside = node(TWO_YEARS, "group-by=year").run();
    assertThat(matrix(aside, "2").problem()).contains("Nobody in 'adult'", "pooled");
    assertThat(aside.outputTable("lambda").numbers("lambda"))
        .containsExactly(new double[] {2, Double.NaN}, within(1e-12));
    assertThatThrownBy(() -> node(TWO_YEARS, "group-by=year|role=environments").run())
        .hasMessageContaining("Matrix '2'");

    TestRun pooled = node(TWO_YEARS, "group-by=year|empty-stages=pooled").run();
    assertThat(rows(matrix(pooled, "2").matrix())).isDeepEqualTo(new double[][] {{0, 4}, {1, 1}});
    assertThat(pooled.warnings())
        .filteredOn(warning -> !warning.contains("never die"))
        .singleElement()
        .asString()
        .contains("Matrix '2'", "'adult'", "pooled");
    assertThat(pooled.outputTable("counts").rows())
        .contains(
            List.of("2", "2", "adult", "young", "fertility", "4", "1", "4", "pooled"),
            List.of("1", "1", "young", "", "death", "1", "2", "0.5", "observed"));

    TestRun zero = node(TWO_YEARS, "group-by=year|empty-stages=zero").run();
    assertThat(rows(matrix(zero, "2").matrix())).isDeepEqualTo(new double[][] {{0, 0}, {1, 0}});
    assertThat(zero.warnings()).last().asString().contains("taken as 0");
  }

  @Test
  void oneColumnFeedsAnUnseenSeedBankAndAStageOfPlants() {
    TestRun run =
        node(
                PLAIN,
                "offspring=seed=offspring,young=offspring|offspring-factor=seed=10,young=0.25"
                    + "|rates=survive seed -> seed = 0.4, survive seed -> young = 0.1")
            .run();
    assertThat(matrix(run, "pooled").states()).containsExactly("seed", "young", "adult");
    assertThat(rows(matrix(run, "pooled").matrix()))
        .isDeepEqualTo(new double[][] {{0.4, 0, 20}, {0.1, 0, 0.5}, {0, 0.5, 0.5}});
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void recruitsAreSharedInProportionToFruits() {
    for (String groups : List.of("", "|group-by=year")) {
      Model model = node(FRUITS, "share-by=fruits" + groups).run().outputModel();
      assertThat(model.members()).hasSize(1);
      assertThat(rows(((MatrixMember) model.members().get(0)).split().fertility()))
          .isDeepEqualTo(new double[][] {{0.5, 3}, {0, 0}});
    }
    assertThatThrownBy(() -> node(FRUITS, "share-by=fruits|offspring=fruits").run())
        .hasMessageContaining("counted twice");
    assertThatThrownBy(() -> node(FRUITS, "share-by=fruits|bank=seed").run())
        .hasMessageContaining("Seeds in the bank");
  }

  @Test
  void survivorsInTheRecruitStageAreNoRecruits() {
    TestRun run = node(FRUITS.replace("1,young,dead", "1,young,young"), "share-by=fruits").run();
    assertThat(matrix(run, "pooled").split().fertility().rate(1, 0)).isEqualTo(6 * 3 / 8.0);
  }

  @Test
  void recruitsWithoutFruitsAreReported() {
    assertThat(node(FRUITS.replaceAll(",[16];", ",0;"), "share-by=fruits").run().warnings())
        .anyMatch(warning -> warning.contains("4 new in 'young', but nobody bore fruit"));
  }

  @Test
  void aPlotWithoutRowsHadNoRecruitsOnlyIfAllItsPlantsDied() {
    TestRun run =
        node(
                "plot,year,stage,fate,fruits;gone,1,a,dead,2;skipped,1,a,a,2;seen,1,a,dead,2;seen,2,a,dead,0",
                "share-by=fruits|group-by=plot,year")
            .run();
    assertThat(matrix(run, "gone/1").matrix().rate(0, 0)).isZero();
    assertThat(matrix(run, "gone/1").problem()).isNull();
    assertThat(matrix(run, "seen/1").matrix().rate(0, 0)).isEqualTo(1);
    assertThat(matrix(run, "skipped/1").problem()).contains("No next census");
  }

  @Test
  void aCensusBeforeAGapHasNoRecruitsAndIsNoAlternative() {
    assertThat(
            node(
                    "year,stage,fate,fruits;1,a,dead,1;2,a,dead,1;4,a,dead,1;5,a,dead,1",
                    "share-by=fruits|group-by=year|role=environments")
                .run()
                .outputModel()
                .memberNames())
        .containsExactly("1", "4");
  }

  @Test
  void withoutAFateColumnFatesAreLookedUpAtTheNextCensus() {
    TestRun run =
        node(
                "plot,tag,year,stage,offspring;n,1,1,young,0;n,1,2,adult,3;n,1,3,adult,2;s,1,1,young,0;s,1,2,dead,;"
                    + "s,2,1,adult,1;s,2,2,dead,;s,3,1,young,0",
                "")
            .run();
    assertThat(run.outputModel()).isEqualTo(node(PLAIN, "").run().outputModel());
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("One row has no record at the next census (line 9)");
  }

  @Test
  void numberedStagesAndGroupsGoBySize() {
    TestRun run =
        node(
                "year,stage,fate,offspring;10,10,0,1;10,9,10.0,0;9,10,0,1;9,9,10,0",
                "dead=0|group-by=year")
            .run();
    assertThat(run.outputModel().memberNames()).containsExactly("9", "10");
    assertThat(matrix(run, "9").states()).containsExactly("9", "10");
  }

  @Test
  void stagesAreForetoldOnlyIfTheyAreListed() {
    assertThat(node(PLAIN, "").configure().model(Port.MODEL).states()).isNull();
    assertThat(node(PLAIN, "stages=young,adult").run().configure().model(Port.MODEL).states())
        .containsExactly("young", "adult");
  }
}
