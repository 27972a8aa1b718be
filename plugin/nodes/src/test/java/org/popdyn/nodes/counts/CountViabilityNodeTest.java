package org.popdyn.nodes.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.plot.Plots;

class CountViabilityNodeTest {
  private static TestRun of(TestTable counts) {
    return new TestRun(new CountViabilityNode()).input("data", counts);
  }

  private static TestRun of(String counts) {
    return of(Plots.table(counts)).set("horizon", "2");
  }

  private static TestRun example() throws IOException {
    Path file = Path.of(System.getProperty("popdyn.root"), "examples", "made-up-counts.csv");
    return of(TestTable.parse(Files.readString(file))).set("threshold", "20").set("step", "10");
  }

  /** Thirty years with these logarithms. */
  private static TestRun series(IntToDoubleFunction log) {
    return of(
        IntStream.range(0, 30)
            .mapToObj(i -> (1990 + i) + "," + 500 * Math.exp(log.applyAsDouble(i)))
            .collect(Collectors.joining(" / ", "year,n / ", "")));
  }

  private static void assertSummary(TestRun run, String column, double expected) {
    assertThat(run.outputTable("summary").last(column))
        .as(column)
        .isCloseTo(expected, withinPercentage(1e-7));
  }

  @Test
  void wintersSitesAndSharesAreNotMisreadInSilence() {
    assertThatThrownBy(of("year,count / 2000-01,120 / 2001-02,100 / 2002-03,135")::run)
        .hasMessageContaining("span two years");
    TestRun sites = of("year,site,count / 2000,A,120 / 2001,A,100 / 2002,B,135 / 2003,B,90");
    assertThat(sites.set("quantiles", "0.025,0.5").run().warnings())
        .anyMatch(warning -> warning.contains("group column"))
        .anyMatch(warning -> warning.contains("in percent"));
  }

  @Test
  void theGrizzliesGivePopbiosFigures() {
    TestRun run = of(TestTable.shared("grizzly_counts.csv")).set("threshold", "20").run();
    List<List<String>> expected =
        TestTable.shared("expected.csv").rows().stream()
            .filter(row -> row.get(0).equals("grizzly_counts"))
            .toList();
    assertThat(expected).hasSize(5);
    for (List<String> row : expected) {
      String quantity = row.get(1);
      double actual =
          quantity.startsWith("extinction_cdf")
              ? run.outputTable().numbers("extinct")[Integer.parseInt(quantity.substring(15, 17))]
              : run.outputTable("summary").last(quantity);
      assertThat(actual)
          .as(quantity)
          .isCloseTo(
              Double.parseDouble(row.get(2)),
              withinPercentage(100 * Double.parseDouble(row.get(3))));
    }
    assertThat(run.warnings()).isEmpty();
  }

  /** The figures are those of lm, confint and rstudent in R, on changes scaled by root time. */
  @Test
  void aSeriesWithGapsGivesTheRegressionsFigures() throws IOException {
    TestRun run = example().run();
    assertSummary(run, "mu", -0.0187271202064);
    assertSummary(run, "mu_se", 0.0255878546245);
    assertSummary(run, "mu_lower", -0.0714262932878);
    assertSummary(run, "stochastic_lambda_upper", Math.exp(0.0339720528751));
    assertSummary(run, "sigma2", 0.0189874108243);
    assertSummary(run, "sigma2_lower", 0.0116783888215);
    assertSummary(run, "sigma2_upper", 0.0361810518597);
    assertSummary(run, "mean_time_if_extinct", Math.log(122 / 20.0) / 0.0187271202064);
    assertSummary(run, "autocorrelation", 0.0582176394927);
    assertSummary(run, "density_slope", -0.345688023192);
    assertSummary(run, "trend", 0.000676882583594);
    assertSummary(run, "trend_p", 0.830095528252);
    assertThat(run.outputTable("changes").numbers("studentised")[6])
        .isCloseTo(0.150410256132, within(1e-10));
    assertThat(run.outputTable().numbers("time"))
        .containsExactly(2025, 2035, 2045, 2055, 2065, 2075);
    assertThat(run.published())
        .containsOnlyKeys("mu", "sigma2", "stochastic_lambda", "extinct")
        .containsEntry("extinct", run.outputTable().last("extinct"));
    assertThat(run.warnings()).isEmpty();
  }

  /** From 4 million draws in R, as the quantiles 0.002 to either side, and from predict.lm. */
  @Test
  void theUncertainRiskIsThatOfManyRandomDraws() throws IOException {
    TestRun run = example().set("uncertainty", "true").run();
    TestTable risk = run.outputTable();
    assertThat(risk.last("extinct")).isCloseTo(0.35821, within(0.001));
    assertThat(risk.last("extinct_lower")).isBetween(0.0011053, 0.0014484);
    assertThat(risk.last("extinct_upper")).isBetween(0.97025, 0.97579);
    assertThat(risk.numbers("extinct_upper")[1]).isBetween(0.022403, 0.025413);
    assertThat(risk.numbers("q2.5")[1]).isCloseTo(122 * Math.exp(-1.22799648231), within(1e-8));
    assertThat(run.outputTable("summary").last("autocorrelation_p"))
        .isCloseTo(0.405, within(0.005));
  }

