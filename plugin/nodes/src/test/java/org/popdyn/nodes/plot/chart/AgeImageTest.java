package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.Ages;
import org.popdyn.nodes.plot.Plots;
import org.popdyn.nodes.plot.Svg;

/** Reads the pictures of Age Structure Plot by their own ticks. */
class AgeImageTest {
  private static final int BLUE = 0x0072b2;
  private static final int ORANGE = 0xe69f00;
  private static final int DARKEST = 0x161c4f;
  private static final int WHITE = 0xffffff;

  /** A picture in which a pixel is a unit of the layout. */
  private record Picture(TestRun run, Svg svg, BufferedImage image) {
    static Picture of(TestRun run) throws IOException {
      Svg svg = Svg.of(run.set("width", "800").set("height", "500"));
      byte[] png = Plots.bytes(run.outputFigure()::writePng);
      return new Picture(run, svg, ImageIO.read(new ByteArrayInputStream(png)));
    }

    Point at(String x, String y) {
      return new Point((int) svg.tick(x, "x2"), (int) svg.tick(y, "y2"));
    }

    int colour(String x, String y, int right, int up) {
      return image.getRGB(at(x, y).x + right, at(x, y).y - up) & WHITE;
    }

    String tip(String x, String y) throws Exception {
      AtomicReference<String> tip = new AtomicReference<>();
      SwingUtilities.invokeAndWait(
          () -> {
            JComponent view = run.outputFigure().createView();
            view.setSize(view.getPreferredSize());
            view.paint(new BufferedImage(800, 500, BufferedImage.TYPE_INT_RGB).createGraphics());
            Point at = at(x, y);
            tip.set(
                view.getToolTipText(
                    new MouseEvent(
                        view, MouseEvent.MOUSE_MOVED, 0, 0, at.x, at.y, 0, 0, 0, false, 0)));
          });
      return tip.get();
    }
  }

  @Test
  void unevenTimesMeetHalfway() throws Exception {
    String table = Ages.density((t, a) -> t == 120 && a > 5 ? 0.5 : 0, 10, 1, 100, 120, 200);
    Picture picture = Picture.of(Ages.of(table).set("kind", "heat"));
    assertThat(picture.colour("110", "7", -3, 0)).isEqualTo(WHITE);
    assertThat(picture.colour("110", "7", 3, 0)).isEqualTo(DARKEST);
    assertThat(picture.colour("160", "5", -3, 3)).isEqualTo(DARKEST);
    assertThat(picture.colour("160", "5", 3, 3)).isEqualTo(WHITE);
    assertThat(picture.colour("160", "5", -3, -3)).isEqualTo(WHITE);
    assertThat(picture.tip("150", "7"))
        .isEqualTo("<html>density per unit of age: 0.5<br>age: 10<br>time: 120");
  }

  @Test
  void cellsThatShareAPixelAreAveraged() throws IOException {
    double[] times = IntStream.range(0, 20_000).asDoubleStream().toArray();
    Picture picture = Picture.of(Ages.of(Ages.density((t, a) -> t % 2 / 2, 10, 1, times)));
    Set<Integer> blues = new HashSet<>();
    for (int x = 100; x < 600; x++) {
      blues.add(picture.image().getRGB(x, 200) & 0xff);
    }
    // The middle of the scale is 2f98b8.
    assertThat(blues).allMatch(blue -> Math.abs(blue - 0xb8) <= 5);
    assertThat(picture.svg().all("image"))
        .singleElement()
        .matches(image -> image.getAttribute("xlink:href").startsWith("data:image/png;base64,"));
  }

  @Test
  void barsEndAtTheirShares() throws Exception {
    Picture picture = Picture.of(Ages.of("time,<a>,b / 0,3,7", "<a>,b / 5,5"));
    assertThat(picture.colour("<a>", "0.3", -20, -3)).isEqualTo(BLUE);
    assertThat(picture.colour("<a>", "0.3", -20, 3)).isEqualTo(WHITE);
    assertThat(picture.colour("b", "0.5", 20, -3)).isEqualTo(ORANGE);
    assertThat(picture.colour("b", "0.5", 20, 3)).isEqualTo(WHITE);
    assertThat(picture.tip("<a>", "0.1"))
        .isEqualTo("<html>modelled: 0.3<br>observed: 0.5<br>class: &lt;a>");
  }

  @Test
  void aPyramidCountsUpOnBothSides() throws Exception {
    Picture picture = Picture.of(Ages.of("time,f_young,f_old,m_young,m_old / 0,40,20,10,0"));
    assertThat(picture.svg().texts()).noneMatch(text -> text.contains("−"));
    assertThat(picture.colour("20", "old", 3, 0)).isEqualTo(BLUE);
    assertThat(picture.colour("20", "old", -3, 0)).isEqualTo(WHITE);
    assertThat(picture.colour("0", "young", 5, 0)).isEqualTo(ORANGE);
    assertThat(picture.colour("0", "old", 5, 0)).isEqualTo(WHITE);
    assertThat(picture.tip("20", "young"))
        .isEqualTo("<html>females: 40<br>males: 10<br>class: young");
  }

  @Test
  void longNamesAreWrappedAndARowOfPyramidsNamesItsClassesOnce() {
    String data =
        "time,first year remigrant,mature breeder of the outer islands,c,d / 0,1,2,3,4 / 1,2,3,4,5";
    assertThat(Svg.of(Ages.of(data).set("kind", "profiles")).texts())
        .contains("first year remigrant", "mature breeder of the", "outer islands");
    assertThat(Svg.of(Ages.of(data)).texts()).containsOnlyOnce("first year remigrant");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "4.9e-324", "1e300"})
  void everyKindDrawsExtremeValues(String value) {
    for (String kind : List.of("heat", "profiles", "pyramid")) {
      for (String scale : List.of("linear", "log")) {
        TestRun run =
            Ages.with(
                "width=320; height=200; kind=" + kind + "; scale=" + scale,
                Ages.of("time,age,n / 0,0,0 / 0,1," + value));
        assertThat(Svg.of(run).texts()).contains("age").noneMatch(text -> text.contains("NaN"));
      }
    }
  }
}
