package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.solve.SolveAgeNode;

/** The numbers in classes are right, or a warning says that the table cannot give them. */
class DensityClassesTest {
  private static final String OBSERVED = "age,count / 0-1,1 / 1-10,1 / 10+,1";

  /** Solves a stable population, whose first class the solver counts too. */
  private static TestRun solved(String death, String settings) {
    String text =
        "population n to age 60\nsize first = total(n, age < 1)\nsize all = total(n)\n"
            + "birth n = 200 from age 4\ninit n = stable(n)\ndeath n = "
            + death;
    TestRun run = new TestRun(new SolveAgeNode()).input(Model.of(new EquationMember("m", text)));
    return Ages.with(settings, run.set("times", "0")).run();
  }

  private static TestRun plot(TestRun solved) {
    return new TestRun(new PlotAgeNode()).input("data", solved.outputTable("density"));
  }

  private static TestRun compared(TestRun solved) {
    return plot(solved).input("observations", Plots.table(OBSERVED));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1 + 20 * exp(-20 * age)",
        "0.1 + 200 * exp(-20 * age)",
        "stepwise(age, 0, 4.6, 1, 0.1)",
        "stepwise(age, 0, 46, 0.1, 0.1)"
      })
  void steepEarlyMortalityIsCounted(String death) {
    TestRun solved = solved(death, null);
    TestTable truth = solved.outputTable();
    TestRun classes = plot(solved).set("class-width", "1");
    assertThat(Plots.plot(classes).traces().get(0).x()[0])
        .isCloseTo(truth.last("first"), withinPercentage(1));
    TestRun shares = compared(solved);
    assertThat(Plots.plot(shares).traces().get(0).y()[0])
        .isCloseTo(truth.last("first") / truth.last("all"), within(0.005));
    assertThat(classes.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1 + 20 * exp(-20 * age)", "0.1 + 200 * exp(-20 * age)"})
  void tooFewAgesAreWarnedOfWhereverTheyAreSummed(String death) {
    TestRun solved = solved(death, "age-step=1");
    for (TestRun run :
        Arrays.asList(
            plot(solved).set("class-width", "1"),
            plot(solved).set("show", "shares"),
            compared(solved))) {
      assertThat(run.run().warnings()).anyMatch(warning -> warning.contains("--age-step"));
    }
    assertThat(plot(solved).run().warnings()).isEmpty();
  }

  @Test
  void constantDeathRatesAreExactAtUnevenAges() {
    double[] ages = {0, 0.1, 0.3, 1, 2, 5, 10};
    double[] density =
        Arrays.stream(ages).map(a -> Math.exp(a < 1 ? -5 * a : -5 - 0.1 * (a - 1))).toArray();
    AgeIntegral integral = new AgeIntegral(ages, density);
    assertThat(integral.between(0.05, 0.6))
        .isCloseTo((Math.exp(-0.25) - Math.exp(-3)) / 5, within(1e-14));
    assertThat(integral.between(1, 7))
        .isCloseTo(Math.exp(-5) * -Math.expm1(-0.6) / 0.1, within(1e-14));
    assertThat(integral.error(0, 10)).isLessThan(1e-14);
  }

  @Test
  void aJumpIsWithinTheError() {
    AgeIntegral integral =
        new AgeIntegral(new double[] {0, 1, 2, 3, 4, 5}, new double[] {1, 1, 1, 0, 0, 0});
    assertThat(integral.total()).isEqualTo(2.5);
    assertThat(integral.error(0, 5)).isEqualTo(0.5);
  }

  @Test
  void onlyTheTimesThatAreDrawnAreChecked() {
    String table = Ages.density((t, a) -> t == 0 && a > 4.5 ? 0 : 1, 10, 10, 0, 1);
    assertThat(Ages.with("class-width=2; times=1", Ages.of(table)).run().warnings()).isEmpty();
    assertThat(Ages.with("class-width=2; times=0", Ages.of(table)).run().warnings())
        .singleElement()
        .asString()
        .contains("the class 4–6");
  }

  /** With a death rate of 0.2, exp(-0.2 a) of all are older than a. */
  @ParameterizedTest
  @CsvSource({"12, 10+, 9.1%", "12, 10-20, 7.4%", "12, 10-12,", "40, 10+,"})
  void aClassThatOutrunsTheDataSaysWhatItMayLack(int oldest, String last, String share) {
    TestRun run =
        Ages.of(
            Ages.density((t, a) -> Math.exp(-0.2 * a), oldest, 40, 0),
            "age,n / 0-10,1 / " + last + ",1");
    assertThat(run.run().warnings())
        .hasSize(share == null ? 0 : 1)
        .allMatch(w -> w.contains(last) && w.contains(share) && w.contains("--oldest"));
  }

  @Test
  void aGapBetweenYearClassesIsNotTheEndOfLife() {
    String seasonal = Ages.density((t, a) -> a % 1 > 0.5 ? Math.exp(-0.1 * a) : 0, 12, 1200, 0);
    assertThat(Ages.of(seasonal, OBSERVED).run().warnings()).anyMatch(w -> w.contains("--oldest"));
    String ended = Ages.density((t, a) -> Math.max(0, 11.5 - a), 12, 120, 0);
    assertThat(Ages.of(ended, OBSERVED).run().warnings()).isEmpty();
  }

  @Test
  void theSolversTrajectoryPointsToItsDensity() {
    TestRun run = new TestRun(new PlotAgeNode()).input("data", solved("0.1", null).outputTable());
    assertThatThrownBy(run::configure)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("--output density", "second output port");
    assertThat(Plots.plot(run.set("columns", "first")).traces()).hasSize(1);
  }
}
