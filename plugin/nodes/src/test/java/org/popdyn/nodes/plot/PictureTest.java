package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.Limits;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Plot;
import org.w3c.dom.Element;

/** The settings that plots share. */
class PictureTest {
  private static final String TWO = "time,north,south / 0,1,2 / 10,3,1";

  private static double at(Svg svg, String text, String attribute) {
    return Double.parseDouble(element(svg, text).getAttribute(attribute));
  }

  private static Element element(Svg svg, String text) {
    return svg.all("text").stream()
        .filter(e -> e.getTextContent().equals(text))
        .findAny()
        .orElseThrow();
  }

  private static TestRun sites(int count, String stem) {
    StringBuilder table = new StringBuilder("site,time,N");
    IntStream.range(0, count).forEach(i -> table.append(" / " + stem + i + ",0,1"));
    return Plots.of(table.toString()).set("group", "site");
  }

  @ParameterizedTest
  @CsvSource({
    "legend=auto, false",
    "print-width=170, false",
    "print-width=85, true",
    "legend=below, true"
  })
  void theLegendLiesBeyondTheAxes(String setting, boolean below) {
    Svg svg = Svg.of(Plots.of(TWO).also(setting));
    assertThat(at(svg, "north", "y") > at(svg, "time", "y")).isEqualTo(below);
    assertThat(at(svg, "north", "x") > svg.tick("10", "x2")).isEqualTo(!below);
  }

  @Test
  void partsCanBeLeftOutOrNamed() {
    assertThat(Svg.of(Plots.of(TWO).set("legend", "none")).texts()).doesNotContain("north");
    assertThat(Svg.of(Plots.of(TWO).set("legend-title", "Site")).texts()).contains("Site");
    assertThat(Svg.of(Plots.of(TWO).set("no-grid", "true")).all("line").size())
        .isLessThan(Svg.of(Plots.of(TWO)).all("line").size());
    assertThat(Plots.plot(Plots.spectrum("re,im / 1,0").set("no-note", "true")).note()).isEmpty();
    assertThat(Ages.titles(Plots.plot(Plots.of(TWO).also("panels=columns", "panel-letters=true"))))
        .containsExactly("(a) north", "(b) south");
  }

  @Test
  void namesThatAreTooLongKeepTheEndsInWhichTheyDiffer() {
    List<String> texts = Svg.of(sites(2, "the reserve ".repeat(30))).texts();
    assertThat(texts)
        .anyMatch(text -> text.endsWith("reserve 0"))
        .anyMatch(text -> text.endsWith("reserve 1"));
  }

  @Test
  void paperGrowsForALongLegendAndAFixedHeightWarnsOfSmallType() {
    TestRun free = sites(20, "the flood plain north of the dam ").set("print-width", "85");
    Svg svg = Svg.of(free);
    assertThat(free.warnings()).isEmpty();
    double height = Double.parseDouble(svg.root().getAttribute("viewBox").split(" ")[3]);
    assertThat(at(svg, "the flood plain north of the dam 19", "y")).isBetween(0.9 * height, height);
    assertThat(free.set("print-height", "70").run().warnings())
        .singleElement()
        .asString()
        .startsWith("The legend fits only in type of");
  }

  @Test
  void aNarrowPanelKeepsTwoNumbersOnItsAxis() {
    TestRun run =
        Ages.of("time,hatchling,mature breeder / 0,105,16 / 13,270,50 / 25,380,70")
            .also("kind=pyramid", "print-width=85");
    assertThat(Svg.of(run).texts()).anyMatch(text -> text.matches("[123]00"));
  }

  @Test
  void panelsThatCannotFitThePaperAreRefused() {
    TestRun run = sites(30, "s").also("panels=groups", "print-width=85", "print-height=60");
    assertThatThrownBy(run::run)
        .hasMessageContaining("30 panels at this width need a height of 144 mm");
  }

  @Test
  void textInSvgIsTiedToItsTickWhateverTheFont() {
    Svg svg = Svg.of(Plots.of(TWO).set("y-to", "500"));
    assertThat(element(svg, "10").getAttribute("text-anchor")).isEqualTo("middle");
    assertThat(at(svg, "10", "x")).isCloseTo(svg.tick("10", "x2"), within(1.0));
    assertThat(element(svg, "500").getAttribute("text-anchor")).isEqualTo("end");
    assertThat(element(svg, "north").hasAttribute("text-anchor")).isFalse();
  }

  @Test
  void anAxisOfDatesTakesDatesAsLimits() {
    String dated = "date,N / 2020-01-01,1 / 2021-01-01,2";
    assertThat(Plots.plot(Plots.of(dated).set("x-to", "2020-01-03")).x().limits().most())
        .isEqualTo(18264);
    assertThatThrownBy(Plots.of(dated).set("x-to", "2020")::run)
        .hasMessageContaining("holds dates");
    assertThatThrownBy(Plots.of(TWO).set("x-to", "2020-01-03")::run)
        .hasMessageContaining("holds numbers");
  }

