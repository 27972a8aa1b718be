package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.nodes.plot.content.Aspect;
import org.popdyn.nodes.plot.content.Plot;

/** Shares out an area among frames of one size, and labels their axes and heads. */
final class Grid {
  private static final double GAP = 6;
  private static final double ROW_GAP = 14;
  private static final double TICK_LABEL_HEIGHT = 22;
  private static final double USUAL_INDENT = 60;

  private final Plot plot;
  private final List<Frame> frames;
  private final Rectangle2D area;
  private final Caption xLabel;

  /** One label if it serves all frames, else a label for each. */
  private final List<Caption> yLabels;

  private final List<Caption> heads;
  private final double headHeight;
  private final double frameHeight;
  private final double frameWidth;
  private final double firstLeft;
  private final double columnPitch;
  private final double keyWidth;

  Grid(Plot plot, List<Frame> frames, Rectangle2D area) {
    this.plot = plot;
    this.frames = frames;
    this.area = area;
    int columns = plot.columns();
    // Heads and heights depend on each other through the widths, so text gets a cautious width.
    double textWidth = 0.62 * area.getWidth() / columns;
    xLabel = Caption.wrap(plot.x().caption(), Theme.LABEL_FONT, textWidth * columns, 3);
    heads =
        frames.stream()
            .map(frame -> Caption.name(frame.panel().title(), Theme.PANEL_FONT, textWidth, 2))
            .toList();
    headHeight = tallest(heads, 3);
    double names = 0;
    for (Frame frame : frames) {
      // Names above a gap in the last row must keep clear of the panel beside it.
      double indent = frames.size() % columns == 0 ? USUAL_INDENT - 2 * GAP : USUAL_INDENT / 3;
      names = Math.max(names, frame.x().fitNames(area.getWidth() / columns - USUAL_INDENT, indent));
    }
    double height = area.getHeight() - xLabel.heightWith(2) - TICK_LABEL_HEIGHT - names;
    frameHeight = Math.max(1, (height + ROW_GAP) / plot.rows() - ROW_GAP - headHeight);

    List<String> captions = frames.stream().map(frame -> frame.panel().y().caption()).toList();
    boolean shared = captions.stream().distinct().count() == 1;
    yLabels =
        (shared ? captions.subList(0, 1) : captions)
            .stream()
                .map(text -> Caption.wrap(text, Theme.LABEL_FONT, shared ? height : frameHeight, 3))
                .toList();
    double labelWidth = tallest(yLabels, GAP);
    double tickWidth =
        frames.stream()
            .mapToDouble(f -> f.y().labelWidth(Math.floor(frameHeight), false))
            .max()
            .orElse(0);
    double sharedWidth = (shared ? labelWidth : 0) + (plot.sharesClasses() ? tickWidth : 0);
    double before = labelWidth + tickWidth - sharedWidth + Ruler.LABEL_OFFSET;
    columnPitch = (area.getWidth() - sharedWidth) / columns;
    double overhang = frames.get(0).x().overhang(Math.max(1, columnPitch - before));
    keyWidth =
        frames.stream().mapToDouble(f -> f.keyWidth(Math.floor(frameHeight))).max().orElse(0);
    frameWidth = Math.max(1, columnPitch - before - Math.max(GAP + keyWidth, overhang));
    firstLeft = area.getX() + sharedWidth + before;
  }

  private static double tallest(List<Caption> captions, double gap) {
    return captions.stream().mapToDouble(caption -> caption.heightWith(gap)).max().orElse(0);
  }

  /** This grid in the middle of its area, with frames that are as high as they are wide. */
  Grid squared() {
    double spareWidth = Math.max(0, frameWidth - frameHeight) * plot.columns();
    double spareHeight = Math.max(0, frameHeight - frameWidth) * plot.rows();
    return new Grid(
        plot,
        frames,
        new Rectangle2D.Double(
            area.getX() + spareWidth / 2,
            area.getY() + spareHeight / 2,
            area.getWidth() - spareWidth,
            area.getHeight() - spareHeight));
  }

  /** The room for a colour bar beside each frame. */
  double keyWidth() {
    return keyWidth;
  }

  double bottom() {
    return area.getMaxY();
  }

  double right() {
    return area.getMaxX();
  }

  /** The area of a frame, on whole pixels so that its outline is sharp. */
  Rectangle place(int index) {
    int row = index / plot.columns();
    double left = firstLeft + index % plot.columns() * columnPitch;
    double top = area.getY() + headHeight + row * (frameHeight + ROW_GAP + headHeight);
    if (plot.aspect() == Aspect.EQUAL) {
      int side = (int) Math.min(frameWidth, frameHeight);
      return new Rectangle((int) left, (int) top, side, side);
    }
    return new Rectangle((int) left, (int) top, (int) frameWidth, (int) frameHeight);
  }

  /** The area that all frames span. */
  Rectangle span() {
    return IntStream.range(0, frames.size())
        .mapToObj(this::place)
        .reduce(place(0), Rectangle::union);
  }

  void drawLabels(Graphics2D g) {
    xLabel.drawCentred(g, span().getCenterX(), area.getMaxY() - xLabel.height());
    for (int i = 0; i < frames.size(); i++) {
      frames.get(i).x().drawNames(g, place(i));
      heads.get(i).drawFrom(g, place(i).getX(), place(i).getY() - heads.get(i).heightWith(3));
    }
    for (int i = 0; i < yLabels.size(); i++) {
      Rectangle beside = yLabels.size() == 1 ? span() : place(i);
      double left = area.getX() + i % plot.columns() * columnPitch;
      yLabels.get(i).drawUpright(g, left, beside.getCenterY());
    }
  }
}
