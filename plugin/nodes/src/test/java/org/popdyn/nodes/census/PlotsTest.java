package org.popdyn.nodes.census;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.census.Census.matrix;
import static org.popdyn.nodes.census.Census.node;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.nodes.TestRun;

/**
 * Plots that come and go. Each has 10 seedlings, of which 3 grow up, and 10 adults with 5 fruits,
 * of which 7 survive: a fertility of 1, and a lambda of 1.
 */
class PlotsTest {
  private static final String HEAD = "plot,year,stage,fate,count,fruits";
  private static final String SHARED = "share-by=fruits|offspring-of=each";
  private static final String STEADY = HEAD + plot("A", 1) + plot("A", 2);

  private static String plot(String name, int year) {
    return ";@seedling,adult,3,0;@seedling,dead,7,0;@adult,adult,7,5;@adult,dead,3,5"
        .replace("@", name + "," + year + ",");
  }

  private static double fertility(TestRun run) {
    return matrix(run, run.outputModel().memberNames().get(0)).split().fertility().rate(1, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "|group-by=year"})
  void aPlotThatIsDroppedOrAddedChangesNothing(String groups) {
    TestRun dropped = node(STEADY + plot("B", 1), SHARED + groups).run();
    assertThat(dropped.outputTable("lambda").numbers("lambda")[0]).isCloseTo(1, within(1e-12));
    assertThat(dropped.warnings().get(0)).contains("no rows at the next census: 'B in 1'");
    TestRun added = node(STEADY + plot("C", 2), SHARED + groups).run();
    assertThat(added.outputTable("lambda").numbers("lambda")[0]).isCloseTo(1, within(1e-12));
    assertThat(added.warnings().get(0)).contains("no rows at the census before: 'C in 2'");
  }

  @Test
  void aPlotThatIsSkippedOnceCountsOnNeitherSide() {
    TestRun run = node(STEADY + plot("A", 3) + plot("B", 1) + plot("B", 3), SHARED).run();
    assertThat(fertility(run)).isCloseTo(1, within(1e-12));
    assertThat(run.warnings()).hasSize(2);
  }

  @Test
  void aPlotInWhichAllDiedStillCountsAndSoDoItsLaterRecruits() {
    String emptied = STEADY + plot("A", 3) + ";B,1,adult,dead,10,5";
    TestRun run = node(emptied + ";B,3,seedling,dead,4,0", SHARED).run();
    assertThat(fertility(run)).isCloseTo(5 * 24 / 150.0, within(1e-12));
    assertThat(run.warnings()).isEmpty();
    assertThat(fertility(node(emptied + plot("B", 3), SHARED).run()))
        .isCloseTo(5 * 20 / 150.0, within(1e-12));
  }

  @Test
  void anEmptyPlotCountsIfTheTableOrTheUserSaysThatItWasSearched() {
    String colonised = STEADY + ";B,2,seedling,dead,10,0";
    assertThat(fertility(node(colonised, SHARED).run())).isCloseTo(1, within(1e-12));
    assertThat(fertility(node(colonised + ";B,1,dead,,1,", SHARED).run()))
        .isCloseTo(2, within(1e-12));
    assertThat(fertility(node(colonised, SHARED + "|same-area=true").run()))
        .isCloseTo(2, within(1e-12));
  }

  @Test
  void theSeedsInAPlotThatIsLeftOutAreLeftOutToo() {
    String bank = SHARED + "|bank=seed|bank-size=100|bank-survival=0.1|seeds-per-fruit=2";
    TestRun run = node(STEADY + plot("B", 1), bank).run();
    assertThat(matrix(run, "pooled").matrix().rate(0, 1))
        .isCloseTo(10 / (50 + 2 * 50.0), within(1e-12));
  }

  @Test
  void plotsUnderAnotherHeadingAreNoticedAndCanBeChosen() {
    for (String other : new String[] {plot("B", 1), plot("C", 2)}) {
      String table = (STEADY + other).replace("plot", "parcel");
      assertThat(node(table, SHARED).run().warnings())
          .singleElement()
          .asString()
          .contains("choose the plot columns");
      assertThat(fertility(node(table, SHARED + "|plot-column=parcel").run()))
          .isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void fruitsThatWereAllInUnvisitedPlotsGiveNoFertilityOfZero() {
    String barren = STEADY.replace(",5", ",0") + plot("B", 1);
    assertThatThrownBy(() -> node(barren, SHARED).run()).hasMessageContaining("no recruits");
  }
}
