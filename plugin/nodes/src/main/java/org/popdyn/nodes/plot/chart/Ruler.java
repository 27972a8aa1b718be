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

  private static final double WIDEST_NAME = 130;
  private static final double SLANT = Math.PI / 4;

  private final List<String> names;
  private final boolean mirrored;
  private final boolean log;
  private final boolean dates;
  private final boolean whole;
  private final boolean plane;
  private final Range home;
  private boolean slanted;

  /** In a plane, ticks are as far apart upwards as across. */
  Ruler(Axis axis, Range home, boolean whole, boolean plane) {
    this.names = axis.names().stream().map(Ruler::shortened).toList();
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

  /** A long name loses its middle, as names of classes often differ only at the end. */
  private static String shortened(String name) {
    int[] letters = Caption.printable(name).codePoints().toArray();
    String text = new String(letters, 0, letters.length);
    for (int half = Math.min(30, letters.length / 2 - 1);
        half > 0 && Caption.widthOf(text, Theme.TICK_FONT) > WIDEST_NAME;
        half--) {
      text = new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
    }
    return text;
  }

  /**
   * Slants the names of classes if they do not fit side by side in this length.
   *
   * @return the height that this adds to them
   */
  double fitNames(double length) {
    double widest =
        names.stream().mapToDouble(n -> Caption.widthOf(n, Theme.TICK_FONT)).max().orElse(0);
    slanted = !names.isEmpty() && widest + LEAST_GAP / 2 > length / getRange().getLength();
    return slanted ? widest * Math.sin(SLANT) : 0;
  }

  /** How far the last label may reach beyond the end of a horizontal axis of this length. */
  double overhang(double length) {
    return names.isEmpty() ? labelWidth(length, true) / 2 : 0;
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
    TextAnchor anchor = horizontal && !slanted ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return ticks(horizontal ? area.getWidth() : area.getHeight(), horizontal).stream()
        .map(tick -> chartTick(tick, anchor))
        .toList();
  }

  private NumberTick chartTick(Tick tick, TextAnchor anchor) {
    TickType type = tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR;
    String label = mirrored ? tick.label().replace("−", "") : tick.label();
    return new NumberTick(type, tick.position(), label, anchor, anchor, slanted ? -SLANT : 0);
  }

  /** The ticks at a comfortable spacing; closer, if a scale could otherwise not be read. */
  private List<Tick> ticks(double length, boolean horizontal) {
    if (!names.isEmpty()) {
      return namedTicks(length);
    }
    double spacing =
        horizontal && !plane ? Math.min(60, length / 5) : Math.min(plane ? 44 : 32, length / 6);
    List<Tick> ticks;
    do {
      ticks = ticksEvery(getRange().getLength() * Math.max(spacing / length, 1 / 40.0));
      spacing *= 1.25;
    } while (spacing < length && crowded(ticks, length, horizontal));
    return ticks;
  }

  /** Every class, or as many at a round stride as there is room for. */
  private List<Tick> namedTicks(double length) {
    double room = Theme.TICK_FONT.getSize2D() * (slanted ? 1.4 : 1);
    int stride = Numbers.roundStep(Math.max(1, room * getRange().getLength() / length)).intValue();
    return IntStream.range(0, names.size())
        .filter(i -> i % stride == 0 && getRange().contains(i))
        .mapToObj(i -> new Tick(i, names.get(i)))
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
