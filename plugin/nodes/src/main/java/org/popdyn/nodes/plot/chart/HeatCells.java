package org.popdyn.nodes.plot.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import org.popdyn.nodes.plot.content.HeatMap;

/** Draws those cells of a heat map that are in view. */
record HeatCells(HeatMap map, ColourScale scale, Band columns, Band rows) {
  private static final Color STRIKE = new Color(0xa0a0a0);
  private static final double LEAST_RULED = 7;
  private static final double LEAST_LABELLED = 28;

  /** Marks a missing cell by more than its grey, which in print is one of the scale's. */
  static void strike(Graphics2D g, Rectangle2D cell) {
    g.setPaint(STRIKE);
    g.setStroke(Theme.HAIRLINE);
    g.draw(new Line2D.Double(cell.getMinX(), cell.getMaxY(), cell.getMaxX(), cell.getMinY()));
  }

  void draw(Graphics2D g) {
    fill(g);
    double pitch = Math.min(columns.pitch(), rows.pitch());
    if (pitch < LEAST_RULED) {
      return;
    }
    rule(g);
    for (int row = rows.first(); row < rows.end(); row++) {
      for (int column = columns.first(); column < columns.end(); column++) {
        double value = map.value(column, row);
        if (Double.isNaN(value)) {
          strike(g, area(column, column + 1, row, row + 1));
        } else if (value != 0 && map.labelled() && pitch >= LEAST_LABELLED) {
          label(g, value, columns.middle(column), rows.middle(row));
        }
      }
    }
  }

  private void fill(Graphics2D target) {
    Map<Color, Path2D> areas = new LinkedHashMap<>();
    for (int row = rows.first(); row < rows.end(); row += rows.block()) {
      int rowEnd = Math.min(rows.end(), row + rows.block());
      for (int column = columns.first(); column < columns.end(); column += columns.block()) {
        int columnEnd = Math.min(columns.end(), column + columns.block());
        double value = largest(column, columnEnd, row, rowEnd);
        if (value != 0) {
          areas
              .computeIfAbsent(scale.colour(value), colour -> new Path2D.Double())
              .append(area(column, columnEnd, row, rowEnd), false);
        }
      }
    }
    Graphics2D g = (Graphics2D) target.create();
    // Smoothed edges would show as pale seams.
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    areas.forEach(
        (colour, area) -> {
          g.setPaint(colour);
          g.fill(area);
        });
    g.dispose();
  }

  /** The value in a block that is farthest from zero. A missing one counts for more than 0. */
  private double largest(int column, int columnEnd, int row, int rowEnd) {
    double largest = 0;
    boolean missing = false;
    for (int y = row; y < rowEnd; y++) {
      for (int x = column; x < columnEnd; x++) {
        double value = map.value(x, y);
        missing |= Double.isNaN(value);
        largest = Math.abs(value) > Math.abs(largest) ? value : largest;
      }
    }
    return largest == 0 && missing ? Double.NaN : largest;
  }

  private Rectangle2D area(int column, int columnEnd, int row, int rowEnd) {
    return new Rectangle2D.Double(
        columns.edge(column),
        rows.edge(row),
        columns.pitch() * (columnEnd - column),
        rows.pitch() * (rowEnd - row));
  }

  private void rule(Graphics2D g) {
    Path2D lines = new Path2D.Double();
    for (int column = columns.first() + 1; column < columns.end(); column++) {
      lines.moveTo(columns.edge(column), rows.start());
      lines.lineTo(columns.edge(column), rows.edge(rows.end()));
    }
    for (int row = rows.first() + 1; row < rows.end(); row++) {
      lines.moveTo(columns.start(), rows.edge(row));
      lines.lineTo(columns.edge(columns.end()), rows.edge(row));
    }
    g.setPaint(Theme.GRID);
    g.setStroke(new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
    g.draw(lines);
  }

  /** Gives up a digit, and then the size of the type, to fit the cell. */
  private void label(Graphics2D g, double value, double x, double y) {
    boolean roomy = columns.pitch() >= 48;
    for (float size = roomy ? 11 : 10; size >= 7; size--) {
      Font font = Theme.TICK_FONT.deriveFont(size);
      Caption text = Caption.of(Values.label(value, roomy ? 3 : 2), font);
      if (text.width() <= columns.pitch() - 3) {
        text.in(ColourScale.inkOn(scale.colour(value))).drawCentred(g, x, y - text.height() / 2);
        return;
      }
    }
  }
}