  @Test
  void datesInAnyOrderCountAsTheirTimes() {
    TestRun numbers = of("day,n / 0,50 / 14,61 / 21,48 / 49,70").run();
    TestRun dates =
        of("date,n / 22/01/2020,48 / 01/01/2020,50 / 19/02/2020,70 / , / 15/01/2020,61")
            .set("data-dates", "dmy")
            .set("time-unit", "weeks")
            .run();
    assertSummary(dates, "mu", Math.log(1.4) / 7);
    assertSummary(dates, "sigma2", 7 * numbers.outputTable("summary").last("sigma2"));
    assertThat(dates.outputTable().rows().get(2))
        .startsWith("9", "2")
        .endsWith("2020-03-04T00:00:00");
  }

  @Test
  void groupsAreAnalysedAloneAndABadOneSpoilsNoOther() {
    TestRun run =
        of("site,year,count / a,1,10 / b,1,5 / a,2,14 / b,2,0 / a,3,12 / b,3,4 / c,1,")
            .set("group-column", "site")
            .run();
    TestTable summary = run.outputTable("summary");
    assertThat(summary.numbers("mu")[0]).isCloseTo(Math.log(1.2) / 2, within(1e-14));
    assertThat(summary.rows().get(1).get(summary.spec().require("problem")))
        .contains("line 5, is 0");
    assertThat(run.outputTable().rows()).hasSize(3).allMatch(row -> row.get(0).equals("a"));
    assertThat(run.warnings().get(0))
        .startsWith("There is no forecast for 2 of the 3 groups: 'b', 'c'.");
    assertThat(run.published()).isEmpty();
  }

  @Test
  void aCrashIsNamedAndCanBeLeftOut() {
    IntToDoubleFunction calm = i -> 0.01 * i + 0.05 * Math.sin(i * i);
    IntToDoubleFunction crash = i -> calm.applyAsDouble(i) - (i >= 12 ? 1 : 0);
    TestRun all = series(crash).run();
    assertThat(all.warnings())
        .anyMatch(text -> text.startsWith("The change that ends at 2002 is an outlier"));
    assertSummary(all, "outliers", 1);
    TestRun without = series(crash).set("omit", "2002").run();
    double growth = calm.applyAsDouble(29) - calm.applyAsDouble(12) + calm.applyAsDouble(11);
    assertSummary(without, "mu", growth / 28);
    assertThat(without.outputTable("changes").numbers("time")).hasSize(28).doesNotContain(2002);
  }

  @Test
  void brokenAssumptionsAreWarnedOf() {
    assertThat(series(i -> Math.sin(i / 2.0)).run().warnings())
        .anyMatch(text -> text.startsWith("Good and bad times come in runs"));
    assertThat(series(i -> 0.2 * Math.sin(2.5 * i)).run().warnings())
        .anyMatch(text -> text.startsWith("Rises and falls tend to alternate"))
        .anyMatch(text -> text.startsWith("Growth is slower when the count is high"));
    assertThat(series(i -> 0.2 * i - 0.008 * i * i + 0.03 * Math.sin(i * i)).run().warnings())
        .anyMatch(text -> text.startsWith("Growth has become slower"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          year,n / 1,5 / 2,0 / 3,4 | | time 2, in line 3, is 0
          year,n / 1,5 / 2,-9 / 3,4 | | line 3: Column 'n' holds '-9', which is no count
          year,n / 1,5 / 2,c. 40 / 3,4 | | holds 'c. 40'
          year,n / 1,5 / 2,6 / 1,4 | | two counts for the time 1, in line 2 and line 4
          year,n / 1,5 / 2,6 / 3,NA | | at least 3 counts, and there are 2
          year,n / 1,5 / ,6 / 3,7 | | line 3: There is a count, but nothing in column 'year'
          year,n / 1,5 / 2,10 / 4,40 | | no variance
          year,n / 1, / 2, | | 'n' has no counts
          year,n / 1,5 / 2020-01-01,6 | | mix numbers and dates
          date,n / 20200101,5 / 20210101,6 / 20220101,4 | | looks like a date
          date,n / 01/02/2020,5 | | may begin with the day or with the month
          year,a,b / 1,5,6 | | Choose the column with the counts
          when,n / 1,5 | | Choose the column with the times
          year,n / 1,5 / 2,6 / 3,4 | threshold=4 | last count, 4 at the time 3, is not above the threshold of 4
          year,n / 1,5 / 2,6 / 3,4 | initial=1 | must be above the threshold of 1
          year,n / 1,5 / 2,6 / 3,4 | omit=1 | No change ends at 1
          year,n / 1,5 / 2,6 / 3,4 | omit=2 | Leave fewer out
          year,n / 1,5 / 2,6 / 3,4 | quantiles=100 | from 0.001 to 99.999
          year,n / 1,5 / 2,6 / 3,4 | step=1e-9 | 100 million cells
          year,n / 1,5 / 2,6 / 3,4 | group-column=n | Choose the column with the counts
          year,n / 1,5 / 2,6 / 3,4 | count-column=year | cannot serve twice
          """)
  void badInputIsExplained(String counts, String setting, String message) {
    TestRun run = of(counts);
    if (setting != null) {
      run.set(setting.split("=")[0], setting.split("=")[1]);
    }
    assertThatThrownBy(run::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void itCanBeCancelled() {
    assertThatThrownBy(series(Math::sin).cancelled()::run).isInstanceOf(CancelledException.class);
  }
}
