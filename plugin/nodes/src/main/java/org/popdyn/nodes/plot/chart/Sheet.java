package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Aspect;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Finish.LegendPlace;
import org.popdyn.nodes.plot.content.Mosaic;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Print;
import org.popdyn.nodes.plot.content.Surface;
import org.popdyn.nodes.plot.content.Trace;

/**
 * The whole picture: title, frames and legend. JFreeChart's own combined plots make no grid and
 * wrap no labels. A zoom moves the x axes of all frames, and the y axis of the one under the
 * pointer.
 */
final class Sheet extends ZoomSheet {
  private static final double MARGIN = 12;
  private static final double TITLE_GAP = 10;
  private static final double NOTE_GAP = 8;
  private static final double X_ROOM = 0.015;
  private static final double Y_ROOM = 0.04;

  /** An axis reaches zero if its values span this factor. A plane pays for that on two sides. */
  private static final double SERIES_SPAN = 3;

  private static final double PLANE_SPAN = 8;

  /** On paper, a row of panels gets at least this height, and the x axis its own room. */
  private static final double LEAST_ROW = 95;

  private static final double LABEL_ROOM = 50;
  private static final double CLASS_HEIGHT = 15;

  /** The height of a journal's page, in millimetres. */
  private static final double PAGE_HEIGHT = 230;

  private final Plot plot;
  private final @Nullable Print print;
  private final List<Frame> frames = new ArrayList<>();

  Sheet(Plot plot) {
    this(plot, plot.finish().print());
  }

  private Sheet(Plot plot, @Nullable Print print) {
    this.plot = plot;
    this.print = print;
    boolean plane = plot.aspect() != Aspect.SERIES;
    boolean equal = plot.aspect() == Aspect.EQUAL;
    Extent x = new Extent(plot.x());
    Axis firstY = plot.panels().get(0).y();
    boolean alike =
        plot.aspect() == Aspect.SQUARE
            && firstY.log() == plot.x().log()
            && firstY.limits().equals(plot.x().limits());
    Extent sharedY = alike ? x : new Extent(firstY);
    List<Extent> ys =
        plot.panels().stream()
            .map(panel -> measure(panel, x, plane ? sharedY : new Extent(panel.y())))
            .toList();
    ys.forEach(y -> y.favourZero(plane ? PLANE_SPAN : SERIES_SPAN));
    if (plane) {
      x.favourZero(PLANE_SPAN);
    }
    for (int i = 0; i < ys.size(); i++) {
      Panel panel = plot.panels().get(i);
      Range xRange = x.range(plane ? Y_ROOM : X_ROOM);
      Range yRange = ys.get(i).range(Y_ROOM);
      double side = equal ? Math.max(xRange.getLength(), yRange.getLength()) : 0;
      Ruler across = new Ruler(plot.x(), atLeast(side, xRange), x.isWhole() && !equal, plane);
      across.setTickLabelsVisible(i + plot.columns() >= ys.size());
      Ruler up = new Ruler(panel.y(), atLeast(side, yRange), ys.get(i).isWhole() && !equal, plane);
      up.setTickLabelsVisible(i % plot.columns() == 0 || !plot.sharesClasses());
      Frame frame = new Frame(plot.x(), panel, across, up);
      if (!plot.finish().grid()) {
        frame.setDomainGridlinesVisible(false);
        frame.setRangeGridlinesVisible(false);
      }
      frame.addChangeListener(event -> fireChangeEvent());
      frames.add(frame);
    }
  }

  private static Range atLeast(double length, Range range) {
    double more = Math.max(0, length - range.getLength()) / 2;
    return new Range(range.getLowerBound() - more, range.getUpperBound() + more);
  }

