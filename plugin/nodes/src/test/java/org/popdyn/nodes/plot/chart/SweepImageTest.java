package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.PlotBifurcationNode;
import org.popdyn.nodes.plot.Plots;
import org.popdyn.nodes.plot.Svg;
import org.popdyn.nodes.plot.SweepTable;
import org.popdyn.nodes.plot.content.Mosaic;

/** The pixels of regime maps and orbit diagrams. */
class SweepImageTest {
  /** A picture of one pixel to the unit, and the ticks that say where its values lie. */
  private record Picture(BufferedImage image, Svg svg) {
    static Picture of(TestRun run) throws IOException {
      Svg svg = Svg.of(run.set("width", "600").set("height", "400"));
      byte[] png = Plots.bytes(run.outputFigure()::writePng);
      return new Picture(ImageIO.read(new ByteArrayInputStream(png)), svg);
    }

    int x(String tick) {
      return (int) svg.tick(tick, "x2");
    }

    int y(String tick) {
      return (int) svg.tick(tick, "y2");
    }

    int rgb(int x, int y) {
      return image.getRGB(x, y) & 0xffffff;
    }
  }

  private static TestRun grid(int width, int height, IntBinaryOperator period) {
    return new SweepTable(
            "a,b,regime,period",
            width * height,
            i ->
                new Object[] {
                  i % width, 1 + i / width, "cycle", period.applyAsInt(i % width, i / width)
                })
        .mapped();
  }

  @Test
  void eachCellIsWhereItsAxesSay() throws IOException {
    TestRun run =
        Plots.regimes(
            "c,s,regime / 1,7,extinct / 10,7,chaos / 100,7,cycle"
                + " / 1,8,unbounded / 10,8,undecided / 100,8,equilibrium");
    Picture picture = Picture.of(run);
    Mosaic mosaic = Plots.plot(run).panels().get(0).mosaic();
    for (int i = 0; i < 6; i++) {
      int x = picture.x("" + (int) mosaic.xOf(i));
      assertThat(picture.rgb(x, picture.y("" + (int) mosaic.yOf(i))))
          .isEqualTo(mosaic.tile(i).rgb());
    }
  }

  /** Half of the map has the lines' period, so they are rare only where they run. */
  @ParameterizedTest
  @ValueSource(strings = {"", "period"})
  void linesOfOneCellSurviveTenCellsToThePixel(String colour) throws IOException {
    TestRun run = grid(4000, 5, (x, y) -> x >= 2200 || x % 101 == 50 ? 4 : 2).set("colour", colour);
    Picture picture = Picture.of(run);
    int y = picture.y("3");
    int thin = picture.rgb(picture.x("3000"), y);
    assertThat(
            IntStream.range(picture.x("0"), picture.x("2000"))
                .filter(x -> picture.rgb(x, y) == thin))
        .hasSize(20);
    assertThat(Plots.plot(run).note()).contains("share a pixel");
  }

  @Test
  void oneUndecidedPointAmongManyIsEnlargedAndTheSvgStaysSmall() throws IOException {
    TestRun run =
        new SweepTable(
                "a,b,regime",
                401 * 401,
                i ->
                    new Object[] {
                      i % 401, 1000 + i / 401, i == 401 * 100 + 300 ? "undecided" : "chaos"
                    })
            .mapped();
    Picture picture = Picture.of(run);
    int x = picture.x("300");
    int y = picture.y("1100");
    assertThat(
            IntStream.range(0, 49)
                .filter(i -> picture.rgb(x - 3 + i % 7, y - 3 + i / 7) == 0xfff200)
                .count())
        .isGreaterThanOrEqualTo(4);
    assertThat(Plots.bytes(run.outputFigure()::writeSvg).length).isLessThan(40_000);
    assertThat(Plots.bytes(run.outputFigure()::save).length).isLessThan(10_000);
  }

  @Test
  void anExponentIsBlueBelowZeroPaleAtItAndRedAbove() throws IOException {
    Picture picture =
        Picture.of(
            Plots.regimes("r,regime,lyapunov / 10,cycle,-3 / 20,quasiperiodic,0 / 30,chaos,0.4")
                .set("colour", "lyapunov"));
    Color low = new Color(picture.rgb(picture.x("10"), 100));
    Color high = new Color(picture.rgb(picture.x("30"), 100));
    assertThat(low.getBlue()).isGreaterThan(2 * low.getRed());
    assertThat(high.getRed()).isGreaterThan(2 * high.getBlue());
    assertThat(new Color(picture.rgb(picture.x("20"), 100)).getGreen()).isGreaterThan(235);
  }

  @Test
  void aCurveDoesNotWidenTheMap() {
    TestRun run =
        grid(3, 3, (x, y) -> 2)
            .input("curves", Plots.table("curve,a,b,boundary / 1,0,1,true / 1,900,900,true"));
    Frame frame = new Sheet(Plots.plot(run)).frames().get(0);
    assertThat(frame.x().getUpperBound()).isEqualTo(2.5);
    assertThat(frame.y().getUpperBound()).isEqualTo(3.5);
  }

  @Test
  void aRareDotIsNotBuriedUnderThousands() throws IOException {
    TestRun run =
        new SweepTable(
                "a,b,regime",
                50_021,
                i ->
                    new Object[] {
                      i, 1000 + (i * 7919L + 25_000) % 50_021 / 50.0, i == 100 ? "extinct" : "chaos"
                    })
            .mapped();
    Mosaic mosaic = Plots.plot(run).panels().get(0).mosaic();
    Picture picture = Picture.of(run);
    assertThat(mosaic.layout()).isEqualTo(Mosaic.Layout.DOTS);
    assertThat(
            IntStream.range(0, 200 * 400)
                .filter(i -> picture.rgb(i % 200, i / 200) == mosaic.tile(100).rgb())
                .count())
        .isGreaterThanOrEqualTo(4);
  }

  /** Up to 500 a run has one sample, and beyond it a thousand that are evenly spread. */
  @Test
  void aCycleOfOneSampleIsDarkerThanTheDensestChaos() throws IOException {
    SweepTable dots =
        new SweepTable(
            "r,regime,x",
            300_500,
            i ->
                i < 500
                    ? new Object[] {i, "equilibrium", 4}
                    : new Object[] {500 + (i - 500) / 1000, "chaos", i % 1000 / 100.0});
    TestRun run = new TestRun(new PlotBifurcationNode()).input("data", dots);
    Picture picture = Picture.of(run);
    int y = picture.y("4");
    assertThat(IntStream.rangeClosed(-1, 1).map(i -> picture.rgb(picture.x("200"), y + i)))
        .contains(0);
    assertThat(picture.rgb(picture.x("200") + 5, y + 9)).isEqualTo(0xffffff);
    assertThat(new Color(picture.rgb(picture.x("600") + 5, y + 9)).getRed()).isBetween(100, 230);
    assertThat(Plots.bytes(run.outputFigure()::writeSvg).length).isLessThan(100_000);
  }
}
