package org.popdyn.nodes.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.measure.Models.formula;
import static org.popdyn.nodes.measure.Models.texts;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.measure.Measure;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.sensitivity.Distribution;
import org.popdyn.engine.sensitivity.Factors;
import org.popdyn.engine.sensitivity.Index;
import org.popdyn.engine.sensitivity.Sobol;
import org.popdyn.engine.sensitivity.Study;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.measure.Models;

class GlobalTest {
  private static final Model ISHIGAMI =
      formula("a = 0, b = 0, c = 0", "sin(a) + 7 * sin(b)^2 + 0.1 * c^4 * sin(a)");
  private static final String CIRCLE = "=" + -Math.PI + ":" + Math.PI;
  private static final double OF_A = Math.pow(1 + Math.pow(Math.PI, 4) / 50, 2) / 2;
  private static final double OF_BOTH = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
  private static final double VARIANCE = OF_A + 49.0 / 8 + OF_BOTH;
  private static final double[] FIRST = {OF_A / VARIANCE, 49.0 / 8 / VARIANCE, 0};
  private static final double[] TOTAL = {(OF_A + OF_BOTH) / VARIANCE, FIRST[1], OF_BOTH / VARIANCE};

  private static TestRun study(Model model, String... settings) {
    return Models.ofFormula(new SensitivityNode(), model, "method=sobol").also(settings);
  }

  private static TestRun ishigami(String... settings) {
    return study(ISHIGAMI, settings)
        .set("parameters", "a%s, b%s, c%s".formatted(CIRCLE, CIRCLE, CIRCLE));
  }

