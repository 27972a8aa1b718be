package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Surface;

class PlotAgeNodeTest {
  private static final String SEXES =
      "time,age,female,male / 1,0,4,2 / 1,2,2,0 / 5,0,8,4 / 5,2,0,4";
  private static final String DATED =
      "time,a,b,total,date / 0,1,2,3,2020-01-01 / 0.5,2,2,4,2020-07-02T12:00 / 1,3,2,5,2021-01-01";

  private static Surface surface(TestRun run) {
    return Plots.plot(run).panels().get(0).surface();
  }

  @Test
  void manyTimesGiveAHeatMapThatHoldsEveryValue() {
    TestRun run = Ages.of(Ages.density((t, a) -> 1 + t + 10 * a, 2, 2, 0, 1, 2, 3, 4, 5, 20));
    Plot plot = Plots.plot(run);
    Surface surface = plot.panels().get(0).surface();
    assertThat(surface.x()).containsExactly(0, 1, 2, 3, 4, 5, 20);
    assertThat(surface.y()).containsExactly(0, 1, 2);
    assertThat(surface.value(6, 1)).isEqualTo(31);
    assertThat(surface.key()).isEqualTo(new Surface.Key("density per unit of age", false, 0, 41));
    assertThat(plot.note()).contains("unevenly spaced");
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void rowsMayComeInAnyOrder() {
    TestRun run = Ages.of("age,n,time / 2,4,9 / 0,1,3 / 0,3,9 / 2,2,3").set("kind", "heat");
    assertThat(surface(run).values()).containsExactly(1, 2, 3, 4);
  }

  @Test
  void aDyingCohortDoesNotUseUpTheColours() {
    String table = Ages.density((t, a) -> 3 * Math.exp(-a * a), 20, 20, 0, 1);
    Plot plot = Plots.plot(Ages.of(table).set("kind", "heat"));
    assertThat(plot.panels().get(0).surface().key())
        .isEqualTo(new Surface.Key("density per unit of age", true, 1e-6, 3));
    assertThat(plot.note()).contains("palest colour");
    assertThat(surface(Ages.with("kind=heat; scale=log; lowest=0.5", Ages.of(table))).key().least())
        .isEqualTo(0.5);
    assertThat(surface(Ages.with("kind=heat; scale=linear", Ages.of(table))).key().log()).isFalse();
  }

  @Test
  void populationsShareTheirColoursOnlyIfTheyAreAlikeInSize() {
    Plot alike = Plots.plot(Ages.of(SEXES).set("kind", "heat"));
    assertThat(Ages.titles(alike)).containsExactly("female", "male");
    assertThat(alike.panels()).extracting(p -> p.surface().key().most()).containsExactly(8.0, 8.0);
    Plot apart =
        Plots.plot(Ages.of("time,age,prey,lynx / 0,0,900,2 / 0,1,500,1").set("kind", "heat"));
    assertThat(apart.panels())
        .extracting(p -> p.surface().key().most())
        .containsExactly(900.0, 2.0);
    assertThat(apart.note()).contains("own colour scale");
  }

  @Test
  void chosenTimesGiveProfiles() {
    String table = Ages.density((t, a) -> 1 + t + a, 1, 1, 0, 0.1 + 0.2, 1 / 3.0, 1, 2, 3, 4, 5);
    Plot plot = Plots.plot(Ages.of(table).set("times", "4,0.3,0.3333333"));
    assertThat(Plots.legend(plot)).containsExactly("time 4", "time 0.3", "time 0.3333333");
    assertThat(plot.traces().get(0).y()).containsExactly(5, 6);
  }

  @Test
  void profilesOfVeryDifferentHeightsAreLogarithmicAndSayWhatIsLeftOut() {
    Plot plot = Plots.plot(Ages.of("time,age,n / 0,0,1 / 0,1,0 / 9,0,1000 / 9,1,500"));
    assertThat(plot.panels().get(0).y().log()).isTrue();
    assertThat(plot.note()).contains("breaks off");
  }

  @Test
  void sharesOfADensityIntegrateToOne() {
    Plot plot = Plots.plot(Ages.with("kind=profiles; show=shares; times=1", Ages.of(SEXES)));
    assertThat(plot.traces().get(0).y()).containsExactly(4 / 6.0, 2 / 6.0);
    assertThat(plot.traces().get(1).y()).containsExactly(1, 0);
  }

  @Test
  void twoSexesStandBackToBack() {
    Plot plot = Plots.plot(Ages.of(SEXES));
    assertThat(Ages.titles(plot)).containsExactly("time 1", "time 5");
    assertThat(plot.x().mirrored()).isTrue();
    assertThat(plot.traces().get(0).x()).containsExactly(-4, -2);
    assertThat(plot.traces().get(1).x()).containsExactly(2, 0);
    assertThat(Plots.legend(Plots.plot(Ages.of(SEXES).set("opposite", "female"))))
        .containsExactly("male", "female");
  }

  @Test
  void tickingAllColumnsMakesNoPopulationOfTheTimeOrTheAge() {
    assertThat(Plots.legend(Plots.plot(Ages.of(SEXES).set("columns", "time,age,female,male"))))
        .containsExactly("female", "male");
  }

  @Test
  void theSharesOfAPyramidKeepTheRatioOfItsSides() {
    Plot plot = Plots.plot(Ages.of("time,f_a,m_a,total / 0,3,1,4 / 1,100,300,400"));
    assertThat(plot.x().label()).isEqualTo("share of individuals");
    assertThat(plot.traces())
        .extracting(trace -> trace.x()[0])
        .containsExactly(-0.75, 0.25, -0.25, 0.75);
  }

  @Test
  void aDensityCanBeCountedInClasses() {
    Plot plot = Plots.plot(Ages.of(Ages.density((t, a) -> a, 5, 7, 0)).set("class-width", "2"));
    assertThat(plot.panels().get(0).y().names()).containsExactly("0–2", "2–4", "4–5");
    assertThat(plot.traces().get(0).x()).containsExactly(new double[] {2, 6, 4.5}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      female_young,male_young,female_old,male_old # # young, old # -1 -3 2 4
      J1F,J2F,J1M,J2M # # J1, J2 # -1 -2 3 4
      f1,f2,m2,m3 # # 1, 2, 3 # -1 -2 0 0 3 4
      f1,m1,F1,M1 # # f1 | m1, F1 | M1 # -1 -3 2 4
      a,b,c,d # opposite=d,c # a | d, b | c # -1 -2 4 3
      a,b,c,d # columns=b; opposite=c # b | c # -2 3
      F1,F2,M3,M4 # # F1, F2, M3, M4 # 1 2 3 4
      fry,mature,form,fem # # fry, mature, form, fem # 1 2 3 4
      """)
  void classesFindTheirSides(String columns, String settings, String rows, String values) {
    Plot plot = Plots.plot(Ages.with(settings, Ages.of("time," + columns + " / 0,1,2,3,4")));
    assertThat(String.join(", ", plot.panels().get(0).y().names())).isEqualTo(rows);
    assertThat(
            plot.traces().stream()
                .flatMapToDouble(t -> Arrays.stream(t.x()))
                .mapToObj(x -> Numbers.exact(x + 0.0)))
        .containsExactly(values.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time,a,b,total,ratio / 0,1,2,3,-1 / 1,2,5,7,-2 | a b |
      time,a,b,shot,total / 0,1,2,0,3 / 1,2,5,4,7 | a b |
      time,a,b,a_taken,total / 0,1,2,0,3 / 1,2,5,0,7 | a b |
      time,a,b,c,old,total / 0,1,2,4,6,7 / 1,2,5,3,8,10 / 2,1,1,1,2,3 | a b c |
      time,Total,a,b / 0,3,1,2 / 1,7,2,5 | a b |
      time,date,a,T,total / 0,43905,1,2,3 | a T |
      matrix,time,a,b,c,total,problem / x,0,1,,2,3, / x,1,2,,5,7, | a c |
      time,a,b,seeds,total / 0,1,2,9,3 / 1,2,5,4,7 | a b | and not 'seeds', as they add up to the total
      time,a,b,N / 0,1,2,3 / 1,2,5,7 / 2,4,4,8 | a b | and not 'N'
      time,a,b,c / 0,1,2,3 | a b c | taken to be 'a', 'b', 'c'
      time,egg,a,b,total / 0,9,1,2,3 | egg a b | taken to be 'egg', 'a', 'b'
      """)
  void aGuessOfTheClassesIsSilentOnlyIfTheTotalBearsItOut(
      String table, String classes, String warning) {
    TestRun run = Ages.of(table);
    assertThat(Plots.plot(run).panels().get(0).y().names()).containsExactly(classes.split(" "));
    assertThat(run.warnings()).hasSize(warning == null ? 0 : 1).allMatch(w -> w.contains(warning));
  }

  @Test
  void aTableOfStagesShowsItsStableStructure() {
    Plot plot =
        Plots.plot(
            Ages.of("matrix,stage,stable_stage,reproductive_value / A,young,0.7,1 / A,old,0.3,5"));
    assertThat(plot.panels().get(0).y().names()).containsExactly("young", "old");
    assertThat(plot.traces().get(0).x()).containsExactly(0.7, 0.3);
  }

  @Test
  void datesServeAsTime() {
    Plot plot = Plots.plot(Ages.of(DATED).set("times", "2020-07-02, 1"));
    assertThat(Ages.titles(plot)).containsExactly("2020-07-02 12:00", "time 1");
    assertThat(plot.traces().get(0).x()).containsExactly(2, 2);
    Plot calendar = Plots.plot(Ages.with("kind=heat; time=date", Ages.of(DATED)));
    assertThat(calendar.x().dates()).isTrue();
    assertThat(calendar.panels().get(0).y().names()).containsExactly("a", "b");
    assertThat(calendar.panels().get(0).surface().x()).containsExactly(18262, 18445.5, 18628);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time,age,n / 0,1,1 / 0,2,2 / 0,3+,2 | kind=heat | 3+
      time,age,n / 0,calf,1 / 0,1,2 / 0,2,2 | kind=heat | calf
      time,age,n / 0,calf,1 / 0,1,2 / 0,2,2 / 1,calf,1 / 1,1,2 / 1,2,2 | kind=heat | calf
      time,age,n / 0,1,1 / 0,2,2 / 0,2b,2 | kind=heat; layout=long | 2b
      """)
  void aClassMayStandAmongNumberedAges(String table, String settings, String name) {
    Plot plot = Plots.plot(Ages.with(settings, Ages.of(table)));
    assertThat(plot.panels().get(0).y().names()).containsExactlyInAnyOrder("1", "2", name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time,age,n / 0,0,1 / 0,1, / 0,2,1 | | Cells of 'n' are missing, first in line 3
      time,age,n / 0,0,1 / 0,1,2 / 1,0,1 | | no row for time 1 and age 1
      time,age,n / 0,0,1 / 0,1,2 / ,2,1 | | 1 value of 'time' in the data is not drawn
      time,age,n / 0,0,1 / 0,1,-1e-12 | | just below zero
      time,a,b,N / 0,1,2,3 / 1,2,5,7 / 2,4,4,8 | columns=a,b,N | count twice: 'N'
      time,age,n / 0,0,1 / 0,1,2 | class-ends=included | no effect without a table of observations
      """)
  void whatIsDoubtfulIsSaid(String table, String settings, String warning) {
    assertThat(Ages.with(settings, Ages.of(table)).run().warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time,a / 1,1 / 5,1 / 20,1 | times=7 | no time 7. The nearest are 5 and 20
      time,a / 1,1 / 5,1 / 20,1 | times=21 | It runs from 1 to 20
      time,a / 2000,1 / 2000.001,1 | times=2000.0005 | The data has no time
      time,a / 1,1 | times=2020-01-01 | the data has no dates
      date,a / 2020-01-01,1 | times=3 | holds dates, and 3 is none
      time,age,n / 0,0,1 / 0,1,-0.2 | | holds -0.2 in line 3, but a count or density cannot be negative
      time,age,n / 0,0,1 / 0,-1,2 | | holds -1 in line 3, which is no age
      time,age,n / 0,0,1 / 0,0.3o,2 / 0,1,2 | | holds '0.3o' in line 3, which is no age
      time,age,n / 0,0,1 / 0,1,2 / 1,0,1 / 1,l,2 | | holds 'l' in line 5, which is no age
      time,age,n / 0,0,1 / 0,1,Inf | columns=n | beyond 1e300 in line 3
      time,a,b / 0,1,2 / 1,2,3 / 2,3,4o | | line 4 holds '4o'
      time,a,b / 0,1 500,2 / 1,1 600,3 | | line 2 holds '1 500'
      time,age,n / 0,0,1 / 0,1,2 / 0,1,3 | | time 0 and age 1 for a second time in line 4
      matrix,time,a / x,0,1 / y,0,2 | | as in matrix=y
      time,age,n / 0,0,1 / 1,1,2 / 2,2,3 | | the same ages or classes at every time
      time,age,n / 0,0,1 / 1,0,2 | | at least two ages
      time,a,total / 0,1,1 | columns=a,total | A total is no class
      time,total / 0,1 | | a total is none
      time,age,a,b,c / 0,0,1,1,1 / 0,1,1,1,1 | kind=pyramid | A pyramid has two sides
      time,a,b,c / 0,1,1,1 | opposite=c | both sides need as many
      time,a,b / 0,1,1 | class-width=2 | in classes already
      time,age,n / 0,0,1 / 0,1,2 | class-width=1e-300 | the limit is 2,000
      time,a,b / 0,1,1 | kind=compare | nothing to compare with
      age,n / 0,1 / 1,1 | kind=heat | A heat map needs times
      a,b / 1,1 / 2,2 | | Choose the column with the times
      time,a | columns=a | There are no rows
      """)
  void badInputIsExplained(String table, String settings, String message) {
    assertThatThrownBy(() -> Ages.with(settings, Ages.of(table)).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void itCanBeCancelled() {
    assertThatThrownBy(() -> Ages.of(SEXES).cancelled().run())
        .isInstanceOf(CancelledException.class);
  }
}
