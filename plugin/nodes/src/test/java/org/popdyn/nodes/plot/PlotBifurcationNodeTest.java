package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popdyn.nodes.plot.Plots.bifurcation;
import static org.popdyn.nodes.plot.Plots.marked;
import static org.popdyn.nodes.plot.Plots.plot;
import static org.popdyn.nodes.plot.Plots.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;

class PlotBifurcationNodeTest {
  /** Logistic growth with a quota h: N = 2 ± √(4 − h). */
  private static final String FOLD =
      "branch,h,kind,N,stable / 1,0,interior,4,true / 1,3,interior,3,true / 1,4,interior,2,"
          + " / 1,3,interior,1,false / 1,0,extinct,0,false";

  private static final String CYCLE =
      "branch,r,kind,period,phase,x,total,stable / 1,1,interior,1,1,5,5,false / 1,3,interior,1,1,5,5,false"
          + " / 2,1,cycle,2,1,4,4,true / 2,1,cycle,2,2,6,6,true / 2,2,cycle,2,1,3,3, / 2,2,cycle,2,2,7,7,"
          + " / 2,3,cycle,2,1,2,2,false / 2,3,cycle,2,2,8,8,false";

  private static List<String> lines(TestRun run) {
    return marked(plot(run), Mark.BRANCH).stream()
        .map(trace -> trace.look().legend() + " " + Plots.points(trace))
        .toList();
  }

  private static List<String> marks(TestRun run, Mark mark) {
    return marked(plot(run), mark).stream()
        .map(trace -> (Plots.points(trace) + " " + trace.label()).strip())
        .toList();
  }

  @Test
  void solidMeetsDashedAtTheFoldAndLiesOnTop() {
    assertThat(lines(bifurcation(FOLD)))
        .containsExactly("interior, unstable 4:2 3:1 0:0", "interior, stable 0:4 3:3 4:2");
    assertThat(marked(plot(bifurcation(FOLD)), Mark.BRANCH))
        .map(trace -> trace.look().style() / Look.COLOURS % Look.PATTERNS)
        .containsExactly(1, 0);
  }

  @Test
  void aChangeOfStabilityIsMarkedWithoutPointsAndHasAValueOnlyIfThatIsKnown() {
    assertThat(marks(bifurcation(FOLD), Mark.START)).containsExactly("4:2 4");
    TestRun coarse = bifurcation("r,N,stable / 1,2,true / 3,4,false");
    assertThat(marks(coarse, Mark.START)).containsExactly("2:3");
    assertThat(lines(coarse)).containsExactly("unstable 2:3 3:4", "stable 1:2 2:3");
  }

  @Test
  void anUndecidedStretchIsNeitherStableNorAChange() {
    TestRun run = bifurcation("r,N,stable / 1,1,true / 2,1, / 3,1, / 4,1,false");
    assertThat(lines(run)).contains("neutral or undecided 2:1 3:1");
    assertThat(marks(run, Mark.START)).isEmpty();
  }

  @Test
  void aLoneRowIsAFilledOrAnOpenDot() {
    TestRun run = bifurcation("branch,r,N,stable / 1,1,2,true / 2,1,3,false");
    assertThat(marks(run, Mark.DOTS)).containsExactly("1:2");
    assertThat(marks(run, Mark.SYMBOLS)).containsExactly("1:3");
  }

  @ParameterizedTest
  @CsvSource({"values, 4:2 fold at 4", "kinds, 4:2 fold", "none, 4:2"})
  void aPointTakesThePlaceOfTheRing(String labels, String expected) {
    TestRun run =
        bifurcation(FOLD).input("points", table("kind,h,N / fold,4,2")).set("labels", labels);
    assertThat(marks(run, Mark.LANDMARKS)).containsExactly(expected);
    assertThat(marks(run, Mark.START)).isEmpty();
  }

  @Test
  void aCycleHasItsOwnColourAndALineAndAMarkForEachPhase() {
    TestRun run = bifurcation(CYCLE).input("points", table("kind,r,branch,x / flip,2,2,3"));
    assertThat(lines(run))
        .contains(
            "2-cycle, stable 1:4 2:3", "2-cycle, stable 1:6 2:7", "2-cycle, unstable 2:7 3:8");
    assertThat(marks(run, Mark.LANDMARKS)).containsExactly("2:3 flip at 2", "2:7");
    assertThat(plot(run).legend())
        .map(look -> look.style() % Look.COLOURS)
        .containsExactly(0, 1, 1, Look.BLACK);
    assertThat(marks(run.set("filter", "period<=1"), Mark.LANDMARKS)).isEmpty();
  }

  @Test
  void aFilterBreaksALineAndDoesNotBridgeTheGap() {
    assertThat(lines(bifurcation(FOLD).set("filter", "h<=3")))
        .containsExactly("interior, unstable 3:1 0:0", "interior, stable 0:4 3:3");
  }

  @ParameterizedTest
  @CsvSource({"N total, N, 0", "a b total, total, 0", "a b, a b, 0", "a b c d e, a b c d, 1"})
  void theVariablesAreGuessed(String columns, String drawn, int warnings) {
    String values = ",1".repeat(columns.split(" ", -1).length);
    TestRun run =
        bifurcation(
            "branch,r,"
                + columns.replace(' ', ',')
                + ",stable,leading_re / 1,1"
                + values
                + ",true,-1");
    assertThat(plot(run).panels())
        .map(panel -> panel.y().label())
        .containsExactly(drawn.split(" ", -1));
    assertThat(run.warnings()).hasSize(warnings);
  }

