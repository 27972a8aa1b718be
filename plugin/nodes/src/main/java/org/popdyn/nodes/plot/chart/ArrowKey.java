package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.popdyn.nodes.plot.content.StageGraph;
import org.popdyn.nodes.plot.content.StageGraph.Arrow;
import org.popdyn.nodes.plot.content.StageGraph.Kind;

/** The legend of a graph: what each kind of arrow stands for, and what its widths do. */
final class ArrowKey {
  private static final double SAMPLE = 38;
  private static final double LINE = 22;
  private static final double GAP = 14;

  private record Sample(Route route, Color colour) {}

  private record Words(Caption text, double left, double top) {}

  private final ArrowStyle style;
  private final List<Sample> samples = new ArrayList<>();
  private final List<Words> words = new ArrayList<>();
  private double x;
  private double y;
  private double width;

  ArrowKey(StageGraph graph, ArrowStyle style) {
    this.style = style;
    if (style.kinds().isEmpty()) {
      return;
    }
    if (!graph.sharedScale()) {
      for (Kind kind : style.kinds()) {
        boolean alone = kind == Kind.TRANSITION && style.kinds().size() == 1;
        String heading = alone ? graph.quantity() : ArrowStyle.name(kind);
        widths(heading, kind, ArrowStyle.colour(kind), alone ? 0 : 92);
      }
      return;
    }
    Kind first = style.kinds().iterator().next();
    if (first != Kind.TRANSITION || style.kinds().size() > 1) {
      for (Kind kind : style.kinds()) {
        sample(kind, 2.4, ArrowStyle.colour(kind), ArrowStyle.name(kind));
      }
      endLine();
    }
    widths(graph.quantity(), first, Theme.FRAME, 0);
  }

  /** A line with arrows for up to three round values. */
  private void widths(String heading, Kind kind, Color colour, double indent) {
    write(Caption.wrap(heading, Theme.PANEL_FONT, 220, 1));
    x = Math.max(x, indent + GAP);
    double largest = style.largest(kind);
    Kind pattern = colour.equals(Theme.FRAME) ? Kind.TRANSITION : kind;
    boolean log = style.isLogarithmic(kind);
    double top = roundedDown(largest);
    DoubleStream.of(top / (log ? 100 : 10), top / (log ? 10 : 2), top)
        .map(ArrowKey::roundedDown)
        .distinct()
        .forEach(
            value ->
                sample(
                    pattern,
                    style.width(new Arrow(0, 0, kind, value)),
                    colour,
                    Values.label(value, 2)));
    endLine();
  }

  private static double roundedDown(double value) {
    return new BigDecimal(value, new MathContext(12))
        .round(new MathContext(1, RoundingMode.DOWN))
        .doubleValue();
  }

  private void sample(Kind kind, double thickness, Color colour, String text) {
    Spot start = new Spot(x, y + LINE / 2);
    Spot tip = new Spot(x + SAMPLE, y + LINE / 2);
    samples.add(
        new Sample(Route.straight(new Arrow(0, 1, kind, 0), thickness, start, tip), colour));
    x += SAMPLE + 5;
    double next = x + 32 + GAP;
    write(Caption.of(text, Theme.TICK_FONT));
    x = Math.max(x, next);
  }

  private void write(Caption text) {
    words.add(new Words(text, x, y + (LINE - text.height()) / 2));
    width = Math.max(width, x + text.width());
    x += text.width() + GAP;
  }

  private void endLine() {
    x = 0;
    y += LINE;
  }

  double width() {
    return width;
  }

  double height() {
    return y;
  }

  void draw(Graphics2D target, double left, double top) {
    Graphics2D g = (Graphics2D) target.create();
    g.translate(left, top);
    samples.forEach(sample -> sample.route().draw(g, sample.colour()));
    words.forEach(each -> each.text().drawFrom(g, each.left(), each.top()));
    g.dispose();
  }
}
