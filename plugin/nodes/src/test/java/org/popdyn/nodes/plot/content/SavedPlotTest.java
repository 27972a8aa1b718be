package org.popdyn.nodes.plot.content;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.plot.Ages;
import org.popdyn.nodes.plot.Diagrams;
import org.popdyn.nodes.plot.PlotSeriesNode;
import org.popdyn.nodes.plot.Plots;
import org.popdyn.nodes.plot.chart.ChartFigure;
import org.popdyn.nodes.plot.chart.DiagramFigure;

class SavedPlotTest {
  private static Figure example() {
    return Plots.of("site,time,N / a,0,0.1 / a,1, / a,2,3e-7 / b,0,4", "time,count / 1,2")
        .set("group", "site")
        .set("draw", "both")
        .set("log-y", "true")
        .set("title", "Zoë's 50%\nsample")
        .run()
        .outputFigure();
  }

  private static Figure restore(String saved) throws IOException {
    return new PlotSeriesNode().restore(new ByteArrayInputStream(saved.getBytes(UTF_8)));
  }

  private static String saved(Figure figure) {
    return new String(Plots.bytes(figure::save), UTF_8);
  }

  private static void assertSameContent(Figure actual, Figure expected) {
    assertThat(actual)
        .usingRecursiveComparison()
        .withEqualsForType(Arrays::equals, double[].class)
        .withEqualsForType(Limits::equals, Limits.class)
        .isEqualTo(expected);
  }

  private static Figure cobweb() {
    return Plots.phase("cobweb", "date,N / 2020-01-01,0.5 / 2021-01-01,2 / 2022-01-01,1")
        .input("curve", Plots.table("N,next N / 0,0 / 0.5,2 / 2,1"))
        .run()
        .outputFigure();
  }