  @Test
  void aLogarithmicAxisLeavesOutZeroAndSaysSo() {
    TestRun run = bifurcation(FOLD).set("log-y", "true");
    assertThat(lines(run)).contains("interior, unstable 4:2 3:1");
    assertThat(run.warnings()).singleElement().asString().contains("'N'", "logarithmic");
  }

  @Test
  void anEnvelopeIsNotDrawnAcrossValuesAtWhichItsAttractorIsAbsent() {
    String envelope =
        "attractor,h,variable,min,max,mean / 1,1,N,2,6,3 / 1,0,N,1,5,2 / 2,2,N,0,0,0 / 1,3,N,3,7,4 / 1,0,P,8,9,8";
    TestRun run = bifurcation(FOLD).input("envelope", table(envelope)).set("mean", "true");
    assertThat(marks(run, Mark.REGION)).containsExactlyInAnyOrder("0:1 1:2 1:6 0:5 3:3 3:7", "");
    assertThat(marked(plot(run), Mark.LINE).get(0).y()).containsExactly(2, 3, Double.NaN, 4);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aRunAtRestIsADotAndNoPartOfTheBand() {
    String envelope = "h,variable,min,max / 0,N,3,3 / 1,N,2,4 / 2,N,1,5 / 3,N,0,0";
    TestRun run = bifurcation(FOLD).input("envelope", table(envelope));
    assertThat(marks(run, Mark.REGION)).containsExactly("1:2 2:1 2:5 1:4");
    assertThat(marks(run, Mark.DOTS)).containsExactly("0:3 1:2 2:1 3:0", "0:3 1:4 2:5 3:0");
  }

  @Test
  void curvesAreSolidWhereStabilityChanges() {
    TestRun run =
        bifurcation(
            "curve,kind,a,b,frequency,boundary / 1,hopf,0,1,2,true / 1,hopf,2,3,2,true / 1,hopf,4,5,2,false"
                + " / 2,P(1) > 0,0,0,,true / 2,P(1) > 0,1,0,,true");
    assertThat(lines(run))
        .containsExactly(
            "Hopf, no change of stability 3:4 4:5",
            "Hopf, stability changes 0:1 2:3 3:4",
            "P(1) > 0, stability changes 0:0 1:0");
    assertThat(plot(run).panels().get(0).y().label()).isEqualTo("b");
    assertThat(run.input("points", table("kind / fold")).run().warnings())
        .singleElement()
        .asString()
        .contains("only with branches");
  }

  @Test
  void aVariableThatAnotherTableLacksIsWarnedOf() {
    TestRun run =
        bifurcation(FOLD)
            .input("points", table("kind,h / fold,4"))
            .input("envelope", table("h,variable,min,max / 1,P,1,2"));
    assertThat(run.run().warnings())
        .containsExactly(
            "Not all points are marked for 'N', because their table has no such column.",
            "The envelope has no rows for 'N'.");
  }

  @Test
  void emptyPointsAndAnEmptyEnvelopeAreNoFault() {
    TestRun run =
        bifurcation(FOLD)
            .input("points", table("kind,h,N"))
            .input("envelope", table("h,variable,min,max"));
    assertThat(lines(run)).hasSize(2);
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      branch,r,N,stable | title | a | no branches to draw
      curve,kind,a,b,boundary | title | a | only with a second parameter
      time,N / 0,1 | title | a | neither branches nor curves
      equilibrium,N,stable,verdict / 1,1,true,stable | title | a | neither branches nor curves
      kind,r,frequency,direction / fold,1,, | title | a | Give it as 'points'
      attractor,r,variable,min,max / 1,1,N,1,2 | title | a | Give it as 'envelope'
      r,N,stable / 1,2,perhaps | title | a | must hold true or false
      r,stable / 1,true | title | a | the numbers to draw
      r,N,stable / 1,2,true | y | M | no column 'M'
      r,N,stable / 1,0,true | log-y | true | nothing to draw
      r,N,stable / 1,2,true | x-from | 5 | nothing to draw
      curve,a,b,c,boundary / 1,1,2,3,true | y | b,c | Choose one column
      """)
  void aWrongTableIsExplained(String data, String key, String value, String message) {
    assertThatThrownBy(() -> bifurcation(data).set(key, value).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void otherTablesAndLimitsAreCheckedBeforeARun() {
    assertThatThrownBy(bifurcation(FOLD).input("points", table("kind,r / fold,1"))::configure)
        .hasMessageContaining("'points' has no column 'h'");
    assertThatThrownBy(bifurcation(FOLD).input("envelope", table("kind,h / fold,1"))::configure)
        .hasMessageContaining("'envelope' has no column 'variable'");
    assertThatThrownBy(bifurcation(FOLD).set("x-from", "2").set("x-to", "2")::configure)
        .hasMessageContaining("must end above its start");
    assertThatThrownBy(bifurcation(FOLD).set("log-y", "true").set("y-from", "0")::configure)
        .hasMessageContaining("limit above zero");
  }
}
