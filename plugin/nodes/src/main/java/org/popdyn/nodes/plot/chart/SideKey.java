package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.popdyn.nodes.plot.content.Axis;

/** A colour bar to the right of a frame, with the name of its quantity. */
record SideKey(ColourBar bar, Caption label) {
  private static final double KEY_GAP = 12;
  private static final double LABEL_GAP = 6;

  SideKey(ColourBar bar, Axis quantity, double height) {
    this(bar, Caption.wrap(quantity.caption(), Theme.LABEL_FONT, height, 4));
  }

  double width() {
    return KEY_GAP + bar.width() + label.heightWith(LABEL_GAP);
  }

  /** The label stands at the far side of the room, in line with those of other panels. */
  void draw(Graphics2D g, Rectangle2D frame, double room) {
    bar.draw(g, frame.getMaxX() + KEY_GAP, frame.getY());
    label.drawUpright(g, frame.getMaxX() + room - label.height(), frame.getCenterY());
  }
}
