package org.popdyn.nodes.manage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.solve.SimulateNode;

class ManageNodeTest {
  private static final String GROWTH = "param r = 0.1\nN' = r * N\ninit N = 100\n";
  private static final String STILL = "N' = 0\ninit N = 100\n";
  private static final String HEADINGS = "action,timing,size,from,until,every\n";

  private static Model model(String text) {
    return Model.of(new EquationMember("m", text));
  }

  private static TestRun manage(Model model, String settings) {
    TestRun run = new TestRun(new ManageNode()).input(model);
    for (String setting : settings.split(" ")) {
      run.set(setting.split("=")[0], setting.split("=", 2)[1]);
    }
    return run;
  }

  private static TestRun listed(String text, String rows) {
    return new TestRun(new ManageNode())
        .input(model(text))
        .input("actions", TestTable.parse(HEADINGS + rows));
  }

  private static TestTable simulate(TestRun managed, String times) {
    TestRun run =
        new TestRun(new SimulateNode())
            .input(managed.run().outputModel())
            .set("times", times)
            .run();
    assertThat(run.warnings()).isEmpty();
    return run.outputTable();
  }

  private static void assertColumn(TestTable table, String column, double... expected) {
    assertThat(table.numbers(column)).containsExactly(expected, within(2e-5));
  }

  @Test
  void aContinuousQuotaActsInItsPeriod() {
    TestTable result =
        simulate(manage(model(GROWTH), "action=quota amount=5 from=2 until=6"), "2, 6, 9");
    double before = 100 * Math.exp(0.2);
    double after = 50 + (before - 50) * Math.exp(0.4);
    assertColumn(result, "N", before, after, after * Math.exp(0.3));
    assertColumn(result, "N_taken", 0, 20, 20);
  }

