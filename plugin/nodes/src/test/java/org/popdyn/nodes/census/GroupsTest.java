package org.popdyn.nodes.census;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.census.Census.matrix;
import static org.popdyn.nodes.census.Census.node;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.nodes.TestRun;

/**
 * Which group gets which recruits. Of the seedlings 30% grow up, and 70% of ten adults with 5
 * fruits survive, so a fertility f gives a lambda of (0.7 + sqrt(0.49 + 1.2 f)) / 2.
 */
class GroupsTest {
  private static final String HEAD = "plot,year,kind,stage,fate,count,fruits";
  private static final String SHARED = "share-by=fruits|offspring-of=each";
  private static final String BY_KIND = SHARED + "|group-by=kind";
  private static final String BANK = "|bank=seed|bank-size=100|bank-survival=0.1|seeds-per-fruit=2";
  private static final String WEATHER =
      HEAD + plot("A,1,wet", 10) + plot("A,2,wet", 10) + plot("A,3,dry", 210) + plot("A,4,dry", 10);
  private static final String FIRES =
      HEAD
          + (plot("A,1,burnt", 10) + plot("B,1,unburnt", 20))
          + (plot("A,2,unburnt", 20) + plot("B,2,burnt", 10))
          + (plot("A,3,burnt", 10) + plot("B,3,unburnt", 20));

  private static String plot(String cells, int seedlings) {
    return (";@seedling,adult,%d,0;@seedling,dead,%d,0;@adult,adult,7,5;@adult,dead,3,5")
        .formatted(seedlings * 3 / 10, seedlings * 7 / 10)
        .replace("@", cells + ",");
  }

  private static String withoutPlots(String table) {
    return table.replace("plot,", "").replaceAll(";[AB],", ";");
  }

  private static double fertility(TestRun run, String group) {
    return matrix(run, group).split().fertility().rate(1, 0);
  }

