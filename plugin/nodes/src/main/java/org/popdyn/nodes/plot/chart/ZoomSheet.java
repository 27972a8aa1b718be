package org.popdyn.nodes.plot.chart;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.OutputStream;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.Zoomable;
import org.popdyn.nodes.plot.content.Print;

/** A picture that a view can zoom in both directions. */
abstract class ZoomSheet extends Plot implements Zoomable {
  /** The page of its image. */
  abstract Page page();

  /** The same picture, zoomed as this one is, at a size on paper. */
  abstract ZoomSheet printed(Print print);

  /** The size on its page of the type that had to shrink most, as a share of the usual. */
  abstract double typeShare();

  void writePng(OutputStream out) throws IOException {
    PngImage.write(this, page(), out);
  }

  void writeSvg(OutputStream out) throws IOException {
    SvgImage.write(this, page(), out);
  }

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
