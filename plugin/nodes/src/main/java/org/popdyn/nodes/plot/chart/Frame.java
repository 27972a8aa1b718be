package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Trace;

/** One panel on the chart: its frame, ticks, grid and traces. Labels lie outside its area. */
final class Frame extends XYPlot {
  private final Axis xAxis;
  private final Panel panel;
  private final Ruler x;
  private final Ruler y;

  Frame(Axis xAxis, Panel panel, Ruler x, Ruler y) {
    // JFreeChart leaves the grid to the renderer, so there must be one.
    super(null, x, y, new XYLineAndShapeRenderer());
    this.xAxis = xAxis;
    this.panel = panel;
    this.x = x;
    this.y = y;
    setInsets(RectangleInsets.ZERO_INSETS);
    setAxisOffset(RectangleInsets.ZERO_INSETS);
    setBackgroundPaint(null);
    setOutlinePaint(Theme.FRAME);
    setOutlineStroke(Theme.HAIRLINE);
    setDomainGridlinePaint(Theme.GRID);
    setDomainGridlineStroke(Theme.HAIRLINE);
    setRangeGridlinePaint(Theme.GRID);
    setRangeGridlineStroke(Theme.HAIRLINE);
  }

  Panel panel() {
    return panel;
  }

  Ruler x() {
    return x;
  }

  Ruler y() {
    return y;
  }

  Projection projection(Rectangle2D area) {
    return new Projection(area, xAxis, x.getRange(), panel.y(), y.getRange());
  }

  @Override
  protected AxisSpace calculateAxisSpace(Graphics2D g, Rectangle2D area) {
    return new AxisSpace();
  }

  /** This is the last step inside JFreeChart's clip; its datasets would visit every point. */
  @Override
  public void drawAnnotations(Graphics2D g, Rectangle2D area, PlotRenderingInfo info) {
    for (Trace trace : panel.traces()) {
      Pen.draw(g, trace, projection(area));
    }
  }
}
