package org.popdyn.nodes.plot.chart;

import org.popdyn.nodes.plot.content.Paper;
import org.popdyn.nodes.plot.content.Size;

/**
 * The size of an image in pixels.
 *
 * @param scale how many pixels go to one unit of the layout
 */
record Page(int width, int height, double scale) {
  static Page of(Size size) {
    return new Page(size.width(), size.height(), size.scale());
  }

  /** The page on which a layout of this size just fits. */
  static Page fitting(Paper paper, int layoutWidth, int layoutHeight) {
    double scale = (double) paper.width() / layoutWidth;
    int height =
        paper.height() == Paper.TO_SUIT
            ? (int) Math.min(Size.LONGEST, Math.ceil(scale * layoutHeight))
            : paper.height();
    return new Page(paper.width(), height, Math.min(scale, (double) height / layoutHeight));
  }

  int layoutWidth() {
    return (int) Math.round(width / scale);
  }

  int layoutHeight() {
    return (int) Math.round(height / scale);
  }
}
