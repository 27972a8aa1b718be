package org.popdyn.nodes.plot.chart;

import java.awt.geom.Point2D;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.Zoomable;

/** A picture that a view can zoom in both directions. */
abstract class ZoomSheet extends Plot implements Zoomable {
  @Override
  public boolean isDomainZoomable() {
    return true;
  }

  @Override
  public boolean isRangeZoomable() {
    return true;
  }

  @Override
  public PlotOrientation getOrientation() {
    return PlotOrientation.VERTICAL;
  }

  @Override
  public void zoomDomainAxes(double factor, PlotRenderingInfo info, Point2D source) {
    zoomDomainAxes(factor, info, source, false);
  }

  @Override
  public void zoomRangeAxes(double factor, PlotRenderingInfo info, Point2D source) {
    zoomRangeAxes(factor, info, source, false);
  }
}