  private static String fixture(Object format) throws IOException {
    try (InputStream in = SavedPlotTest.class.getResourceAsStream("format-" + format + ".txt")) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  /** Workflows hold this format, so its fixture is never regenerated. */
  @Test
  void format1StillGivesTheSamePicture() throws IOException {
    Figure restored = restore(fixture(1));
    assertSameContent(restored, example());
    assertThat(Plots.bytes(restored::writePng)).isEqualTo(Plots.bytes(example()::writePng));
  }

  @Test
  void theFormatDoesNotChangeWithoutANewVersion() throws IOException {
    assertThat(saved(cobweb())).isEqualTo(fixture(2));
  }

  @Test
  void format2StillGivesTheSamePicture() throws IOException {
    assertSameContent(restore(fixture(2)), cobweb());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      heat | time,age,n / 0,0,1 / 0,2,0 / 3,0,500 / 3,2, |
      pyramid | time,f_young,m_young,f_old,m_old / 0,4,3,2,1 |
      compare | time,age,n / 0,0,0 / 0,1,1 / 0,2,0 | age,count / 0-1,3 / 1+,1
      """)
  void format3StillGivesTheSamePicture(String kind, String data, String observations)
      throws IOException {
    TestRun run = observations == null ? Ages.of(data) : Ages.of(data, observations);
    Figure drawn =
        run.set("kind", kind).set("colour-label", "density (per unit of age)").run().outputFigure();
    String stored = fixture("3-" + kind);
    assertThat(saved(drawn)).isEqualTo(stored);
    assertSameContent(restore(stored), drawn);
  }

  @ParameterizedTest
  @CsvSource({"least 1, least 0", "most 500, most NaN", "cells 2, cells 0"})
  void aSurfaceThatMakesNoSenseIsRefused(String good, String bad) throws IOException {
    String changed = fixture("3-heat").replace(good, bad);
    assertThatThrownBy(() -> restore(changed))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("damaged");
  }

  private static Figure ofAnalysis(String kind) {
    TestRun run =
        kind.equals("spectrum")
            ? Plots.spectrum("re,im,modulus / 0.5,0,0.5 / 0.5,0,0.5 / -2,0,2")
            : Plots.bifurcation("branch,r,N,stable / 1,1,5,true / 1,2,6, / 1,3,7,false")
                .input("points", Plots.table("kind,r,N / hopf,2,6"))
                .input("envelope", Plots.table("r,variable,min,max / 2,N,5,7 / 3,N,4,9"))
                .set("y-to", "10");
    return run.run().outputFigure();
  }

  @ParameterizedTest
  @CsvSource({"spectrum", "branches"})
  void format4StillGivesTheSamePicture(String kind) throws IOException {
    Figure drawn = ofAnalysis(kind);
    String stored = fixture("4-" + kind);
    assertThat(saved(drawn)).isEqualTo(stored);
    assertSameContent(restore(stored), drawn);
  }

  @Test
  void format5StillGivesTheSamePicture() throws IOException {
    Figure drawn =
        Plots.of("time,q5,q50,q95 / 0,4,4,4 / 1,,3,9 / 2,0,2,inf")
            .set("show", "fan")
            .set("log-y", "true")
            .run()
            .outputFigure();
    assertThat(saved(drawn)).isEqualTo(fixture(5));
    assertSameContent(restore(fixture(5)), drawn);
  }

  private static Figure ofSweep(String kind) {
    TestRun run =
        kind.equals("map")
            ? Plots.regimes("c,s,regime,lyapunov / 1,0,cycle,-inf / 3,0,cycle,-1 / 1,4,undecided,")
                .set("colour", "lyapunov")
                .input("curves", Plots.table("curve,c,s,boundary / 1,1,0,true / 1,3,4,true"))
            : Plots.bifurcation("r,regime,x / 1,cycle,2 / 1,cycle,3 / 2,undecided,4");
    return run.run().outputFigure();
  }

  @ParameterizedTest
  @CsvSource({"map", "orbits"})
  void format6StillGivesTheSamePicture(String kind) throws IOException {
    String stored = fixture("6-" + kind);
    assertThat(saved(ofSweep(kind))).isEqualTo(stored);
    assertSameContent(restore(stored), ofSweep(kind));
  }

  @ParameterizedTest
  @CsvSource({
    "kinds 4, kinds 2000000000",
    "2 1, 5 1",
    "2 1, 2 9",
    "most 0.1, most -2",
    "GRID, DOTS"
  })
  void aMosaicThatMakesNoSenseIsRefused(String good, String bad) throws IOException {
    String changed = fixture("6-map").replace(good, bad);
    assertThatThrownBy(() -> restore(changed)).hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({"to 10, to Infinity", "from NaN, from 11"})
  void limitsThatMakeNoSenseAreRefused(String good, String bad) throws IOException {
    String changed = fixture("4-branches").replace(good, bad);
    assertThatThrownBy(() -> restore(changed)).hasMessageContaining("damaged");
  }

  @Test
  void format7StillGivesTheSamePicture() throws IOException {
    Figure drawn =
        Plots.of("time,a,b / 0,1,2")
            .also("print-width=85", "dpi=600", "legend=below", "no-grid=true")
            .run()
            .outputFigure();
    assertThat(saved(drawn)).isEqualTo(fixture(7));
    assertSameContent(restore(fixture(7)), drawn);
    assertThatThrownBy(() -> restore(fixture(7).replace("dpi 600", "dpi 2000000000")))
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({"graph, life-cycle-2.txt", "heat-map, heat-map-2.txt"})
  void aDiagramKeepsItsSizeOnPaper(String kind, String file) throws IOException {
    Figure drawn =
        Diagrams.ofCells("from,to,A / a,b,0.5 / b,a,2")
            .also("kind=" + kind, "print-width=85", "print-height=60")
            .run()
            .outputFigure();
    try (InputStream in = SavedPlotTest.class.getResourceAsStream(file)) {
      assertSameContent(DiagramFigure.restore(in), drawn);
    }
    assertSameContent(
        DiagramFigure.restore(new ByteArrayInputStream(Plots.bytes(drawn::save))), drawn);
  }

  @Property(seed = "1", tries = 100)
  void textAndNumbersComeBackExactly(@ForAll @StringLength(max = 20) String text, @ForAll long bits)
      throws IOException {
    String title = " %0A\r\n" + text;
    double[] values = {Double.longBitsToDouble(bits | 1), NaN};
    Axis axis = new Axis(title, false);
    Trace trace = new Trace(text, new Look(Mark.LINE, 3, text), values, values);
    Panel panel = new Panel("", axis, List.of(trace));
    Figure figure =
        new ChartFigure(new Plot(title, new Size(800, 500, 1), axis, "", 1, List.of(panel)));
    assertSameContent(restore(saved(figure)), figure);
  }

  @ParameterizedTest
  @CsvSource({
    "1",
    "2",
    "3-heat",
    "3-pyramid",
    "4-spectrum",
    "4-branches",
    "5",
    "6-map",
    "6-orbits"
  })
  void aFileCutShortAnywhereIsRefused(String format) throws IOException {
    String whole = fixture(format).strip();
    for (int length = 0; length < whole.length(); length++) {
      String part = whole.substring(0, length);
      assertThatThrownBy(() -> restore(part))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("damaged");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PopDyn plot 1, PopDyn plot 8, newer PopDyn",
    "values 3, values 2000000000, damaged",
    "width 1600, width 99999, damaged",
    "mark LINE, mark BARS, damaged",
    "mark LINE, mark BRANCH, damaged",
    "mark LINE, mark BAND, damaged",
    "style 0, style -1, damaged",
    "log true, log maybe, damaged",
    "columns 1, columns 0, damaged"
  })
  void anUnreadableFileIsExplained(String good, String bad, String message) throws IOException {
    String changed = fixture(1).replace(good, bad);
    assertThatThrownBy(() -> restore(changed))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }
}