  /** Adds the panel's points to the extents, and gives the one in y. */
  private Extent measure(Panel panel, Extent x, Extent y) {
    Mosaic mosaic = panel.mosaic();
    if (mosaic != null) {
      new MosaicPainter(mosaic, plot.x(), panel.y()).measure(x, y);
      return y;
    }
    Surface surface = panel.surface();
    if (surface != null) {
      new SurfacePainter(surface, panel.y()).measure(x, y);
    }
    for (Trace trace : panel.traces()) {
      Brush.measure(trace, x, y);
      Shades.measure(trace, x, y);
      for (int i = 0; i < trace.size(); i++) {
        double across = plot.x().position(trace.x()[i]);
        if (Double.isFinite(across) && plot.x().limits().hold(trace.x()[i])) {
          x.add(across);
          measure(trace.y()[i], panel.y(), y);
          if (trace.floor().length > 0) {
            measure(trace.floor()[i], panel.y(), y);
          }
        }
      }
    }
    return y;
  }

  private static void measure(double value, Axis axis, Extent extent) {
    double position = axis.position(value);
    if (Double.isFinite(position) && axis.limits().hold(value)) {
      extent.add(position);
    }
  }

  @Override
  Page page() {
    if (print == null) {
      return Page.of(plot.size());
    }
    double width = print.width() / print.unit() - 2 * MARGIN;
    double panels = panelHeight(print);
    Legend beside = Legend.of(plot, width, panels, 0);
    // The page grows for a legend below, so there it need not shrink.
    boolean grows =
        beside.isBelow() || (beside.typeShare() < 1 && plot.finish().legend() == LegendPlace.AUTO);
    double around = around(width);
    double spare = Math.max(PAGE_HEIGHT / print.unit() - around - panels, 0.8 * panels);
    double legend = grows ? Legend.below(plot, width, spare).heightBelow() : 0;
    return Page.of(print, Math.ceil(around + panels + legend) + 1);
  }

  /** The height that suits the panels on paper, with the labels of their axes. */
  private double panelHeight(Print paper) {
    double width = Math.max(Legend.NARROW, paper.width() / paper.unit());
    double names = CLASS_HEIGHT * plot.panels().get(0).y().names().size();
    double row =
        Math.max(LEAST_ROW, Math.min(names, 0.7 * PAGE_HEIGHT / paper.unit() / plot.rows()));
    return Math.max(
        width * plot.size().height() / plot.size().width() - 2 * MARGIN,
        LABEL_ROOM + row * plot.rows());
  }

  /** On paper, a legend below may have all that the panels do not need. */
  private Legend legend(double width, double height) {
    return Legend.of(plot, width, height, print == null ? 0 : height - panelHeight(print));
  }

  @Override
  Sheet printed(Print other) {
    Sheet copy = new Sheet(plot, other);
    for (int i = 0; i < frames.size(); i++) {
      copy.frames.get(i).x().setRange(frames.get(i).x().getRange());
      copy.frames.get(i).y().setRange(frames.get(i).y().getRange());
    }
    return copy;
  }

  @Override
  double typeShare() {
    Page page = page();
    double width = page.layoutWidth() - 2 * MARGIN;
    return legend(width, page.layoutHeight() - around(width)).typeShare();
  }

  private Caption title(double width) {
    return Caption.wrap(plot.title(), Theme.TITLE_FONT, width, 3);
  }

  private Caption note(double width) {
    return Caption.wrap(plot.note(), Theme.SMALL_FONT, width, 6).in(Theme.FRAME);
  }

  /** The height that the margins, the title and the note take. */
  private double around(double width) {
    return 2 * MARGIN + title(width).heightWith(TITLE_GAP) + note(width).heightWith(NOTE_GAP);
  }

  List<Frame> frames() {
    return frames;
  }

  @Override
  public String getPlotType() {
    return "Panels";
  }

