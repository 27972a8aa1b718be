package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** A diagram without its title, laid out once, with its top left corner at the origin. */
interface Artwork {
  double width();

  double height();

  /** What the reader must be told of how it is drawn, in sentences, or nothing. */
  String note();

  /** The part that a zoom changes. */
  Rectangle2D zoomed();

  /** The smallest share of that part that is worth filling it with. */
  double leastShare();

  void draw(Graphics2D g, Window across, Window down);

  /** A tool tip for what is drawn at a point. */
  @Nullable String tip(Point2D point, Window across, Window down);
}
