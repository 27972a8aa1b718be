package org.popdyn.nodes.plot.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;

/** The fonts, colours and patterns of every plot. */
final class Theme {
  static final Font TICK_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font SMALL_FONT = TICK_FONT.deriveFont(11f);
  static final Font LABEL_FONT = TICK_FONT.deriveFont(13f);
  static final Font PANEL_FONT = TICK_FONT.deriveFont(Font.BOLD);
  static final Font TITLE_FONT = TICK_FONT.deriveFont(Font.BOLD, 16f);

  static final Color PAPER = Color.WHITE;
  static final Color INK = new Color(0x222222);
  static final Color FRAME = new Color(0x666666);
  static final Color GRID = new Color(0xe8e8e8);
  static final Stroke HAIRLINE = new BasicStroke(1f);
  static final Stroke GUIDE =
      new BasicStroke(1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1f, new float[] {5, 3}, 0f);

  private static final float LINE_WIDTH = 1.6f;

  /** Okabe and Ito's colours for colour-blind readers, with wine for their too pale yellow. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x882255, 0x000000
  };

  private static final float[][] DASHES = {{}, {7, 3}, {1.6f, 2.4f}, {8, 2.5f, 1.6f, 2.5f}};

  private Theme() {}

  static JFreeChart chart(Plot content) {
    JFreeChart chart = new JFreeChart(null, TITLE_FONT, content, false);
    chart.setBackgroundPaint(PAPER);
    chart.setElementHinting(false);
    RenderingHints hints = chart.getRenderingHints();
    hints.put(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    // Text must measure the same at every scale, or a layout would not hold for all of them.
    hints.put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    return chart;
  }

  static Color colour(int style) {
    return new Color(COLOURS[style % COLOURS.length]);
  }

  /** The colour at a share of the way from one to another. */
  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  static Stroke line(int style) {
    float[] dashes = DASHES[pattern(style)];
    return new BasicStroke(
        LINE_WIDTH,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1f,
        dashes.length == 0 ? null : dashes,
        0f);
  }

  static boolean isDashed(int style) {
    return pattern(style) != 0;
  }

  /** A line at a share of the usual width. Round ends let a solid one be drawn in pieces. */
  static Stroke orbit(int style, double weight) {
    float width = (float) (weight * LINE_WIDTH);
    float[] dashes = DASHES[pattern(style)];
    return dashes.length == 0
        ? new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
        : new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1f, dashes, 0f);
  }

  static Shape arrowhead(Point2D at, double angle) {
    Path2D head = new Path2D.Double();
    head.moveTo(6, 0);
    head.lineTo(-5, 4.2);
    head.lineTo(-2.5, 0);
    head.lineTo(-5, -4.2);
    head.closePath();
    head.transform(AffineTransform.getRotateInstance(angle));
    head.transform(AffineTransform.getTranslateInstance(at.getX(), at.getY()));
    return head;
  }

  /** A circle, triangle, diamond or square, of about the same area. */
  static Shape symbol(int style, double x, double y, double radius) {
    return switch (pattern(style)) {
      case 0 -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
      case 1 -> polygon(x, y, 1.45 * radius, 3, 0);
      case 2 -> polygon(x, y, 1.25 * radius, 4, 0);
      default -> polygon(x, y, 1.25 * radius, 4, Math.PI / 4);
    };
  }

  private static Shape polygon(double x, double y, double radius, int corners, double turn) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + radius * Math.sin(turn), y - radius * Math.cos(turn));
    for (int i = 1; i < corners; i++) {
      double angle = turn + 2 * Math.PI * i / corners;
      path.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
    path.closePath();
    return path;
  }

  private static int pattern(int style) {
    return style / COLOURS.length % DASHES.length;
  }
}