  @Override
  public void draw(
      Graphics2D g,
      Rectangle2D area,
      @Nullable Point2D anchor,
      @Nullable PlotState state,
      @Nullable PlotRenderingInfo info) {
    if (plot.aspect() == Aspect.EQUAL) {
      frames.forEach(Frame::equalise);
    }
    double left = area.getX() + MARGIN;
    double width = area.getWidth() - 2 * MARGIN;
    Caption title = title(width);
    title.drawCentred(g, area.getCenterX(), area.getY() + MARGIN);
    double top = area.getY() + MARGIN + title.heightWith(TITLE_GAP);
    Caption note = note(width);
    note.drawCentred(g, area.getCenterX(), area.getMaxY() - MARGIN - note.height());
    double height = area.getHeight() - around(width);
    Legend legend = legend(width, height);
    double legendWidth = legend.widthBeside();
    Grid grid =
        new Grid(
            plot,
            frames,
            new Rectangle2D.Double(left, top, width - legendWidth, height - legend.heightBelow()));
    if (plot.aspect() == Aspect.SQUARE) {
      grid = grid.squared();
    } else if (plot.aspect() == Aspect.EQUAL) {
      // Ticks change with the size of a frame, so the first pass may leave it a little oblong.
      grid = grid.squared().squared();
    }
    grid.drawLabels(g);
    if (legend.isBelow()) {
      double centred =
          Math.min(grid.span().getCenterX() - legend.width() / 2, left + width - legend.width());
      legend.draw(
          g, Math.max(left, centred), grid.bottom() + legend.heightBelow() - legend.height());
    } else {
      double legendTop = Math.max(top, grid.span().getCenterY() - legend.height() / 2);
      legend.draw(g, grid.right() + legendWidth - legend.width(), legendTop);
    }

    for (int i = 0; i < frames.size(); i++) {
      PlotRenderingInfo frameInfo = null;
      if (info != null) {
        frameInfo = new PlotRenderingInfo(info.getOwner());
        info.addSubplotInfo(frameInfo);
        info.setDataArea(grid.span());
      }
      frames.get(i).draw(g, grid.place(i), null, null, frameInfo);
      SideKey key = frames.get(i).key(grid.place(i).getHeight());
      if (key != null) {
        key.draw(g, grid.place(i), grid.keyWidth());
      }
    }
  }

  @Override
  public void zoomDomainAxes(double from, double to, PlotRenderingInfo info, Point2D source) {
    frames.forEach(frame -> frame.x().zoom(from, to));
  }

  @Override
  public void zoomRangeAxes(double from, double to, PlotRenderingInfo info, Point2D source) {
    int index = info.getSubplotIndex(source);
    if (index >= 0) {
      (plot.sharesClasses() || plot.aspect() == Aspect.EQUAL ? frames : List.of(frames.get(index)))
          .forEach(frame -> frame.y().zoom(from, to));
    }
  }

  /** By JFreeChart's convention, a factor of 0 undoes all zooming. */
  @Override
  public void zoomDomainAxes(
      double factor, PlotRenderingInfo info, Point2D source, boolean anchored) {
    if (factor == 0) {
      frames.forEach(frame -> frame.x().showAll());
    } else {
      double fixed = anchored ? shares(info, source).getX() : 0.5;
      zoomDomainAxes(fixed - factor * fixed, fixed + factor * (1 - fixed), info, source);
    }
  }

  @Override
  public void zoomRangeAxes(
      double factor, PlotRenderingInfo info, Point2D source, boolean anchored) {
    if (factor == 0) {
      frames.forEach(frame -> frame.y().showAll());
    } else {
      double fixed = anchored ? shares(info, source).getY() : 0.5;
      zoomRangeAxes(fixed - factor * fixed, fixed + factor * (1 - fixed), info, source);
    }
  }

  /** How far across and up its frame a point lies; the middle if it is in none. */
  private static Point2D shares(PlotRenderingInfo info, Point2D point) {
    int index = info.getSubplotIndex(point);
    if (index < 0) {
      return new Point2D.Double(0.5, 0.5);
    }
    Rectangle2D area = info.getSubplotInfo(index).getDataArea();
    return new Point2D.Double(
        (point.getX() - area.getMinX()) / area.getWidth(),
        (area.getMaxY() - point.getY()) / area.getHeight());
  }
}
