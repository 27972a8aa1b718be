package org.popdyn.nodes.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.SetParametersNode;
import org.popdyn.nodes.solve.SimulateNode;

class NestingModelNodeTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final double[] ENDS = {1, 4, 6, OPEN};
  private static final double[] DEATHS = {0.9, 0.2, 0, 0.1};
  private static final double[] FERTILITIES = {0, 0, 0.3, 0.9};

  private static final String THREE_CLASSES =
      """
      from,to,death,fertility,f1,f2,m2,m3
      0,8,0.14,0,10,10,10,10
      8,11,0.11,0.286,10,7,4,4
      11,,0.0695,0.844,5,3,1,1
      """;
  private static final String PLUMMER =
      "cool-capacity:1 mixed-capacity:" + 15 / 79.0 + " warm-capacity:" + 6 / 79.0;

  private static TestRun node(String settings) {
    return Simulation.with(new NestingModelNode(), settings);
  }

  private static TestRun node(String settings, String classes) {
    return node(settings).input("classes", TestTable.parse(classes.replace(" / ", "\n")));
  }

  private static Model model(Cohorts cohorts, String settings) {
    return node(settings).input("classes", cohorts.table()).run().outputModel();
  }

  private static Cohorts under(DoubleUnaryOperator capacity) {
    return new Cohorts(ENDS, DEATHS, FERTILITIES, DEATHS, 0, capacity);
  }

  @Test
  void theDefaultsSettleAtTheEquilibriumOfMurraysModel() {
    TestRun run = node("").run();
    assertThat(run.warnings()).isEmpty();
    TestTable end = Simulation.of(run.outputModel(), "times:500");
    assertThat(end.last("f1")).isCloseTo(0.797 * (0.826 / 0.0928 - 1), within(1e-9));
    assertThat(end.last("sex_ratio")).isCloseTo(0.13337735041, within(1e-9));
  }

  /** While nests are plenty, region 2 gets the share f1 / k1 of the eggs, and half are female. */
  @Test
  void aTinyPopulationStillSpillsIntoTheSecondRegion() {
    String tiny = "cool-females:1e-18 mixed-females:0 mixed-males:0 warm-males:0";
    TestTable end = Simulation.of(node(tiny).run().outputModel(), "times:1");
    double growth = 0.826 - 0.0928;
    double own = 0.826 / 2 - 0.0928;
    double expected =
        0.826e-36 / (2 * 0.797) * (Math.exp(2 * growth) - Math.exp(own)) / (2 * growth - own);
    assertThat(end.last("f2") / expected).isCloseTo(1, within(1e-4));
  }

  @Test
  void periodicFloodsMeetTheReference() {
    Model model =
        node("flooding:periodic floods-from:50 swing:0.79 period:" + 20 * Math.PI)
            .run()
            .outputModel();
    assertThat(Simulation.value(model, "f1", 100)).isCloseTo(2.73507449231, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"given, 2.71530754035", "consistent, 2.67048586591"})
  void juvenilesAndAdultsMeetTheReference(String init, double juveniles) {
    TestRun run =
        node(PLUMMER + " ages:two cool-females:15 mixed-males:5 warm-males:5 init:" + init).run();
    assertThat(Simulation.value(run.outputModel(), "f1", 25)).isCloseTo(juveniles, within(1e-8));
    assertThat(run.warnings()).hasSize(init.equals("given") ? 1 : 0);
  }

  @Test
  void aTableStartsConsistentlyAndSaysThatItsNumbersAreOnlyTheHistory() {
    TestRun run = node(PLUMMER, THREE_CLASSES).run();
    assertThat(Simulation.value(run.outputModel(), "total", 50))
        .isCloseTo(6.40228725857, within(1e-7));
    assertThat(run.warnings()).singleElement().asString().contains("inconsistent", "history");
  }

  @Test
  void inconsistentNumbersAreKeptOnRequestWithAWarning() {
    TestRun run = node(PLUMMER + " init:given", THREE_CLASSES).run();
    assertThat(Simulation.value(run.outputModel(), "sex_ratio", 236.97))
        .isCloseTo(0.129063978393, within(1e-8));
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("'m3_0' is given as 10", "0.1616", "surplus", "5 years");
  }

  @Test
  void consistentNumbersGetNoWarning() {
    String adults = PLUMMER + " ages:two cool-females:15 init:given juveniles:";
    assertThat(node(adults + "3.35,0.324,0.324,0.258").run().warnings()).isEmpty();
    assertThat(node(adults + "3.35,0.3,0.324,0.258").run().warnings())
        .singleElement()
        .asString()
        .contains("'f2'", "The deficit");
  }

  @Property(tries = 12, seed = "5")
  void anyClassesUnderProtectionHoldTheSurvivorsOfPastBirths(
      @ForAll @IntRange(min = 1, max = 5) int count, @ForAll long seed) {
    Random random = new Random(seed);
    double[] ends = random.ints(count, 1, 5).asDoubleStream().toArray();
    Arrays.parallelPrefix(ends, Double::sum);
    ends[count - 1] = random.nextBoolean() ? OPEN : ends[count - 1];
    double[] fertilities = rates(random, count);
    fertilities[random.nextInt(count)] = 0.8;
    int change = random.nextInt(6);
    Cohorts cohorts =
        new Cohorts(
            ends, rates(random, count), fertilities, rates(random, count), change, t -> 0.797);
    cohorts.assertFits(
        model(cohorts, "protection:column protection-from:" + change),
        change + 1 + random.nextInt(10));
  }

  /** Rates of which about a third are 0. */
  private static double[] rates(Random random, int count) {
    return random.doubles(count, -0.3, 0.6).map(rate -> Math.max(0, rate)).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "all, 0.225, 0.05, 0.025",
    "youngest, 0.225, 0.2, 0.1",
    "young, 0.225, 0.05, 0.1",
    "adults, 0.9, 0.2, 0.025"
  })
  void protectionLowersTheChosenDeathRates(String whom, double first, double second, double last) {
    Cohorts cohorts =
        new Cohorts(
            ENDS, DEATHS, FERTILITIES, new double[] {first, second, 0, last}, 3, t -> 0.797);
    cohorts.assertFits(model(cohorts, "prevented:0.75 protection-from:3 protection:" + whom), 8);
  }

  @Test
  void eachCohortWasBornUnderTheDroughtAndFloodsOfItsOwnDay() {
    Cohorts cohorts =
        under(t -> (t > 5 ? 0.3 : 0.797) + (t > 2 ? 0.2 * Math.sin(2 * Math.PI * (t - 2) / 7) : 0));
    String drought = "drought:true drought-from:5 drought-capacity:0.3";
    cohorts.assertFits(
        model(cohorts, drought + " flooding:periodic floods-from:2 period:7 swing:0.2"), 14);
  }

  @Test
  void aChangeThatIsSetBeforeTheStartLeavesTheStartConsistent() {
    Cohorts cohorts = under(t -> t > 0 ? 0 : 0.797);
    Model model = model(cohorts, "drought:true drought-capacity:0");
    cohorts.assertFits(model.map(m -> m.withParameters(Map.of("t_drought", -3.0))), 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,flooded / 0,0 / 3,1 / 6,0.5 / 9,0",
        "site,time,flooded,remarks / 7,0,0,dry / 7,3,1,wet / 7,6,0.5,wet / 7,9,0,dry",
        "time,capacity / 0,0.797 / 3,0 / 6,0.3985 / 9,0.797"
      })
  void floodsFromATableReachEachClassInTurn(String table) {
    Cohorts cohorts = under(t -> 0.797 * (t < 3 ? 1 : t < 6 ? 0 : t < 9 ? 0.5 : 1));
    TestRun run =
        node("floods-shape:stepwise")
            .input("classes", cohorts.table())
            .input("floods", TestTable.parse(table.replace(" / ", "\n")));
    cohorts.assertFits(run.run().outputModel(), 11);
  }

  @Test
  void theStartFollowsParametersThatAreSetLater() {
    Map<String, Double> values = Map.of("a2", 3.0, "d0", 1e-13, "d2", 0.4, "b2", 0.0, "k1", 2.0);
    double[] deaths = {0, 0.2, 0.4, 0.1};
    new Cohorts(
            new double[] {1, 3, 6, OPEN}, deaths, new double[] {0, 0, 0, 0.9}, deaths, 0, t -> 2)
        .assertFits(model(under(t -> 0.797), "").map(member -> member.withParameters(values)), 2);
  }

  @Test
  void splittingAClassChangesNothing() {
    Model two = node("ages:two protection:young protection-from:7").run().outputModel();
    Model four =
        node(
                "protection:young protection-from:7",
                "age,mortality,fecundity / 10,0.0928,0.826 / 0,0.2,0 / 2.5,0.2,0 / 3,0.2,0")
            .run()
            .outputModel();
    TestTable split = Simulation.of(four, "times:14");
    assertThat(split.last("m3_0") + split.last("m3_1") + split.last("m3_2"))
        .isCloseTo(Simulation.value(two, "m3", 14), within(1e-9));
    assertThat(split.last("total")).isCloseTo(Simulation.value(two, "total", 14), within(1e-8));
  }

  @Test
  void classesSettleWhereTheNetReproductiveNumberSays() {
    Model model = node("", "to,death,fertility / 2,0.5,0 / 5,0,0.4 / 20,0.1,1").run().outputModel();
    double reproduction = Math.exp(-1) * (0.4 * 3 + (1 - Math.exp(-1.5)) / 0.1);
    TestTable end = Simulation.of(model, "times:600");
    assertThat(end.last("f1_1") + end.last("f1_2"))
        .isCloseTo(0.797 * (reproduction - 1), within(1e-7));
  }

  @Test
  void theBreedingClassesShareTheTypedAdults() {
    Model model =
        node("init:given warm-males:3", "from,death,fertility / 0,1,0 / 1,1,1 / 2,1,1 / 3,1,0")
            .run()
            .outputModel();
    TestTable start = Simulation.of(model, "times:0");
    assertThat(
            new double[] {
              start.last("m3_0"), start.last("m3_1"), start.last("m3_2"), start.last("m3_3")
            })
        .containsExactly(0, 1.5, 1.5, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      from,to,death,fertility / 0,9,1,0 / 8,,1,1 | line 3: The class begins at age 8, so it overlaps the class in line 2
      from,to,death,fertility / 0,7,1,0 / 8,,1,1 | leaves a gap after the class in line 2, which ends at 7
      from,to,death,fertility / 0,,1,0 / 8,,1,1 | which has no end
      from,to,death,fertility / 0,0,1,0 / 0,,1,1 | line 2: The class ends at age 0
      from,death,fertility / 1,1,0 / 8,1,1 | must begin at age 0
      from,death,fertility / 0,1,0 / 8,1,1 / 8,1,1 | line 3: The class is empty, because its bound 8 is repeated
      to,death,fertility / ,1,0 / Inf,1,1 | is left open twice
      from,death,fertility / 0,-0.1,0 | line 2: 'death' must be a number of 0 or more, not '-0.1'
      from,death,fertility / 0,1,many | 'fertility' must be a number of 0 or more, not 'many'
      from,death,fertility / 0,1,NA | line 2: 'fertility' is missing
      from,survival,fertility / 0,0.9,1 | Death rate column: Choose the column
      stage,death,fertility / egg,1,1 | First age column: Choose the column
      from,death,fertility,f1,f2 / 0,1,1,1,1 | Column of males born in region 2: Choose
      from,death,fertility,f1,f2,m2,m3 / 0,1,1,,,, | line 2: 'f1' is missing
      from,death,fertility | has no rows
      """)
  void aFaultyTableIsRefused(String table, String message) {
    assertThatThrownBy(() -> node("", table).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void tooManyClassesAreRefused() {
    StringBuilder table = new StringBuilder("from,death,fertility");
    for (int age = 0; age <= 500; age++) {
      table.append(" / ").append(age).append(",0.1,1");
    }
    assertThatThrownBy(() -> node("", table.toString()).run()).hasMessageContaining("2,000 states");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      death:-1 | must be 0 or more
      ages:table | There is no classes table
      protection:young | The model has no such class
      protection:column | No class has a protected death rate
      start:1990 drought:true drought-from:50 | before the start, at time 1990
      drought:true drought-from:1995-06-01 | A date needs a calendar
      flooding:periodic swing:0.5 drought:true | at its lowest 0.16
      ages:two init:given juveniles:1,2 | Give four numbers
      """)
  void faultySettingsAreRefused(String settings, String message) {
    assertThatThrownBy(() -> node(settings).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '' | time,level / 0,0.5 / 1,0.2 | 'level' does not tell
      '' | time,flooded,capacity / 0,0.5,1 / 1,0.2,1 | Choose from
      floods-columns:level | time,flooded,level / 0,0.5,1 / 1,0.2,1 | 'level' does not tell
      '' | time,flooded / 0,50 / 1,20 | has 50 at time 0. Give shares
      '' | time,k1 / 0,5 / 1,-2 | has -2 at time 1
      drought:true | time,k1 / 0,5 / 1,2 | already gives the capacity
      start:-5 | time,k1 / 0,5 / 1,2 | reaches back only to time 0
      """)
  void faultyFloodsAreRefused(String settings, String table, String message) {
    TestRun run = node(settings).input("floods", TestTable.parse(table.replace(" / ", "\n")));
    assertThatThrownBy(run::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '' | from,death,fertility / 0,1,0 | nothing is born
      '' | from,death,fertility / 0,0,1 | never die
      death:0.5 | from,death,fertility / 0,1,1 | takes the place of 'Death rate of adults'
      ages:none | from,death,fertility / 0,1,1 | table is not used
      """)
  void whatIsOddOrUnusedGetsAWarning(String settings, String table, String warning) {
    assertThat(node(settings, table).run().warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource({"none, 0", "mean, 0.4"})
  void floodsBeforeTheStartShapeTheClasses(String before, double earlier) {
    Cohorts cohorts = under(t -> 0.797 * (1 - (t < -3 ? earlier : 0.8 - 0.1 * (t + 3))));
    TestRun run =
        node("start:0 floods-before:" + before)
            .input("classes", cohorts.table())
            .input("floods", TestTable.parse("time,flooded\n-3,0.8\n1,0.4\n5,0"));
    cohorts.assertFits(run.run().outputModel(), 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "start:1991", "start:1991 floods-before:repeat"})
  void withoutWaterAFloodTableChangesNothing(String settings) {
    TestTable dry = TestTable.parse("year,flooded\n1990,0\n1991,0\n1992,0");
    TestRun run = node("ages:two floods-after:repeat " + settings).input("floods", dry).run();
    assertThat(run.configure().models()).isNotEmpty();
    assertThat(Simulation.value(run.outputModel(), "total", settings.isEmpty() ? 2020 : 2021))
        .isCloseTo(
            Simulation.value(node("ages:two").run().outputModel(), "total", 30), within(1e-8));
  }

  @Test
  void datesPutTheStartAndTheDroughtOnOneClock() {
    Model dated = node("start:2000-01-01 drought:true drought-from:2003-01-01").run().outputModel();
    Model plain = node("drought:true drought-from:3").run().outputModel();
    assertThat(Simulation.value(dated, "f1", 2010))
        .isCloseTo(Simulation.value(plain, "f1", 10), within(1e-8));
  }

  @Test
  void theSurvivorsFollowAHistoryTable() {
    Model model =
        new TestRun(new SetParametersNode())
            .input(node("ages:two").run().outputModel())
            .input("history", TestTable.parse("time,F1\n-10,4\n-5,1\n0,0.1"))
            .run()
            .outputModel();
    double survivors = 0;
    for (double s = -10 + 5e-5; s < 0; s += 1e-4) {
      double mothers = s < -5 ? 1 - 0.6 * (s + 5) : 0.1 - 0.18 * s;
      survivors += 1e-4 * 0.826 * mothers * 0.797 / (0.797 + mothers) * Math.exp(0.2 * s);
    }
    assertThat(Simulation.value(model, "f1", 0)).isCloseTo(survivors, within(1e-7));
  }

  @Test
  void replacingAConsistentStartGetsAWarning() {
    Model model = node("ages:two").run().outputModel();
    assertThat(
            Simulation.with(new SimulateNode(), "times:0 initial:f1=9")
                .input(model)
                .run()
                .warnings())
        .singleElement()
        .asString()
        .contains("start of 'f1' from its history");
    assertThat(
            Simulation.with(new SetParametersNode(), "initial:f1=9").input(model).run().warnings())
        .hasSize(1);
    assertThat(
            Simulation.with(new SetParametersNode(), "initial:F1=9").input(model).run().warnings())
        .isEmpty();
  }

  @Test
  void untilEndsAClassAndUnknownColumnsAreReported() {
    TestRun run =
        node("", "class,from,until,death,fertility / young,0,8,0.14,0 / old,8,30,0.01,0.8").run();
    assertThat(run.outputModel().members().get(0).parameters()).containsEntry("a2", 30.0);
    assertThat(run.warnings()).isEmpty();
    assertThat(
            node("", "from,death,fertility,protected,females / 0,0.1,0.8,0.01,50").run().warnings())
        .singleElement()
        .asString()
        .contains("Nothing is read from 'protected'", "'females'", "'Protection'");
  }

  @Test
  void theDefaultDroughtAndSwingKeepTheirShareOfTheCapacity() {
    String disturbed = "cool-capacity:797 drought:true flooding:periodic";
    TestRun run = node(disturbed).run();
    Map<String, Double> scaled = run.outputModel().members().get(0).parameters();
    assertThat(scaled.get("k1_after")).isCloseTo(160, within(1e-9));
    assertThat(scaled.get("amp")).isCloseTo(150, within(1e-9));
    assertThat(run.warnings()).hasSize(2).first().asString().contains("to 160");
    TestRun given = node(disturbed + " drought-capacity:3 swing:2").run();
    assertThat(given.outputModel().members().get(0).parameters())
        .containsEntry("k1_after", 3.0)
        .containsEntry("amp", 2.0);
    assertThat(given.warnings()).isEmpty();
  }

  @Test
  void floodsThatAreReplacedLaterAreReadFromTheirFirstRow() {
    Model model =
        node("ages:two")
            .input("floods", TestTable.parse("time,flooded\n0,0\n20,0"))
            .run()
            .outputModel();
    TestRun longer =
        new TestRun(new SetParametersNode())
            .input(model)
            .input("series", TestTable.parse("time,floods\n-20,0.5\n20,0.5"));
    double births = 0.826 * 0.1 * 0.3985 / (0.3985 + 0.1);
    assertThat(Simulation.value(longer.run().outputModel(), "f1", 0))
        .isCloseTo(births * (1 - Math.exp(-2)) / 0.2, within(1e-9));
    Model late =
        longer.input("series", TestTable.parse("time,floods\n5,0.5\n20,0.5")).run().outputModel();
    assertThatThrownBy(() -> Simulation.value(late, "f1", 9)).hasMessageContaining("'floods'");
  }
}