  @Test
  void anActionOnAnAgeClassWithAnEndGetsAWarning() {
    Model classes =
        model(
            "J' = A - 0.5 * A(t - 2) - 0.3 * J\nA' = 0.5 * A(t - 2) - A * J(t - 1)\ninit J = 1, A = 1");
    assertThat(manage(classes, "action=harvest rate=0.1 state=J").run().warnings())
        .singleElement()
        .asString()
        .contains("'J'", "still grow up");
    assertThat(manage(classes, "action=harvest rate=0.1 state=A").run().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "action=harvest timing=once from=1 share=0.5, harvest_N, 2, a share must be from 0 to 1",
    "action=quota amount=5, quota_N, -1, a quota cannot be negative"
  })
  void aSizeThatIsSetLaterKeepsItsRange(String settings, String name, double size, String reason) {
    Model managed = manage(model(GROWTH), settings).run().outputModel();
    assertThatThrownBy(() -> managed.map(member -> member.withParameters(Map.of(name, size))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aContinuousQuotaEndsWithThePopulation() {
    TestTable result = simulate(manage(model(GROWTH), "action=quota amount=20"), "50");
    assertColumn(result, "N", 0);
    assertColumn(result, "N_taken", 20 * 10 * Math.log(2));
  }

  @Test
  void aQuotaOnAnEmptyStateTakesWhatComesIn() {
    TestTable result =
        simulate(
            manage(model("N' = 2\ninit N = 9"), "action=quota amount=5 until=10"), "2, 10, 12");
    assertColumn(result, "N", 3, 0, 4);
    assertColumn(result, "N_taken", 10, 29, 29);
  }

  @Test
  void twoQuotasShareWhatComesIn() {
    Model once = manage(model("N' = 2\ninit N = 6"), "action=quota amount=6").run().outputModel();
    TestTable result = simulate(manage(once, "action=quota state=N amount=2"), "5");
    assertColumn(result, "N", 0);
    assertColumn(result, "N_taken", 6 + 2 * 5);
  }

  @Test
  void aContinuousHarvestIsAFurtherDeathRate() {
    TestTable result = simulate(manage(model(GROWTH), "action=harvest rate=1.5"), "2");
    assertColumn(result, "N", 100 * Math.exp(-2.8));
    assertColumn(result, "N_taken", 150 * (1 - Math.exp(-2.8)) / 1.4);
  }

  @Test
  void aPulsedHarvestTakesAShare() {
    TestTable result =
        simulate(
            manage(model(GROWTH), "action=harvest timing=repeated share=0.2 every=2 until=6"),
            "1, 2, 9");
    assertColumn(result, "N", 100 * Math.exp(0.1), 80 * Math.exp(0.2), 51.2 * Math.exp(0.9));
  }

  @Test
  void aPulsedQuotaTakesWhatIsLeft() {
    TestTable result =
        simulate(
            manage(model(STILL), "action=quota timing=repeated amount=40 from=0"), "0, 1, 2, 3");
    assertColumn(result, "N", 60, 20, 0, 0);
    assertColumn(result, "N_taken", 40, 80, 100, 100);
  }

  @Test
  void rowsActInTheirOrder() {
    TestTable result =
        simulate(
            listed(STILL, "release,once,20,3,,\nHarvest,Once,0.5,3,,\nrelease,continuous,2,4,5.5,"),
            "9");
    assertColumn(result, "N", 63);
    assertColumn(result, "N_taken", 60);
    assertColumn(result, "N_released", 23);
  }

  @Property(seed = "7", tries = 80)
  void pulsesAreCountedByTheCalendar(
      @ForAll @IntRange(max = 1460) int offset,
      @ForAll @IntRange(min = 1, max = 5) int intervals,
      @ForAll boolean yearly,
      @ForAll boolean endsADayEarly) {
    LocalDate first = LocalDate.of(1995, 1, 1).plusDays(offset);
    LocalDate last =
        first.plusMonths(intervals * (yearly ? 12 : 1)).minusDays(endsADayEarly ? 1 : 0);
    Model model = model(STILL + "calendar " + (yearly ? "years" : "months") + " from 1990-01-01");
    TestRun run =
        manage(model, "action=release timing=repeated amount=1 from=" + first + " until=" + last);
    assertColumn(simulate(run, "2010-01-01"), "N_released", intervals + (endsADayEarly ? 0 : 1));
  }

  @Property(seed = "7", tries = 25)
  void nothingIsLostOrOverdrawn(
      @ForAll @IntRange(max = 60) int quota,
      @ForAll @IntRange(max = 60) int pulse,
      @ForAll @IntRange(max = 9) int inflow) {
    String rows =
        "quota,continuous,"
            + quota
            + ",1,7,\nquota,repeated,"
            + pulse
            + ",0.5,,1.5\nrelease,continuous,"
            + inflow
            + ",,,";
    TestTable result = simulate(listed(STILL, rows), "3, 6, 10");
    for (int row = 0; row < 3; row++) {
      double left = result.numbers("N")[row];
      assertThat(left).isGreaterThan(-1e-6);
      assertThat(left + result.numbers("N_taken")[row] - result.numbers("N_released")[row])
          .isCloseTo(100, within(1e-5));
    }
  }

  @Test
  void keepsSeriesAndCalendarAndTakesDates() {
    Model rainy =
        model("calendar days from 2020-02-01\ninput rain\nN' = rain\ninit N = 0")
            .withSeries(
                new Series("rain", Series.Use.LINEAR_INPUT, List.of(0.0, 99.0), List.of(3.0, 3.0)));
    TestTable result =
        simulate(
            manage(rainy, "action=quota amount=2 from=2020-02-10T12:00 until=2020-03-01"), "40");
    assertColumn(result, "N", 120 - 2 * 19.5);
  }

  @Test
  void sizesAreParametersWhoseNamesCannotClash() {
    Model first =
        manage(model(STILL + "let quota_N = 1\noutput N_taken = quota_N"), "action=quota amount=1")
            .run()
            .outputModel();
    Model second = manage(first, "action=quota state=N amount=2 totals=false").run().outputModel();
    assertThat(ModelSpec.of(second).parameters())
        .containsExactly(entry("quota_N_2", 1.0), entry("quota_N_3", 2.0));
    assertThat(ModelSpec.of(second).states()).containsExactly("N", "N_taken_2");
    TestRun run =
        new TestRun(new SimulateNode()).input(second).set("set", "quota_N_3=4").set("times", "10");
    assertColumn(run.run().outputTable(), "N", 50);
  }

  @Test
  void foretellsATypedActionButNotATable() {
    assertThat(
            manage(model(GROWTH), "action=harvest rate=0.3 set=r=2")
                .run()
                .configure()
                .model(Port.MODEL)
                .parameters())
        .containsExactly(entry("r", 2.0), entry("harvest_N", 0.3));
    assertThat(listed(GROWTH, "quota,once,1,1,,").configure().models()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cull,once,1,1,,               | The action 'cull' is not known
          quota,,1,1,,                  | The timing is missing
          quota,once,,1,,               | The size is missing
          quota,once,ten,1,,            | 'size' must be a number, not 'ten'
          quota,once,-1,1,,             | cannot be negative
          harvest,once,20,1,,           | a share from 0 to 1, not 20
          quota,once,1,,,               | needs its time
          quota,once,1,1,2,             | has no 'until'
          quota,repeated,1,1,2,         | needs an interval above 0
          quota,continuous,1,1,2,1      | Only a repeated action
          quota,continuous,1,5,2,       | ends at 2, which is not after its beginning at 5
          quota,once,1,2020-01-01,,     | the model has no calendar
          """)
  void refusesAFaultyRow(String row, String message) {
    assertThatThrownBy(() -> listed(STILL, row).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line 2", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          action=quota amount=1                     | Say which state
          action=quota amount=1 state=mael          | Did you mean
          action=quota state=male                   | Individuals: A number is needed
          action=quota amount=1 state=male timing=once | Give the time
          action=table                              | Choose a quota
          """)
  void refusesFaultySettings(String settings, String message) {
    assertThatThrownBy(() -> manage(model("female' = 0\nmale' = 0"), settings).run())
        .hasMessageContaining(message);
  }

  @Test
  void refusesTwoSources() {
    assertThatThrownBy(() -> listed(STILL, "quota,once,1,1,,").set("action", "quota").run())
        .hasMessageContaining("a table of actions too");
  }

  @Test
  void warnsOfWhatHasNoEffect() {
    TestTable table = TestTable.parse("action,timing,size,from,stop,note\nquota,once,1,5,9,x");
    assertThat(listed(STILL + "start 1990", "").input("actions", table).run().warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).startsWith("Nothing is read from 'stop' in"),
            warning -> assertThat(warning).contains("before the model starts at 1990"));
  }

  @Test
  void aYearlyPulseFallsOnItsDate() {
    TestRun run =
        manage(
            model(STILL + "calendar years\nstart 2012"),
            "action=release timing=repeated amount=1 from=2012-10-01");
    assertColumn(
        simulate(run, "2013-09-30T23:59, 2013-10-01, 2016-09-30T23:59, 2016-10-01"),
        "N_released",
        1,
        2,
        4,
        5);
  }

  @ParameterizedTest
  @CsvSource({
    "timing=repeated until=0.5, never happens",
    "timing=repeated from=-0.3 until=0.5, never happens",
    "until=0, no effect",
    "from=2010, calendar year",
    "until=2010, calendar year"
  })
  void warnsOfTimesThatARunNeverComesTo(String times, String warning) {
    assertThat(manage(model(STILL), "action=quota amount=1 " + times).run().warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource({
    "'', timing=repeated until=1",
    "'', timing=repeated from=-1 until=0",
    "start 2000, from=2010"
  })
  void timesThatARunComesToGetNoWarning(String start, String times) {
    assertThat(manage(model(STILL + start), "action=quota amount=1 " + times).run().warnings())
        .isEmpty();
  }

  @Test
  void aSecondNodeAddsToTheSameTotal() {
    Model first = manage(model(STILL), "action=quota amount=1").run().outputModel();
    TestRun second = manage(first, "action=quota amount=2");
    assertColumn(simulate(second, "10"), "N_taken", 30);
    assertThat(ModelSpec.of(second.outputModel()).states()).containsExactly("N", "N_taken");
    assertThatThrownBy(() -> manage(first, "action=quota amount=2 state=N_taken").run())
        .hasMessageContaining("no population");
  }

  @Test
  void aPopulationThatIsNamedLikeATotalIsLeftAlone() {
    Model own = model(STILL + "N_released' = 0\ninit N_released = 7");
    Model first = manage(own, "action=release state=N amount=1").run().outputModel();
    TestTable result = simulate(manage(first, "action=release state=N amount=2"), "10");
    assertColumn(result, "N_released", 7);
    assertColumn(result, "N_released_2", 30);
  }
}
