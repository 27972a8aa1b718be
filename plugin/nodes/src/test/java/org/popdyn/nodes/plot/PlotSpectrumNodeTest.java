package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.plot.Plots.legend;
import static org.popdyn.nodes.plot.Plots.marked;
import static org.popdyn.nodes.plot.Plots.plot;
import static org.popdyn.nodes.plot.Plots.spectrum;
import static org.popdyn.nodes.plot.Plots.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.demography.MatrixAnalysisNode;
import org.popdyn.nodes.model.MatrixModelNode;
import org.popdyn.nodes.plot.content.Aspect;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;

class PlotSpectrumNodeTest {
  private static final String ROOTS =
      "equilibrium,kind,root,re,im / 1,extinct,1,0.5,0 / 2,interior,1,-1,2 / 2,interior,2,-1,-2";

  private static List<String> roots(TestRun run) {
    return marked(plot(run), Mark.ROOTS).stream().map(Plots::points).toList();
  }

  @Test
  void eachEquilibriumHasItsOwnColourAndSymbol() {
    Plot plot = plot(spectrum(ROOTS));
    assertThat(roots(spectrum(ROOTS))).containsExactly("0.5:0", "-1:2 -1:-2");
    assertThat(legend(plot)).containsExactly("1 (extinct)", "2 (interior)");
    assertThat(plot.legend()).map(look -> look.style() % Look.COLOURS).doesNotHaveDuplicates();
    assertThat(plot.legend())
        .map(look -> look.style() / Look.COLOURS % Look.PATTERNS)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      re,im / 1,0 | auto | HALF_PLANE | PLANE
      equilibrium,re,im,modulus / 1,1,0,1 | auto | UNIT_CIRCLE | EQUAL
      multiplier,re,im / 1,1,0 | auto | UNIT_CIRCLE | EQUAL
      Real part,Imaginary part / 1,0 | circle | UNIT_CIRCLE | EQUAL
      re,im,modulus / 1,0,1 | axis | HALF_PLANE | PLANE
      """)
  void theBoundarySuitsTheTable(String data, String boundary, Mark mark, Aspect aspect) {
    Plot plot = plot(spectrum(data).set("boundary", boundary));
    assertThat(plot.traces().get(0).look().mark()).isEqualTo(mark);
    assertThat(plot.aspect()).isEqualTo(aspect);
  }

  @Test
  void anEquilibriumIsChosenByNumberOrKindAndHasAPanel() {
    assertThat(roots(spectrum(ROOTS).set("equilibrium", "1"))).containsExactly("0.5:0");
    assertThat(roots(spectrum(ROOTS).set("equilibrium", "Interior"))).containsExactly("-1:2 -1:-2");
    assertThat(roots(spectrum(ROOTS).set("filter", "root<=1"))).containsExactly("0.5:0", "-1:2");
    assertThat(roots(spectrum("equilibrium,re,im / 1.0,3,0 / 2.0,4,0").set("equilibrium", "2")))
        .containsExactly("4:0");
    assertThat(plot(spectrum(ROOTS).set("panels", "groups")).panels())
        .map(Panel::title)
        .containsExactly("equilibrium 1 (extinct)", "equilibrium 2 (interior)");
  }

  @Test
  void theEigenvaluesOfMatrixAnalysisLieWhereTheyShould() {
    // Three ages that breed once: the cube roots of 8.
    TestRun analysis =
        new TestRun(new MatrixAnalysisNode())
            .input(
                new TestRun(new MatrixModelNode())
                    .input("data", table("stage,a,b,c / a,0,0,32 / b,0.5,0,0 / c,0,0.5,0"))
                    .run()
                    .outputModel())
            .run();
    Plot plot =
        plot(
            new TestRun(new PlotSpectrumNode()).input("data", analysis.outputTable("eigenvalues")));
    Trace roots = marked(plot, Mark.ROOTS).get(0);
    assertThat(plot.aspect()).isEqualTo(Aspect.EQUAL);
    assertThat(roots.x()).containsExactly(new double[] {2, -1, -1}, within(1e-9));
    assertThat(roots.times()).containsExactly(new double[] {2, 2, 2}, within(1e-9));
  }

  @Test
  void aRepeatedRootIsCountedAndANearOneIsNot() {
    Plot plot =
        plot(spectrum("re,im / -1.00000001,0 / -0.99999999,0 / -1,1e-9 / -2,0 / -2.0001,0"));
    assertThat(plot.traces()).map(Trace::label).filteredOn(l -> !l.isEmpty()).containsExactly("×3");
  }

  @Test
  void theTrivialMultiplierIsNamedSoThatItIsNotTakenForInstability() {
    Plot plot = plot(spectrum("multiplier,re,im,trivial / 1,1.0001,0,true / 2,0.9,0,false"));
    assertThat(plot.traces())
        .filteredOn(trace -> trace.label().equals("trivial"))
        .map(Plots::points)
        .containsExactly("1.0001:0");
  }

  @Test
  void whatIsNotDrawnIsWarnedOf() {
    assertThat(spectrum("re,im / -1,0 / ,2").run().warnings())
        .singleElement()
        .asString()
        .contains("'re'", "missing");
    assertThat(spectrum(ROOTS).set("x-to", "0.1").run().warnings())
        .singleElement()
        .asString()
        .contains("unstable root lies beyond");
    assertThat(spectrum(ROOTS).set("x-from", "-0.1").run().warnings()).isEmpty();
    String many =
        IntStream.range(0, 33).mapToObj(i -> " / m" + i + ",0,0").collect(Collectors.joining());
    assertThat(spectrum("matrix,re,im" + many).run().warnings())
        .singleElement()
        .asString()
        .contains("All 33 spectra are drawn alike");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      equilibrium,re,im | title | a | no roots to draw
      re,im / , | title | a | no roots to draw
      time,N / 0,1 | title | a | 'spectrum' of Stability Check
      equilibrium,leading_re,leading_im / 1,0,1 | title | a | only the leading root
      leading_re,im / 0,1 | re | leading_re | whether the model moves in steps
      re,N / 0,1 | title | a | the imaginary parts
      re,im / 0,1 / 1,2i | title | a | must hold a number
      re,im / 1e301,0 | title | a | beyond 1e300
      re,im / 0,1 | equilibrium | 1 | the equilibrium of each root
      equilibrium,kind,re,im / 1,extinct,0,1 | equilibrium | 3 | It has those of '1 (extinct)'
      """)
  void aWrongTableIsExplained(String data, String key, String value, String message) {
    assertThatThrownBy(() -> spectrum(data).set(key, value).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
