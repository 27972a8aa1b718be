package org.popdyn.nodes.plot.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.popdyn.nodes.plot.content.Finish.LegendPlace;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Plot;

/** The legend, in columns beside the panels or below them, where it can cover nothing. */
final class Legend {
  /** The shares of the picture that it may take below the panels, and beside them. */
  private static final double MOST_BELOW = 0.45;

  private static final double MOST_BESIDE = 0.4;

  /** A narrower picture has no width to spare. */
  static final double NARROW = 440;

  private static final double SAMPLE = 26;
  private static final double INDENT = SAMPLE + 6;
  private static final double COLUMN_GAP = 12;
  private static final float SMALLEST_FONT = 4;

  private record Entry(Look look, Caption text, double left, double top) {}

  /** The words, set in one type and wrapped to one width. */
  private record Words(Caption title, List<Look> looks, List<Caption> texts) {
    static Words of(Plot plot, float size, double width) {
      boolean none = plot.finish().legend() == LegendPlace.NONE;
      List<Look> looks = none ? List.of() : plot.legend();
      Font font = Theme.TICK_FONT.deriveFont(size);
      return new Words(
          Caption.wrap(
              looks.isEmpty() ? "" : plot.legendTitle(),
              font.deriveFont(Font.BOLD),
              INDENT + width,
              2),
          looks,
          looks.stream().map(look -> Caption.name(look.legend(), font, width, 4)).toList());
    }
  }

  private final Caption title;
  private final boolean below;
  private final List<Entry> entries = new ArrayList<>();
  private double width;
  private double height;

  private Legend(Words words, boolean below, double mostHeight) {
    this.below = below;
    title = words.title();
    double gap = title.font().getSize2D() / 3;
    double left = 0;
    double top = title.heightWith(gap);
    for (int i = 0; i < words.looks().size(); i++) {
      Caption text = words.texts().get(i);
      if (top + text.height() > mostHeight && !entries.isEmpty()) {
        left = width + COLUMN_GAP;
        top = title.heightWith(gap);
      }
      entries.add(new Entry(words.looks().get(i), text, left, top));
      width = Math.max(width, left + INDENT + text.width());
      height = Math.max(height, top + text.height());
      top += text.height() + gap;
    }
    width = Math.max(width, title.width());
  }

  /**
   * The legend of a plot whose panels share this room with it.
   *
   * @param spare a height that the panels do not need
   */
  static Legend of(Plot plot, double width, double height, double spare) {
    double mostBelow = Math.max(spare, MOST_BELOW * height);
    LegendPlace place = plot.finish().legend();
    if (place == LegendPlace.BELOW) {
      return below(plot, width, mostBelow);
    }
    Legend beside = beside(plot, width, height);
    if (place != LegendPlace.AUTO || (width >= NARROW && beside.typeShare() == 1)) {
      return beside;
    }
    Legend below = below(plot, width, mostBelow);
    return below.typeShare() >= beside.typeShare() ? below : beside;
  }

  /** In the largest type that leaves most of the width to the panels. */
  private static Legend beside(Plot plot, double width, double height) {
    for (float size = Theme.TICK_FONT.getSize2D(); ; size--) {
      Legend legend =
          new Legend(Words.of(plot, size, Math.min(13 * size, 0.25 * width)), false, height);
      if (legend.width <= MOST_BESIDE * width || size <= SMALLEST_FONT) {
        return legend;
      }
    }
  }

  /** In the largest type with which it keeps to a height. */
  static Legend below(Plot plot, double width, double height) {
    for (float size = Theme.TICK_FONT.getSize2D(); ; size--) {
      Words words = Words.of(plot, size, width - INDENT);
      Legend legend = new Legend(words, true, 0);
      for (double most = size; legend.width > width + 1; most += size) {
        legend = new Legend(words, true, most);
        if (legend.entries.stream().allMatch(entry -> entry.left() == 0)) {
          break;
        }
      }
      if (legend.heightBelow() <= height || size <= SMALLEST_FONT) {
        return legend;
      }
    }
  }

  boolean isBelow() {
    return below;
  }

  /** The size of its type as a share of the usual. */
  double typeShare() {
    return title.font().getSize2D() / Theme.TICK_FONT.getSize2D();
  }

  /** The width that it takes from the panels. */
  double widthBeside() {
    return below || entries.isEmpty() ? 0 : width + 4;
  }

  /** The height that it takes from the panels. */
  double heightBelow() {
    return below && !entries.isEmpty() ? height + 8 : 0;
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
