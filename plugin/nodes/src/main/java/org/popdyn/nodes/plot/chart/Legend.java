package org.popdyn.nodes.plot.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;

/** The legend, laid out in as many columns as its height needs. */
final class Legend {
  private static final double SAMPLE = 26;
  private static final double INDENT = SAMPLE + 6;
  private static final double COLUMN_GAP = 12;
  private static final float SMALLEST_FONT = 4;

  private record Entry(Look look, Caption text, double left, double top) {}

  private final Caption title;
  private final List<Entry> entries = new ArrayList<>();
  private double width;
  private double height;

  private Legend(String heading, List<Look> looks, Font font, double textWidth, double mostHeight) {
    title = Caption.wrap(heading, font.deriveFont(Font.BOLD), INDENT + textWidth, 2);
    double gap = font.getSize2D() / 3;
    double left = 0;
    double top = title.heightWith(gap);
    for (Look look : looks) {
      Caption text = Caption.wrap(look.legend(), font, textWidth, 4);
      if (top + text.height() > mostHeight && !entries.isEmpty()) {
        left = width + COLUMN_GAP;
        top = title.heightWith(gap);
      }
      entries.add(new Entry(look, text, left, top));
      width = Math.max(width, left + INDENT + text.width());
      height = Math.max(height, top + text.height());
      top += text.height() + gap;
    }
    width = Math.max(width, title.width());
  }

  /** The legend in the largest type that leaves most of the picture's width to the panels. */
  static Legend fit(String heading, List<Look> looks, double pictureWidth, double mostHeight) {
    for (float size = Theme.TICK_FONT.getSize2D(); ; size--) {
      Font font = Theme.TICK_FONT.deriveFont(size);
      double textWidth = Math.min(13 * size, 0.25 * pictureWidth);
      Legend legend = new Legend(heading, looks, font, textWidth, mostHeight);
      if (legend.width <= 0.4 * pictureWidth || size <= SMALLEST_FONT) {
        return legend;
      }
    }
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  void draw(Graphics2D g, double left, double top) {
    title.drawFrom(g, left, top);
    int bands = 0;
    for (Entry entry : entries) {
      double x = left + entry.left();
      double y = top + entry.top();
      // Each band lies within those before it, and is as dark as they are together.
      for (int coat = entry.look().mark() == Mark.BAND ? ++bands : 1; coat > 0; coat--) {
        Pen.sample(g, entry.look(), x, x + SAMPLE, y + 0.53 * entry.text().lineHeight());
      }
      entry.text().drawFrom(g, x + INDENT, y);
    }
  }
}