  private static void assertLambdas(TestRun run, double... expected) {
    assertThat(run.outputTable("lambda").numbers("lambda"))
        .containsExactly(expected, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "|same-area=true"})
  void theLastWetYearKeepsTheRecruitsOfTheFirstDryOne(String area) {
    for (String table : List.of(WEATHER, withoutPlots(WEATHER))) {
      TestRun run = node(table, BY_KIND + area).run();
      assertLambdas(run, 1, 2.2);
      double[] counts = run.outputTable("counts").numbers("count");
      assertThat(counts[counts.length - 1]).as("wet recruits").isCloseTo(220, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "|same-area=true"})
  void plotsThatAreBurntInTurnKeepTheirRecruits(String area) {
    TestRun run = node(FIRES, BY_KIND + area).run();
    assertLambdas(run, 1.2, 1);
    assertThat(run.warnings()).isEmpty();
    String parcels = FIRES.replace("plot", "parcel");
    assertLambdas(node(parcels, BY_KIND + area + "|plot-column=parcel").run(), 1.2, 1);
  }

  @Test
  void theBankAndTheBootstrapTakeTheSameRecruits() {
    TestRun banked = node(FIRES, BY_KIND + BANK).run();
    assertThat(matrix(banked, "burnt").matrix().rate(0, 1)).isCloseTo(40 / 400.0, within(1e-12));
    assertThat(matrix(banked, "unburnt").matrix().rate(0, 1)).isCloseTo(20 / 400.0, within(1e-12));
    // Nobody survives, so lambda is a Poisson count of mean 400 over 100 parents.
    TestRun annual =
        node(
                HEAD + ";A,1,wet,a,dead,100,1;A,2,dry,a,dead,400,1;A,3,wet,a,dead,100,1",
                BY_KIND + "|replicates=4000")
            .run();
    assertLambdas(annual, 0.25, 4);
    assertThat(annual.outputTable("lambda").numbers("std_error")[1]).isCloseTo(0.2, within(0.01));
  }

  @Test
  void sitesKeepTheirRecruitsThoughTheirPlotsHaveTheSameNames() {
    String table =
        HEAD.replace("kind", "site")
            + (plot("A,1,north", 20) + plot("A,1,south", 10))
            + (plot("A,2,north", 20) + plot("A,2,south", 10));
    for (String more : List.of("", "|plot-column=plot", "|same-area=true")) {
      TestRun run = node(table, SHARED + "|group-by=site" + more).run();
      assertLambdas(run, 1.2, 1);
      assertThat(run.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "|same-area=true"})
  void groupsThatShareAPlotGetANoteUntilTheyAreNamedAsPlaces(String area) {
    String table =
        HEAD + plot("A,1,x", 20) + plot("A,1,y", 10) + plot("A,2,x", 20) + plot("A,2,y", 10);
    TestRun run = node(table, BY_KIND + area).run();
    assertLambdas(run, 1.2, 1);
    assertThat(run.warnings().get(0))
        .contains("'kind' has both 'x' and 'y' in the plot 'A' at the census 1", "'plot', 'kind'");
    assertThat(run.outputTable("lambda").rows())
        .allMatch(row -> row.toString().contains("whose fruits"));
    assertThat(node(table, BY_KIND + area + "|plot-column=plot,kind").run().warnings()).isEmpty();
    assertThat(node(withoutPlots(FIRES), BY_KIND + area).run().warnings().get(0))
        .contains("a treatment that moves");
  }

  @Test
  void anEmptyPlotWhoseGroupIsUnknownIsLeftOutUntilARowTellsIt() {
    String table = FIRES + ";C,1,unburnt,adult,dead,1,5;C,3,unburnt,seedling,dead,10,0";
    TestRun unknown = node(table, BY_KIND).run();
    assertThat(fertility(unknown, "burnt")).isCloseTo(2, within(1e-12));
    assertThat(unknown.warnings()).hasSize(2).allMatch(each -> each.contains("unknown: 'C in 3'"));
    TestRun told = node(table + ";C,2,burnt,dead,,1,", BY_KIND).run();
    assertThat(fertility(told, "burnt")).isCloseTo(2.5, within(1e-12));
    assertThat(told.warnings()).isEmpty();
  }

  @Test
  void anEmptyPlotSharesTheFireOfItsSite() {
    String table =
        FIRES.replace("plot", "site,plot").replaceAll(";([AB]),", ";$1,p,")
            + ";B,q,1,unburnt,adult,dead,1,5;B,q,3,unburnt,seedling,dead,10,0";
    TestRun run = node(table, BY_KIND).run();
    assertThat(fertility(run, "burnt")).isCloseTo(2.5, within(1e-12));
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"year,label", "plot,patch", "'plot,year','patch,label'"})
  void anotherNameForTheYearOrThePlotChangesNothing(String usual, String other) {
    for (int seed = 0; seed < 20; seed++) {
      String table = randomStudy(new Random(seed));
      for (String more : List.of("", "|same-area=true", BANK, BANK + "|same-area=true")) {
        String settings = SHARED + more + "|empty-stages=pooled|replicates=40|group-by=";
        TestRun expected = node(table, settings + usual).run();
        TestRun actual = node(table, settings + other).run();
        assertThat(actual.outputModel()).as(table).isEqualTo(expected.outputModel());
        for (String output : List.of("lambda", "counts")) {
          assertThat(actual.outputTable(output).rows())
              .as(table)
              .isEqualTo(expected.outputTable(output).rows());
        }
      }
    }
  }

  /** Plots other than the first are skipped, die out and are colonised at random. */
  private static String randomStudy(Random random) {
    StringBuilder table = new StringBuilder("plot,patch,year,label,stage,fate,count,fruits");
    for (String plot : List.of("A", "B", "C", "D")) {
      for (int year = 1; year <= 5; year++) {
        String cells = plot + "," + plot + "," + year + "," + year;
        table.append(
            switch (plot.equals("A") ? 0 : random.nextInt(5)) {
              case 0, 1 -> plot(cells, 10 * (1 + random.nextInt(5)));
              case 2 -> ";" + cells + ",seedling,dead," + (1 + random.nextInt(9)) + ",0";
              default -> "";
            });
      }
    }
    return table.toString();
  }

  @Test
  void pooledSeasonsAreNoticed() {
    String table =
        "year,season,stage,fate,offspring;1,summer,a,a,3;1,summer,a,dead,1;1,winter,a,a,0;1,winter,a,dead,0";
    for (String settings : List.of("", "group-by=year")) {
      assertThat(node(table, settings).run().warnings())
          .singleElement()
          .asString()
          .contains("'summer', 'winter' are pooled", "a matrix for each 'season'");
    }
    assertThat(node(table, "group-by=season").run().warnings()).isEmpty();
    assertThat(node(table.replace("1,winter", "2,winter"), "").run().warnings()).isEmpty();
  }

  @Test
  void seasonsShareRecruitsOnlyIfEachHasItsOwnCensus() {
    String head = "census,season,stage,fate,count,fruits";
    String settings = SHARED + "|group-by=season";
    assertLambdas(
        node(head + plot("1,s", 10) + plot("2,w", 20) + plot("3,s", 10), settings).run(), 1.2, 1);
    assertThatThrownBy(
            () -> node(head + plot("1,s", 10) + plot("1,w", 20) + plot("2,s", 10), settings).run())
        .hasMessageContaining("numbers the censuses of all seasons");
  }
}
