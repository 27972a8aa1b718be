package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Mosaic;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Surface;
import org.popdyn.nodes.plot.content.Trace;

/** One panel on the chart: its frame, ticks, grid and traces. Labels lie outside its area. */
final class Frame extends XYPlot {
  private final Axis xAxis;
  private final Panel panel;
  private final Ruler x;
  private final Ruler y;
  private final @Nullable SurfacePainter surface;
  private final @Nullable MosaicPainter mosaic;

  Frame(Axis xAxis, Panel panel, Ruler x, Ruler y) {
    // JFreeChart leaves the grid to the renderer, so there must be one.
    super(null, x, y, new XYLineAndShapeRenderer());
    this.xAxis = xAxis;
    this.panel = panel;
    this.x = x;
    this.y = y;
    Surface cells = panel.surface();
    surface = cells == null ? null : new SurfacePainter(cells, panel.y());
    Mosaic points = panel.mosaic();
    mosaic = points == null ? null : new MosaicPainter(points, xAxis, panel.y());
    if (points != null && points.layout() == Mosaic.Layout.STRIP) {
      y.setVisible(false);
    }
    setDomainGridlinesVisible(!xAxis.hasClasses());
    setRangeGridlinesVisible(!panel.y().hasClasses());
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

  @Nullable SurfacePainter surface() {
    return surface;
  }

  /** The room that a colour bar needs to the right of the frame. */
  double keyWidth(double height) {
    SideKey key = key(height);
    return key == null ? 0 : key.width();
  }

  @Nullable SideKey key(double height) {
    return surface != null ? surface.key(height) : mosaic != null ? mosaic.key(height) : null;
  }

  @Nullable MosaicPainter mosaic() {
    return mosaic;
  }

  /** Gives both axes the length of the longer, which a zoom to a box may have changed. */
  void equalise() {
    x.widenTo(y.getRange().getLength());
    y.widenTo(x.getRange().getLength());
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
    if (surface != null) {
      surface.draw(g, projection(area));
    }
    if (mosaic != null) {
      mosaic.draw(g, projection(area));
    }
    List<Trace> traces = panel.traces();
    Crowd crowd = new Crowd(traces, projection(area));
    boolean crowdDrawn = false;
    for (int i = 0; i < traces.size(); i++) {
      if (!crowdDrawn && crowd.liesUnder(traces.get(i))) {
        crowd.draw(g);
        crowdDrawn = true;
      }
      if (traces.get(i).look().mark().isFilled()) {
        Brush.draw(g, traces.get(i), i, traces.size(), projection(area));
      } else if (!crowd.holds(traces.get(i))) {
        Pen.draw(g, traces.get(i), projection(area));
      }
    }
    if (mosaic != null) {
      mosaic.drawDoubts(g, projection(area));
    }
    new PointLabels(traces, projection(area)).draw(g);
  }
}
