package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.chart.Ticks.Tick;
import org.popdyn.nodes.plot.content.Axis;

/**
 * An axis on the chart. It is always linear in {@link Axis#position}, so that zooming works alike
 * on both kinds of scale, and only the ticks know of logarithms.
 */
final class Ruler extends NumberAxis {
  /** The distance from the frame to the tick labels. */
  static final double LABEL_OFFSET = 7;

  private static final double DEEPEST_ZOOM = 1e-12;
  private static final double LEAST_GAP = 10;

  private final ClassNames names;
  private final boolean mirrored;
  private final boolean log;
  private final boolean dates;
  private final boolean whole;
  private final boolean plane;
  private final Range home;

  /** In a plane, ticks are as far apart upwards as across. */
  Ruler(Axis axis, Range home, boolean whole, boolean plane) {
    this.names = new ClassNames(axis.names());
    this.mirrored = axis.mirrored();
    this.dates = axis.dates();
    this.plane = plane;
    this.log = axis.log();
    this.whole = whole;
    this.home = home;
    setRange(home);
    setTickLabelFont(Theme.TICK_FONT);
    setTickLabelPaint(Theme.INK);
    setTickLabelInsets(new RectangleInsets(5, LABEL_OFFSET - 2, 0, 0));
    setTickMarkPaint(Theme.FRAME);
    setTickMarkStroke(Theme.HAIRLINE);
    setTickMarkOutsideLength(4);
    setMinorTickMarksVisible(true);
    setMinorTickMarkOutsideLength(2);
    setAxisLineVisible(false);
  }

  /**
   * Sets the names of classes under a horizontal axis of this length.
   *
   * @param indent how far they may reach to its left
   * @return the height that they take beyond one line
   */
  double fitNames(double length, double indent) {
    return names.fit(length / getRange().getLength(), indent);
  }

  void drawNames(Graphics2D g, Rectangle2D frame) {
    for (int i = 0; i < names.size() && isTickLabelsVisible(); i++) {
      if (getRange().contains(i)) {
        names.draw(
            g, i, frame.getX() + frame.getWidth() * share(i), frame.getMaxY() + LABEL_OFFSET - 1);
      }
    }
  }

  /** How far the last label may reach beyond the end of a horizontal axis of this length. */
  double overhang(double length) {
    return names.size() == 0 ? labelWidth(length, true) / 2 : 0;
  }

  /** Shows a stretch given in shares of the present one, but never more than the whole. */
  void zoom(double from, double to) {
    double lower = home.constrain(getLowerBound() + from * getRange().getLength());
    double upper = home.constrain(getLowerBound() + to * getRange().getLength());
    double size = Math.max(log ? 1 : Double.MIN_NORMAL, Math.max(-lower, upper));
    if (upper - lower > DEEPEST_ZOOM * size) {
      setRange(lower, upper);
    }
  }

  /** Widens the visible stretch about its middle, as far as the whole allows, in silence. */
  void widenTo(double length) {
    if (length > getRange().getLength() * (1 + 1e-9)) {
      double lower =
          Math.min(getRange().getCentralValue() - length / 2, home.getUpperBound() - length);
      lower = Math.max(lower, home.getLowerBound());
      setRange(new Range(lower, lower + length), true, false);
    }
  }

  void showAll() {
    setRange(home);
  }

  /** How far along the visible stretch a position lies, from 0 to 1. */
  double share(double position) {
    return (position - getLowerBound()) / getRange().getLength();
  }

  /** The width of the widest label, when the axis has this length. */
  double labelWidth(double length, boolean horizontal) {
    return widest(ticks(length, horizontal));
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    boolean centred = horizontal && names.angle() == 0;
    TextAnchor anchor = centred ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    // JFreeChart asks for the ticks just before it writes their labels.
    Hint.ANCHOR.set(g, centred ? 0.5 : 1);
    return ticks(horizontal ? area.getWidth() : area.getHeight(), horizontal).stream()
        .map(tick -> chartTick(tick, anchor))
        .toList();
  }

  private NumberTick chartTick(Tick tick, TextAnchor anchor) {
    TickType type = tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR;
    String label = mirrored ? tick.label().replace("−", "") : tick.label();
    return new NumberTick(type, tick.position(), label, anchor, anchor, -names.angle());
  }

  /** The ticks at a comfortable spacing; closer, if a scale could otherwise not be read. */
  private List<Tick> ticks(double length, boolean horizontal) {
    if (names.size() > 0) {
      return namedTicks(length);
    }
    double spacing =
        horizontal && !plane ? Math.min(60, length / 5) : Math.min(plane ? 44 : 32, length / 6);
    List<Tick> closest = List.of();
    List<Tick> ticks;
    do {
      ticks = ticksEvery(getRange().getLength() * Math.max(spacing / length, 1 / 40.0));
      closest = closest.isEmpty() ? labelled(ticks) : closest;
      spacing *= 1.25;
    } while (spacing < length && crowded(ticks, length, horizontal));
    if (labelled(ticks).size() < 2 && closest.size() >= 2) {
      // One number gives no scale, and the outermost two may yet have room.
      List<Tick> ends = List.of(closest.get(0), closest.get(closest.size() - 1));
      return crowded(ends, length, horizontal) ? ticks : ends;
    }
    return ticks;
  }

  private static List<Tick> labelled(List<Tick> ticks) {
    return ticks.stream().filter(tick -> !tick.label().isEmpty()).toList();
  }

  /** Every class, or as many at a round stride as there is room for. */
  private List<Tick> namedTicks(double length) {
    double room =
        Theme.TICK_FONT.getSize2D() * (names.angle() == 0 ? 1 : 1 / Math.sin(names.angle()));
    int stride = Numbers.roundStep(Math.max(1, room * getRange().getLength() / length)).intValue();
    return IntStream.range(0, names.size())
        .filter(i -> i % stride == 0 && getRange().contains(i))
        .mapToObj(i -> new Tick(i, names.label(i)))
        .toList();
  }

  private List<Tick> ticksEvery(double step) {
    if (log) {
      return Ticks.log(getLowerBound(), getUpperBound(), step);
    }
    double least = whole && getRange().getLength() > 1 ? Math.max(1, step) : step;
    return dates
        ? DateTicks.between(getLowerBound(), getUpperBound(), least)
        : Ticks.linear(getLowerBound(), getUpperBound(), least);
  }

  private boolean crowded(List<Tick> ticks, double length, boolean horizontal) {
    double needed = horizontal ? widest(ticks) + LEAST_GAP : Theme.TICK_FONT.getSize2D() + 3;
    double previous = Double.NEGATIVE_INFINITY;
    for (Tick tick : ticks) {
      if (!tick.label().isEmpty()) {
        double at = length * share(tick.position());
        if (at - previous < needed) {
          return true;
        }
        previous = at;
      }
    }
    return false;
  }

  private static double widest(List<Tick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> Caption.widthOf(tick.label(), Theme.TICK_FONT))
        .max()
        .orElse(0);
  }
}