  @Test
  void eachAxisOfAReturnPlotKeepsItsOwnLimits() {
    TestRun run = Plots.phase("return", "N / 1 / 3 / 2").also("x-to=10", "y-to=500");
    assertThat(Svg.of(run).texts()).contains("10", "500");
  }

  @Test
  void limitsThatMeanNothingAreRefusedAndThoseThatHideAllWarn() {
    String sexes = "time,f_young,m_young,f_old,m_old / 0,4,3,2,1";
    assertThat(Plots.plot(Ages.of(sexes).set("x-to", "9")).x().limits())
        .isEqualTo(new Limits(-9, 9));
    assertThatThrownBy(Ages.of(sexes).set("x-from", "1")::run).hasMessageContaining("start at 0");
    assertThatThrownBy(Ages.of(sexes).set("y-to", "1")::run).hasMessageContaining("classes");
    assertThat(Plots.of(TWO).set("x-from", "11").run().warnings())
        .singleElement()
        .asString()
        .startsWith("The plot is empty");
  }

  @ParameterizedTest
  @CsvSource({
    "2020-01-02, time (days)",
    "2020-01-08, time (weeks)",
    "2020-02-01, time (months)",
    "2021-01-01, time (years)",
    "2020-04-01, time",
    ", time"
  })
  void datesBesideTheTimeGiveItsUnit(String next, String label) {
    String rows = "time,N,date / 0,1,2020-01-01 / 1,2," + (next == null ? "" : next);
    assertThat(Plots.plot(Plots.of(rows)).x().label()).isEqualTo(label);
  }

  @ParameterizedTest
  @CsvSource({
    "2020-01-04, 2020-03-01, time",
    "2020-02-01, 2020-03-25, time",
    "2020-02-01, 2020-03-01, time (months)"
  })
  void visitsThatAreAMonthApartOnlyOnAverageHaveNoUnit(String second, String third, String label) {
    String rows = "time,N,date / 1,5,2020-01-01 / 2,7,%s / 3,6,%s / 4,9,2020-04-01";
    assertThat(Plots.plot(Plots.of(rows.formatted(second, third))).x().label()).isEqualTo(label);
  }

  @ParameterizedTest
  @CsvSource({"4, 1, 3.5, 1", "1, 4, 3.5, 1", "4, 4, 4, 0"})
  void aBarThatALimitCutsShortWarns(int females, int males, String limit, int warnings) {
    String sexes = "time,f_young,m_young,f_old,m_old / 0,%d,%d,2,1".formatted(females, males);
    assertThat(Ages.of(sexes).set("x-to", limit).run().warnings())
        .filteredOn(warning -> warning.contains("cut off"))
        .hasSize(warnings);
  }

  @Test
  void datesThatAreRoundedToDaysStillGiveTheUnit() {
    String rows = "time,N,date / 2021,1,2021-01-01 / 2021.01,2,2021-01-04 / 2022,2,2022-01-01";
    assertThat(Plots.plot(Plots.of(rows)).x().label()).isEqualTo("time (years)");
  }

  @ParameterizedTest
  @CsvSource({"y-from=10, 1", "y-to=0.5, 1", "y-from=8, 0", "y-to=1.5, 0"})
  void aBandBeyondTheLimitsLeavesThePlotEmptyToo(String limit, int warnings) {
    TestRun run = Plots.of("time,N,low,high / 0,5,1,9 / 1,5,2,7");
    assertThat(run.also("lower=low", "upper=high", limit).run().warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource({"6, abundance", "5, value"})
  void onlyStagesWithTheirTotalAreCalledAbundance(int total, String label) {
    Plot plot = Plots.plot(Plots.of("time,a,b,c,total / 0,1,2,3," + total));
    assertThat(plot.panels().get(0).y().label()).isEqualTo(label);
  }

  @Test
  void noTwoCyclesShareAColourUnderDifferentNames() {
    StringBuilder rows = new StringBuilder("branch,r,period,N,stable");
    IntStream.range(2, 9)
        .forEach(p -> rows.append(" / %d,1,%d,1,true / %d,2,%d,2,true".formatted(p, p, p, p)));
    List<Look> legend = Plots.plot(Plots.bifurcation(rows.toString())).legend();
    assertThat(legend).map(look -> look.style() % Look.DISTINCT_STYLES).doesNotHaveDuplicates();
    assertThat(legend).map(Look::legend).endsWith("5-cycle, stable", "6-cycle or longer, stable");
  }
}
