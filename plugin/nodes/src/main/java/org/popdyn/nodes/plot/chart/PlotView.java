package org.popdyn.nodes.plot.chart;

import java.awt.Dimension;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.List;
import javax.swing.JComponent;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;

/** The interactive view of lines and points. */
final class PlotView extends SheetView {
  private static final double REACH = 24;

  private final Sheet sheet;
  private final Plot plot;

  private PlotView(Plot plot, Sheet sheet) {
    super(
        sheet,
        new Dimension(plot.size().layoutWidth(), plot.size().layoutHeight()),
        new Dimension(240 + 120 * plot.columns(), 160 + 80 * plot.rows()));
    this.sheet = sheet;
    this.plot = plot;
  }

  static JComponent of(Plot plot) {
    return new PlotView(plot, new Sheet(plot));
  }

  /** Describes the nearest of all points, not only of those that were drawn. */
  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    Point2D pointer = translateScreenToJava2D(event.getPoint());
    PlotRenderingInfo info = getChartRenderingInfo().getPlotInfo();
    int index = info.getSubplotIndex(pointer);
    if (index < 0) {
      return null;
    }
    Frame frame = sheet.frames().get(index);
    Projection to = frame.projection(info.getSubplotInfo(index).getDataArea());
    SurfacePainter surface = frame.surface();
    if (surface != null) {
      return surface.tip(pointer, to);
    }
    MosaicPainter mosaic = frame.mosaic();
    if (mosaic != null) {
      String tip = mosaic.tip(pointer, to);
      String border = Borders.nameAt(frame.panel().traces(), pointer, to);
      return border == null ? tip : (tip == null ? "<html>" : tip + "<br>") + line("curve", border);
    }
    List<Trace> traces = frame.panel().traces();
    return !traces.isEmpty() && traces.get(0).look().mark().isFilled()
        ? Brush.tip(traces, pointer, to)
        : nearestPoint(frame, pointer, to);
  }

  private @Nullable String nearestPoint(Frame frame, Point2D pointer, Projection to) {
    Trace nearest = null;
    int point = 0;
    double least = REACH * REACH;
    for (Trace trace : frame.panel().traces()) {
      for (int i = 0; i < trace.size() && !trace.look().mark().isShade(); i++) {
        double x = to.x(trace.x()[i]);
        double distance =
            Math.abs(x - pointer.getX()) > REACH
                ? Double.NaN
                : pointer.distanceSq(x, nearestY(trace, i, pointer, to));
        if (distance <= least) {
          least = distance;
          nearest = trace;
          point = i;
        }
      }
    }
    if (nearest == null) {
      return null;
    }
    Axis y = frame.panel().y();
    String floor = nearest.floor().length == 0 ? "" : y.text(nearest.floor()[point]) + " to ";
    return "<html>"
        + line(nearest.name(), floor + y.text(nearest.y()[point]))
        + "<br>"
        + line(plot.x().label(), plot.x().text(nearest.x()[point]))
        + (nearest.times().length == 0
            ? ""
            : "<br>" + line(plot.time().label(), plot.time().text(nearest.times()[point])));
  }

  /** A band is pointed at by either edge. */
  private static double nearestY(Trace trace, int i, Point2D pointer, Projection to) {
    double y = to.y(trace.y()[i]);
    double floor = trace.floor().length == 0 ? Double.NaN : to.y(trace.floor()[i]);
    return Math.abs(floor - pointer.getY()) < Math.abs(y - pointer.getY()) ? floor : y;
  }
}
