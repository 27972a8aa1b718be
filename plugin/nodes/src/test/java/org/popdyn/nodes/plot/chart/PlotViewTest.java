package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.Plots;
import org.popdyn.nodes.plot.Svg;

class PlotViewTest {
  private final TestRun run = Plots.of("time,<b>N / 0,300 / 4,700 / 10,500");
  private final Svg svg = Svg.of(run);
  private final Point peak = new Point((int) svg.tick("4", "x2"), (int) svg.tick("700", "y2"));

  private void inView(Consumer<JComponent> test) throws Exception {
    inView(run, test);
  }

  private static void inView(TestRun run, Consumer<JComponent> test) throws Exception {
    SwingUtilities.invokeAndWait(
        () -> {
          JComponent view = run.outputFigure().createView();
          view.setSize(view.getPreferredSize());
          paint(view);
          test.accept(view);
        });
  }

  /** A digest of the pixels. */
  private static int paint(JComponent view) {
    int width = view.getWidth();
    BufferedImage image = new BufferedImage(width, view.getHeight(), BufferedImage.TYPE_INT_RGB);
    view.paint(image.createGraphics());
    return Arrays.hashCode(image.getRGB(0, 0, width, view.getHeight(), null, 0, width));
  }

  private static MouseEvent mouse(JComponent view, int id, Point at, int clicks) {
    return new MouseEvent(view, id, 0, 0, at.x, at.y, 0, 0, clicks, false, MouseEvent.BUTTON1);
  }

  @Test
  void pointingAtALineReadsItsValues() throws Exception {
    inView(
        view -> {
          assertThat(view.getToolTipText(mouse(view, MouseEvent.MOUSE_MOVED, peak, 0)))
              .isEqualTo("<html>&lt;b>N: 700<br>time: 4");
          Point empty = new Point(peak.x, peak.y + 200);
          assertThat(view.getToolTipText(mouse(view, MouseEvent.MOUSE_MOVED, empty, 0))).isNull();
        });
  }

  @Test
  void pointingAtEitherEdgeOfABandReadsBoth() throws Exception {
    TestRun banded =
        Plots.of("time,N,lo,hi / 0,400,300,500 / 4,500,300,700 / 10,400,300,500")
            .set("lower", "lo")
            .set("upper", "hi");
    Svg image = Svg.of(banded);
    for (String edge : new String[] {"300", "700"}) {
      Point at = new Point((int) image.tick("4", "x2"), (int) image.tick(edge, "y2"));
      inView(
          banded,
          view ->
              assertThat(view.getToolTipText(mouse(view, MouseEvent.MOUSE_MOVED, at, 0)))
                  .isEqualTo("<html>N (lo to hi): 300 to 700<br>time: 4"));
    }
  }

  @Test
  void pointingAtAnOrbitAlsoReadsItsTime() throws Exception {
    TestRun plane =
        Plots.phase("plane", "date,N,P / 2020-01-01,0,300 / 2020-02-29,4,700 / 2020-03-01,10,500");
    Svg image = Svg.of(plane);
    Point at = new Point((int) image.tick("4", "x2"), (int) image.tick("700", "y2"));
    inView(
        plane,
        view ->
            assertThat(view.getToolTipText(mouse(view, MouseEvent.MOUSE_MOVED, at, 0)))
                .isEqualTo("<html>P: 700<br>N: 4<br>date: 2020-02-29"));
  }

  @Test
  void pointingAtAMapReadsItsCellAndTheCurveOverIt() throws Exception {
    TestRun map =
        Plots.regimes("c,s,regime,period / 1,20,chaos, / 2,20,cycle,6.25 / 1,30,extinct,")
            .also("x-from=0")
            .input(
                "curves", Plots.table("curve,kind,c,s,boundary / 1,hopf,1,20,1 / 1,hopf,1,30,1"));
    Svg image = Svg.of(map);
    BiFunction<String, String, Point> at =
        (x, y) -> new Point((int) image.tick(x, "x2"), (int) image.tick(y, "y2"));
    inView(
        map,
        view ->
            assertThat(List.of(at.apply("2", "20"), at.apply("1", "30"), at.apply("2", "30")))
                .map(point -> view.getToolTipText(mouse(view, MouseEvent.MOUSE_MOVED, point, 0)))
                .containsExactly(
                    "<html>regime: cycle<br>period: 6.25<br>c: 2<br>s: 20",
                    "<html>regime: extinct<br>c: 1<br>s: 30<br>curve: Hopf",
                    null));
  }

  @Test
  void theWheelZoomsTheViewAloneAndADoubleClickUndoesIt() throws Exception {
    byte[] image = Plots.bytes(run.outputFigure()::writeSvg);
    inView(
        view -> {
          int whole = paint(view);
          for (int turn = 0; turn < 400; turn++) {
            view.dispatchEvent(
                new MouseWheelEvent(
                    view,
                    MouseEvent.MOUSE_WHEEL,
                    0,
                    0,
                    peak.x,
                    peak.y,
                    0,
                    0,
                    0,
                    false,
                    MouseWheelEvent.WHEEL_UNIT_SCROLL,
                    1,
                    -1));
          }
          assertThat(paint(view)).isNotEqualTo(whole);
          assertThat(Plots.bytes(run.outputFigure()::writeSvg)).isEqualTo(image);
          view.dispatchEvent(mouse(view, MouseEvent.MOUSE_CLICKED, peak, 2));
          assertThat(paint(view)).isEqualTo(whole);
        });
  }
}
