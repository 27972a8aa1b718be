package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.model.EquationModelNode;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.solve.SolveAgeNode;
import org.popdyn.nodes.table.Table;

class ClassSharesTest {
  private static final String FLAT = Ages.density((t, a) -> 1, 20, 7, 0);
  private static final String STAGES = "time,egg,young,adult,total / 0,5,3,2,10 / 1,2,2,4,8";
  private static final String SEXES = "time,age,female,male / 0,0,1,3 / 0,1,1,1 / 0,2,1,0";

  private static double[] modelled(Plot plot, int panel) {
    return plot.panels().get(panel).traces().get(0).y();
  }

  private static double[] observed(Plot plot, int panel) {
    return plot.panels().get(panel).traces().get(1).y();
  }

  private static double[] sharesOf(String sizes) {
    double[] values = Arrays.stream(sizes.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return Arrays.stream(values).map(v -> v / Arrays.stream(values).sum()).toArray();
  }

  @Property(seed = "5", tries = 25)
  void modelledSharesAreTheIntegralsOfTheDensity(
      @ForAll @DoubleRange(min = 0.05, max = 1) double mu,
      @ForAll @DoubleRange(min = 0.1, max = 4) double first,
      @ForAll @DoubleRange(min = 4.1, max = 9) double second) {
    TestRun run =
        Ages.of(
            Ages.density((t, a) -> 7 * Math.exp(-mu * a), 10, 200, 3),
            "from,to,n / 0," + first + ",1 / " + first + "," + second + ",2 / " + second + ",10,1");
    double whole = -Math.expm1(-10 * mu);
    double[] exact = {
      -Math.expm1(-mu * first) / whole,
      (Math.exp(-mu * first) - Math.exp(-mu * second)) / whole,
      (Math.exp(-mu * second) - Math.exp(-mu * 10)) / whole
    };
    Plot plot = Plots.plot(run);
    assertThat(modelled(plot, 0)).containsExactly(exact, within(1e-12));
    assertThat(observed(plot, 0)).containsExactly(0.25, 0.5, 0.25);
    assertThat(run.warnings()).isEmpty();
  }

  /** The density is flat, so the shares are as the widths of the classes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      age,n / 0-4,1 / 5-9,1 / 10+,1 | | 5 5 10
      age,n / 0-4,1 / 4-9,1 / 9+,1 | | 4 5 11
      age,n / 5 to 9 years,1 / 0–4 years,1 / Total,2 | | 5 5
      time,age,n / 0,0-4,1 / 0,5-9,1 / Total,,2 | | 5 5
      age,n / <1,1 / 1-4,1 / 5-9,1 | | 1 4 5
      age,n / 0-1,1 / 1-4,1 / 5-9,1 | | 1 4 5
      age,n / 0-1,1 / 1-4,1 / 4-9,1 | | 1 3 5
      age,n / 0-1,1 / 2-4,1 | | 2 3
      age,n / 0,1 / 1-4,1 / >=5,1 | | 1 4 15
      age,n / 0-0.9,1 / 1-2.9,1 | | 1 2
      age,n / 0,1 / 1,1 / 2+,1 | | 1 1 18
      age,n / 0,1 / 5,1 / 10,1 | | 5 5 5
      from,to,n / 0,4,1 / 5,14,1 / 15,Inf,1 | | 5 10 5
      age_from,age_to,share / 0,2.5,0.5 / 2.5,10,0.5 | | 2.5 7.5
      0-4,5-14,15+,total / 1,1,1,3 | | 5 10 5
      age,n / 0-4,1 / 5-7,1 | class-ends=excluded | 4 2
      age,n / 0-4,1 / 10-12,1 | class-ends=included | 5 3
      """)
  void classesEndWhereTheirNeighboursShow(String observations, String settings, String widths) {
    Plot plot = Plots.plot(Ages.with(settings, Ages.of(FLAT, observations)));
    assertThat(modelled(plot, 0)).containsExactly(sharesOf(widths), within(1e-12));
    assertThat(plot.note()).contains("holds the ages from");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      stage,count / adult,6 / egg,1 / young,3 | | time 1, n\u00a0=\u00a010 | 2 2 4 | 1 3 6
      Life stage,Caught / Adults,60 / Eggs,10 / young,30 | times=0 | time 0 | 5 3 2 | 1 3 6
      year,egg,young,adult,total / 0,0.1,0.3,0.6,1 | | time 0 | 5 3 2 | 1 3 6
      year,class,percent / 1999,egg + young,40 / 1999,adult,60 | times=1 | time 1, observed 1999 | 4 4 | 4 6
      site,class,n / a,egg,1 / a,young+adult,1 / b,egg,9 | observed-filter=site=a | time 1, n\u00a0=\u00a02 | 2 6 | 1 1
      """)
  void stagesAreMatchedByName(
      String observations, String settings, String title, String model, String field) {
    TestRun run = Ages.with(settings, Ages.of(STAGES, observations));
    Plot plot = Plots.plot(run);
    assertThat(Ages.titles(plot)).containsExactly(title);
    assertThat(modelled(plot, 0)).containsExactly(sharesOf(model), within(1e-12));
    assertThat(observed(plot, 0)).containsExactly(sharesOf(field), within(1e-12));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void eachSampleMeetsTheModelAtItsOwnDate() {
    Plot plot =
        Plots.plot(
            Ages.of(
                "time,a,b,total,date / 0,1,3,4,2020-01-01 / 1,2,2,4,2021-01-01 / 2,4,0,4,2022-01-01",
                "date,b,a / 2021-01-01,0.1,0.9 / 2020-01-01,0.5,0.5"));
    assertThat(Ages.titles(plot)).containsExactly("2020-01-01", "2021-01-01");
    assertThat(modelled(plot, 0)).containsExactly(0.25, 0.75);
    assertThat(observed(plot, 1)).containsExactly(0.9, 0.1);
  }

  /** Without births the solver's density is known: the start, moved up in age and thinned. */
  @Test
  void theSolversDensityIsTakenAsItComes() {
    String text =
        "population n to age 10\nbirth n = 0\ndeath n = 0.1\ninit n = age\nsize N = total(n)";
    Model model = new TestRun(new EquationModelNode()).set("text", text).run().outputModel();
    Table density =
        new TestRun(new SolveAgeNode())
            .input(model)
            .set("times", "0,2")
            .run()
            .outputTable("density");
    TestRun run =
        new TestRun(new PlotAgeNode())
            .input("data", density)
            .input("observations", Plots.table("age,count / 0-3,1 / 4-5,1 / 6+,1"));
    Plot plot = Plots.plot(run);
    assertThat(modelled(plot, 0)).containsExactly(sharesOf("2 6 24"), within(1e-5));
    assertThat(plot.note()).contains("The modelled ages end at 10.", "lacks the older ones");
    assertThat(run.warnings()).singleElement().asString().contains("end the class at age 10");
  }

  @Test
  void theClassesOfALeslieModelAreJoinedByAge() {
    String leslie = "time,age0,age1,age2,age3,total / 0,4,3,2,1,10";
    assertThat(modelled(Plots.plot(Ages.of(leslie, "age,n / 0,1 / 1-2,1 / 3+,1")), 0))
        .containsExactly(0.4, 0.5, 0.1);
    assertThatThrownBy(() -> Ages.of(leslie, "age,n / 0-1.5,1 / 1.5+,1").run())
        .hasMessageContaining("not made of whole classes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "age,female,male / 0,1,3 / 1,1,1",
        "age,M,F / 0,3,1 / 1,1,1",
        "sex,age,n / Males,0,3 / Males,1,1 / female,0,1 / female,1,1"
      })
  void eachPopulationHasItsOwnPanel(String observations) {
    Plot plot = Plots.plot(Ages.of(SEXES, observations));
    assertThat(Ages.titles(plot).get(1)).startsWith("male, time 0");
    assertThat(modelled(plot, 0)).containsExactly(0.5, 0.5);
    assertThat(modelled(plot, 1)).containsExactly(0.8, 0.2);
    assertThat(observed(plot, 1)).containsExactly(0.75, 0.25);
  }

  @Test
  void theCountsOfOnePopulationNeverPassForAnothers() {
    String both = "sex,age,n / M,0,3 / M,1,1 / F,0,1 / F,1,1";
    assertThat(observed(Plots.plot(Ages.of(SEXES, both).set("columns", "male")), 0))
        .containsExactly(0.75, 0.25);
    for (String females : List.of("age,female / 0,1 / 1,1", "sex,age,n / F,0,1 / F,1,1")) {
      assertThatThrownBy(() -> Ages.of(SEXES, females).set("columns", "male").run())
          .isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void sexesAreAddedUpButSpeciesAreNot() {
    String unsexed = "age,count / 0,1 / 1,1";
    Plot plot = Plots.plot(Ages.of(SEXES, unsexed));
    assertThat(Ages.titles(plot).get(0)).startsWith("female + male");
    assertThat(modelled(plot, 0)).containsExactly(sharesOf("3 1.5"), within(1e-12));
    assertThatThrownBy(() -> Ages.of(SEXES.replace("female", "prey"), unsexed).run())
        .hasMessageContaining("do not say which");
  }

  @Test
  void aClassThatWasNotObservedIsLeftOutOfBothAndNamed() {
    TestRun run = Ages.of(STAGES, "stage,n / young,1 / adult,1");
    Plot plot = Plots.plot(run);
    assertThat(modelled(plot, 0)).containsExactly(2 / 6.0, 4 / 6.0);
    assertThat(plot.note()).contains("without 'egg'");
    assertThat(run.warnings()).singleElement().asString().contains("'egg'", "25.0%");
  }

  @Test
  void agesTooFarApartForTheClassesAreReported() {
    TestRun run =
        Ages.of(Ages.density((t, a) -> a < 1.3 ? 1 : 0.1, 10, 10, 0), "age,n / 0-2,1 / 2-10,1");
    assertThat(run.run().warnings()).singleElement().asString().contains("at more ages");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      age,n / 0-5,1 / 3-9,1 | '0-5' and '3-9' overlap
      age,n / 5+,1 / 10-14,1 | '5+' and '10-14' overlap
      age,n / 0-4,1 / 5-9,1 / 9-14,1 | '5-9' and '9-14' overlap, or there is a gap
      age,n / 0-4,1 / 10-14,1 | may end at age 4 or at 5
      age,n / 0,1 / 1,1 / 5,1 | unevenly spaced
      age,n / 2.5,1 / 7.5,1 | beginnings or the middles
      age,n / 0-4,1 / 05-Sep,1 | line 3 is '05-Sep', but a density needs ages
      from,to,n / 5,2,1 | line 2 is '5–2'
      age,n / 0-4,1 / 5-9,-1 | Observations: Column 'n' holds -1 in line 3
      age,n / 0-4,1 / 5-9, | Column 'n' is empty in line 3
      age,n / 0-4,1 / 5-9,1o | holds '1o' in line 3
      age,n / 0-4,0 / 5-9,0 | All counts are 0
      age,n / 0-4,1 / 0-4,2 | for a second time in line 3
      age,n / 30-34,1 / 35+,2 | nobody in the observed classes
      year,age,n / 7,0-4,1 / 7,5+,2 | The data has no time 7
      age,mass,length / 0-4,1,2 | Choose the column with the number
      """)
  void badAgeClassesAreExplained(String observations, String message) {
    assertThatThrownBy(() -> Ages.of(FLAT, observations).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      stage,n / egg,1 / adlt,1 | | Did you mean 'adult'?
      egg,young,adlt / 1,1,1 | | Did you mean 'adult'?
      stage,n / egg+young,1 / young,1 | | overlap: both hold 'young'
      time,stage,n / 0,egg,1 / 0,adult,1 / 1,egg,1 | | 'adult' has no count at 1
      time,egg / 0,1 / 7,1 | times=1 | Nothing was observed at time 1
      x,y / 1,2 | | Choose the column with the classes
      """)
  void badStagesAreExplained(String observations, String settings, String message) {
    assertThatThrownBy(() -> Ages.with(settings, Ages.of(STAGES, observations)).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void noShareIsMadeOfAModelWithAGap() {
    assertThatThrownBy(() -> Ages.of("time,a,b / 0,1,2 / 1,1,", "a,b / 1,1").run())
        .hasMessageContaining("lacks values at time 1");
  }
}