  @Test
  void theIshigamiFunctionHasItsIndices() {
    TestRun run = ishigami("samples=4096").run();
    assertThat(run.outputTable().numbers("first_order")).containsExactly(FIRST, within(0.025));
    assertThat(run.outputTable().numbers("total")).containsExactly(TOTAL, within(0.025));
    assertThat(run.outputTable("summary").last("mean")).isCloseTo(3.5, within(0.02));
    assertThat(run.outputTable("summary").last("sd")).isCloseTo(Math.sqrt(VARIANCE), within(0.03));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void theGFunctionHasItsIndicesFromATable() {
    double[] weights = {0, 1, 4.5, 9, 99};
    double[] parts = Arrays.stream(weights).map(w -> 1 / (3 * (1 + w) * (1 + w))).toArray();
    double product = Arrays.stream(parts).reduce(1, (all, part) -> all * (1 + part));
    Model model =
        formula(
            "x0 = 0, x1 = 0, x2 = 0, x3 = 0, x4 = 0",
            IntStream.range(0, 5)
                .mapToObj(
                    i -> "(abs(4 * x%s - 2) + %s) / %s".formatted(i, weights[i], 1 + weights[i]))
                .collect(Collectors.joining(" * ")));
    TestTable table =
        study(model, "samples=2048")
            .input(
                "ranges",
                TestTable.parse("Parameter,Min,Max\nx0,0,1\nx1,0,1\nx2,0,1\nx3,0,1\nx4,0,1"))
            .run()
            .outputTable();
    assertThat(table.numbers("first_order"))
        .containsExactly(Arrays.stream(parts).map(v -> v / (product - 1)).toArray(), within(0.025));
    assertThat(table.numbers("total"))
        .containsExactly(
            Arrays.stream(parts).map(v -> v * product / (1 + v) / (product - 1)).toArray(),
            within(0.025));
  }

  /** The function is given to the engine as it is, so that 200 studies take a second. */
  @Test
  void theIntervalsCoverTheTruthAtTheirRate() {
    Measure function =
        (x, monitor) ->
            Math.sin(x.get("a")) * (1 + 0.1 * Math.pow(x.get("c"), 4))
                + 7 * Math.pow(Math.sin(x.get("b")), 2);
    Factors factors =
        new Factors(
            List.of("a", "b", "c"),
            Collections.nCopies(3, Distribution.uniform(-Math.PI, Math.PI)),
            null);
    Measure anywhere = (x, monitor) -> x.isEmpty() ? 0 : function.value(x, monitor);
    int covered = 0;
    for (int seed = 0; seed < 200; seed++) {
      Study study = new Study(anywhere, factors, 512, seed, 0.95, OptionalDouble.empty(), false, 1);
      List<Sobol.Indices> all = new Sobol(study, new TestRun(new SensitivityNode())).indices();
      for (int i = 0; i < 3; i++) {
        covered += covers(all.get(i).first(), FIRST[i]) + covers(all.get(i).total(), TOTAL[i]);
      }
    }
    assertThat(covered / 1200.0).isBetween(0.925, 0.975);
  }

  private static int covers(Index index, double truth) {
    return index.lower() <= truth && truth <= index.upper() ? 1 : 0;
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol", "morris"})
  void theSeedDecidesAndTheThreadsDoNot(String method) {
    Function<String, TestTable> with =
        setting -> ishigami("samples=64", "method=" + method, setting).run().outputTable();
    assertThat(with.apply("threads=1"))
        .isEqualTo(with.apply("threads=3"))
        .isNotEqualTo(with.apply("seed=2"));
  }

  @Test
  void aCancelledStudyIsNoFailedSample() {
    assertThatThrownBy(ishigami("failed=omit").cancelled()::run)
        .isInstanceOf(CancelledException.class);
  }

  @Test
  void screeningTellsLinearEffectsFromInteractions() {
    TestTable table =
        study(
                formula("a = 0, b = 0, c = 0, d = 0", "-3 * a + b * c"),
                "method=morris",
                "trajectories=1000",
                "parameters=a=0:2, b=-1:1, c=-1:1, d=normal:0:1")
            .run()
            .outputTable();
    // The effect of b is 2 c, and c has the levels -1, -1/3, 1/3 and 1.
    assertThat(table.numbers("mu")).containsExactly(new double[] {-6, 0, 0, 0}, within(0.1));
    assertThat(table.numbers("mu_star"))
        .containsExactly(new double[] {6, 4 / 3.0, 4 / 3.0, 0}, within(0.05));
    double sigma = 2 * Math.sqrt(5) / 3;
    assertThat(table.numbers("sigma"))
        .containsExactly(new double[] {0, sigma, sigma, 0}, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "1:4, 2.5, 0.866025",
    "loguniform:1:100, 21.4976, 24.9696",
    "triangular:0:1:5, 2, 1.08012",
    "normal:3:0.5, 3, 0.5",
    "normal:0:1:0, 0.797885, 0.602810",
    "Log-normal:2:0.5, 2, 0.5",
    "beta:0.8:0.1, 0.8, 0.1"
  })
  void eachDistributionHasItsMoments(String typed, double mean, double sd) {
    TestTable summary =
        study(formula("a = 1", "a"), "parameters=a=" + typed).run().outputTable("summary");
    assertThat(summary.last("mean")).isCloseTo(mean, within(0.02 * sd));
    assertThat(summary.last("sd")).isCloseTo(sd, within(0.03 * sd));
  }

  @Test
  void theDefaultRangeStopsWhereTheModelDoes() {
    TestRun run =
        study(
                formula("s = 0.95, n = -10, none = 0, twice = 2 * n\nrequire s <= 1", "s + twice"),
                "samples=32")
            .run();
    assertThat(texts(run.outputTable(), "distribution"))
        .containsExactly("uniform from 0.855 to 1", "uniform from -11 to -9");
    assertThat(run.warnings()).singleElement().asString().contains("no default range for 'none'");
    assertThat(run.outputTable().numbers("total")[1]).isGreaterThan(0.7);
  }

  @Test
  void failuresEndTheRunUnlessTheyAreGivenAValueOrKnowinglyLeftOut() {
    Model model = formula("a = 0.2, b = 1\nrequire a < 0.5", "b");
    String ranges = "parameters=a=0:1, b=0:2";
    assertThatThrownBy(study(model, ranges)::run)
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("would bias", "requires a < 0.5");
    // The product of b and a fair coin has the variance 5/12, of which the coin alone gives 1/4.
    TestRun zeros = study(model, ranges, "failed=replace").run();
    assertThat(zeros.outputTable().numbers("first_order"))
        .containsExactly(new double[] {0.6, 0.2}, within(0.03));
    assertThat(zeros.outputTable("summary").last("failed")).isEqualTo(2048);
    TestRun omitted = study(model, ranges, "failed=omit").run();
    assertThat(texts(omitted.outputTable(), "problem")).allMatch(text -> text.contains("biased"));
    assertThat(omitted.warnings()).singleElement().asString().contains("2048 of the 4096");
  }

  @Test
  void aConstantHasNoIndicesAndAWildTailGetsAWarning() {
    TestRun constant = study(formula("a = 1", "a / a"), "samples=32").run();
    assertThat(constant.outputTable().last("total")).isNaN();
    assertThat(constant.warnings()).singleElement().asString().contains("no variance");
    assertThat(study(formula("a = 1", "1 / a^3"), "parameters=a=0:1").run().warnings())
        .singleElement()
        .asString()
        .contains("extreme samples");
  }

  @Test
  void correlatedDrawsGetTheirOwnIndices() {
    // For a + 2 b with unit variances and the correlation -0.8, the variance is 1.8.
    Model model =
        Models.fitted(
            formula("a = 0, b = 0", "a + 2 * b"),
            List.of("a", "b"),
            4000,
            (x, y) -> List.of(x, -0.8 * x + 0.6 * y));
    TestRun run = study(model, "source=fit").run();
    assertThat(run.outputTable().spec().names()).doesNotContain("first_order", "total");
    assertThat(run.outputTable().numbers("explained"))
        .containsExactly(new double[] {0.36 / 1.8, 1.44 / 1.8}, within(0.05));
    assertThat(run.outputTable().numbers("unique"))
        .containsExactly(new double[] {0.36 / 1.8, 1.44 / 1.8}, within(0.05));
    assertThat(run.warnings()).isEmpty();
    assertThat(study(model, "source=fit", "method=morris").run().warnings())
        .singleElement()
        .asString()
        .contains("correlated");
  }

  @Test
  void aParameterThatIsOnlyCorrelatedExplainsButAddsNothing() {
    Model model =
        Models.fitted(
            formula("a = 0, b = 0", "a"),
            List.of("a", "b"),
            4000,
            (x, y) -> List.of(x, 0.8 * x + 0.6 * y));
    TestTable table = study(model, "source=fit").run().outputTable();
    assertThat(table.numbers("explained")).containsExactly(new double[] {1, 0.64}, within(0.05));
    assertThat(table.numbers("unique")).containsExactly(new double[] {0.36, 0}, within(0.05));
  }

  @Test
  void aCurvedRidgeOfDrawsGetsAWarning() {
    Model model =
        Models.fitted(
            formula("a = 0, b = 0", "b - a^2"),
            List.of("a", "b"),
            500,
            (x, y) -> List.of(x, x * x + 0.1 * y));
    assertThat(study(model, "source=fit").run().warnings())
        .anyMatch(text -> text.contains("cannot be trusted"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "parameters=a=2:1 | lower end must be below",
        "parameters=a=2 | Write lower:upper",
        "parameters=a=normal:1 | Write normal:mean:sd",
        "parameters=a=nromal:1:2 | Did you mean 'normal'?",
        "parameters=a=beta:0.5:0.6 | below 0.5",
        "parameters=z | no parameter 'z'",
        "parameters=a | no default range",
        "source=fit | carries no uncertainty"
      })
  void badRangesAreExplained(String setting, String message) {
    assertThatThrownBy(study(ISHIGAMI, setting)::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,lower;a,1 | no column 'parameter'",
        "parameter,lower,upper;a,1,many | 'upper' is 'many'",
        "parameter,lower,upper;a,1,2;a,2,3 | given twice",
        "parameter,lower,upper;a,1, | needs its 'upper'",
        "parameter,distribution,lower,upper,sd;a,uniform,0,1,3 | takes no 'sd'"
      })
  void badTablesAreExplained(String table, String message) {
    assertThatThrownBy(
            study(ISHIGAMI).input("ranges", TestTable.parse(table.replace(';', '\n')))::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
