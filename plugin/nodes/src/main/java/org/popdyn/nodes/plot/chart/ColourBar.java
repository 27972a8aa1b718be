package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.popdyn.nodes.plot.chart.Ticks.Tick;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.HeatMap;
import org.popdyn.nodes.plot.content.Shading;
import org.popdyn.nodes.plot.content.Surface;

/** The key of a heat map: a bar of its colours, and below it those of zero and of missing cells. */
final class ColourBar {
  private static final double THICKNESS = 16;
  private static final double INDENT = THICKNESS + 7;
  private static final double SWATCH_PITCH = 22;
  private static final int SLICES = 128;

  private record Swatch(Color colour, Caption text) {}

  private final ColourScale scale;
  private final Caption heading;
  private final double length;
  private final List<Tick> ticks;
  private final List<Swatch> swatches = new ArrayList<>();

  ColourBar(HeatMap map, ColourScale scale, double gridHeight) {
    this(
        new Axis(map.quantity(), map.shading() == Shading.LOG).caption(),
        map.values(),
        scale,
        swatchRoom -> Math.max(120, Math.min(300, gridHeight - 100)));
  }

  /** The bar's length follows from the height that the swatches take. */
  private ColourBar(
      String name, double[] values, ColourScale scale, DoubleUnaryOperator lengthBeside) {
    this.scale = scale;
    heading = Caption.wrap(name, Theme.PANEL_FONT, 110, 5);
    if (Arrays.stream(values).anyMatch(value -> value == 0)) {
      swatches.add(new Swatch(ColourScale.ZERO, Caption.of("Zero", Theme.TICK_FONT)));
    }
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      swatches.add(new Swatch(ColourScale.MISSING, Caption.of("No value", Theme.TICK_FONT)));
    }
    boolean coloured = Arrays.stream(values).anyMatch(v -> v != 0 && !Double.isNaN(v));
    length = coloured ? lengthBeside.applyAsDouble(SWATCH_PITCH * swatches.size()) : 0;
    ticks = coloured ? scale.ticks(Math.min(0.3, 24 / length)) : List.of();
  }

  /** A bar without a heading that is, with its swatches, as high as a frame. */
  static ColourBar beside(Surface surface, double frameHeight) {
    return new ColourBar(
        "",
        surface.values(),
        new ColourScale(surface.key()),
        swatchRoom -> Math.max(20, frameHeight - (swatchRoom == 0 ? 0 : swatchRoom + 8)));
  }

  /** A bar without a heading or swatches. */
  static ColourBar plain(ColourScale scale, double length) {
    return new ColourBar("", new double[] {1}, scale, swatchRoom -> Math.max(20, length));
  }

  double width() {
    double text = swatches.stream().mapToDouble(swatch -> swatch.text().width()).max().orElse(0);
    for (Tick tick : ticks) {
      text = Math.max(text, Caption.widthOf(tick.label(), Theme.TICK_FONT));
    }
    return Math.max(heading.width(), INDENT + text);
  }

  double height() {
    return heading.heightWith(12) + length + 8 + SWATCH_PITCH * swatches.size();
  }

  void draw(Graphics2D g, double left, double top) {
    heading.drawFrom(g, left, top);
    double bottom = top + heading.heightWith(12) + length;
    if (length > 0) {
      drawBar(g, left, bottom);
    }
    double y = bottom + 14;
    for (Swatch swatch : swatches) {
      Rectangle2D square = new Rectangle2D.Double(left, y, THICKNESS, THICKNESS);
      g.setPaint(swatch.colour());
      g.fill(square);
      if (swatch.colour().equals(ColourScale.MISSING)) {
        HeatCells.strike(g, square);
      }
      g.setPaint(Theme.FRAME);
      g.setStroke(Theme.HAIRLINE);
      g.draw(square);
      swatch.text().drawFrom(g, left + INDENT, y);
      y += SWATCH_PITCH;
    }
  }

  private void drawBar(Graphics2D g, double left, double bottom) {
    // Each slice reaches to the top, so that no seam can show between two.
    for (int i = 0; i < SLICES; i++) {
      g.setPaint(scale.at((i + 0.5) / SLICES));
      g.fill(
          new Rectangle2D.Double(left, bottom - length, THICKNESS, length * (SLICES - i) / SLICES));
    }
    g.setPaint(Theme.FRAME);
    g.setStroke(Theme.HAIRLINE);
    g.draw(new Rectangle2D.Double(left, bottom - length, THICKNESS, length));
    for (Tick tick : ticks) {
      double y = bottom - length * tick.position();
      boolean major = !tick.label().isEmpty();
      g.setPaint(Theme.FRAME);
      g.draw(new Line2D.Double(left + THICKNESS, y, left + THICKNESS + (major ? 4 : 2), y));
      if (major) {
        Caption.of(tick.label(), Theme.TICK_FONT).drawFrom(g, left + INDENT, y - 7.5);
      }
    }
  }
}
