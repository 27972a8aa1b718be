package org.popdyn.nodes.plot.chart;

import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Paper;
import org.popdyn.nodes.plot.content.Print;
import org.popdyn.nodes.plot.content.Size;

/**
 * The size of an image in pixels.
 *
 * @param scale how many pixels go to one unit of the layout
 * @param print the size on paper that it was made for, if any
 */
record Page(int width, int height, double scale, @Nullable Print print) {
  private static final double SCREEN_DPI = 96;

  static Page of(Size size) {
    return new Page(size.width(), size.height(), size.scale(), null);
  }

  /** The page for a layout that takes any size, and would like this height. */
  static Page of(Print print, double layoutHeight) {
    return of(print, print.scale(), layoutHeight);
  }

  private static Page of(Print print, double scale, double layoutHeight) {
    int height =
        print.height() == Print.TO_SUIT
            ? (int) Math.min(Size.LONGEST, Math.ceil(scale * layoutHeight))
            : print.pixels(print.height());
    return new Page(print.pixels(print.width()), height, scale, print);
  }

  /** The page on which a layout of this size just fits. On paper, its type may only shrink. */
  static Page fitting(Paper paper, int layoutWidth, int layoutHeight) {
    Print print = paper.print();
    if (print != null) {
      double room =
          Math.min(
              (double) print.pixels(print.width()) / layoutWidth,
              (double) print.pixels(print.mostHeight()) / layoutHeight);
      return of(print, Math.min(print.scale(), room), layoutHeight);
    }
    double scale = (double) paper.width() / layoutWidth;
    int height =
        paper.height() == Paper.TO_SUIT
            ? (int) Math.min(Size.LONGEST, Math.ceil(scale * layoutHeight))
            : paper.height();
    return new Page(paper.width(), height, Math.min(scale, (double) height / layoutHeight), null);
  }

  /** Unless it is set, a word processor inserts the picture at one size whatever its scale. */
  double dpi() {
    return print == null ? scale * SCREEN_DPI : print.dpi();
  }

  int layoutWidth() {
    return (int) Math.round(width / scale);
  }

  int layoutHeight() {
    return (int) Math.round(height / scale);
  }
}
