package org.popdyn.nodes.plot.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Diagram;
import org.popdyn.nodes.plot.content.HeatMap;
import org.popdyn.nodes.plot.content.Paper;
import org.popdyn.nodes.plot.content.Print;
import org.popdyn.nodes.plot.content.StageGraph;

/** The whole picture of a diagram: title, artwork and note, scaled as one to the room there is. */
final class DiagramSheet extends ZoomSheet {
  private static final double MARGIN = 14;

  /** Keeps the text of a small diagram from growing huge. */
  private static final double LEAST_WIDTH = 560;

  private final Diagram diagram;
  private final Paper paper;
  private final Artwork artwork;
  private final Caption title;
  private final Caption note;
  private final int width;
  private final int height;
  private Window across = Window.ALL;
  private Window down = Window.ALL;

  /** Where the artwork's corner was last drawn, and at what scale. */
  private Point2D corner = new Point2D.Double();

  private double scale = 1;

  private DiagramSheet(Diagram diagram, Paper paper) {
    this.diagram = diagram;
    this.paper = paper;
    Print print = paper.print();
    double given =
        print == null ? LEAST_WIDTH : Math.floor(print.width() / print.unit()) - 2 * MARGIN;
    artwork =
        diagram instanceof HeatMap map
            ? HeatArtwork.within(map, print == null ? Double.POSITIVE_INFINITY : given)
            : new GraphArtwork((StageGraph) diagram);
    double room = Math.max(given, artwork.width());
    title = Caption.wrap(paper.title(), Theme.TITLE_FONT, room, 3);
    note =
        Caption.wrap(paper.note() + " " + artwork.note(), Theme.SMALL_FONT, room, 8)
            .in(Theme.FRAME);
    width = (int) Math.ceil(room + 2 * MARGIN);
    height =
        (int) Math.ceil(title.heightWith(12) + artwork.height() + note.heightWith(8) + 2 * MARGIN);
  }

  static DiagramSheet of(Diagram diagram) {
    Fonts.require();
    return new DiagramSheet(diagram, diagram.paper());
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  @Override
  Page page() {
    return Page.fitting(paper, width, height);
  }

  @Override
  DiagramSheet printed(Print print) {
    DiagramSheet copy =
        new DiagramSheet(
            diagram, new Paper(paper.title(), paper.note(), paper.width(), paper.height(), print));
    copy.across = across;
    copy.down = down;
    return copy;
  }

  @Override
  double typeShare() {
    Print print = paper.print();
    return print == null ? 1 : page().scale() / print.scale();
  }

  @Nullable String tip(Point2D pointer) {
    return artwork.tip(inArtwork(pointer), across, down);
  }

  private Point2D inArtwork(Point2D point) {
    return new Point2D.Double(
        (point.getX() - corner.getX()) / scale, (point.getY() - corner.getY()) / scale);
  }

  @Override
  public String getPlotType() {
    return "Diagram";
  }

  @Override
  public void draw(
      Graphics2D target,
      Rectangle2D area,
      @Nullable Point2D anchor,
      @Nullable PlotState state,
      @Nullable PlotRenderingInfo info) {
    scale = Math.min(area.getWidth() / width, area.getHeight() / height);
    double left = (width - artwork.width()) / 2;
    double top = MARGIN + title.heightWith(12);
    corner =
        new Point2D.Double(
            area.getCenterX() + scale * (left - width / 2.0),
            area.getCenterY() + scale * (top - height / 2.0));
    Graphics2D g = (Graphics2D) target.create();
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.translate(corner.getX(), corner.getY());
    g.scale(scale, scale);
    title.drawCentred(g, artwork.width() / 2, MARGIN - top);
    note.drawCentred(g, artwork.width() / 2, artwork.height() + 8);
    artwork.draw(g, across, down);
    g.dispose();
    if (info != null) {
      Rectangle2D part = artwork.zoomed();
      info.setDataArea(
          new Rectangle2D.Double(
              corner.getX() + scale * part.getX(),
              corner.getY() + scale * part.getY(),
              scale * part.getWidth(),
              scale * part.getHeight()));
    }
  }

  @Override
  public void zoomDomainAxes(double from, double to, PlotRenderingInfo info, Point2D source) {
    across = across.part(from, to, artwork.leastShare());
    fireChangeEvent();
  }

  /** JFreeChart counts these shares from the bottom. */
  @Override
  public void zoomRangeAxes(double from, double to, PlotRenderingInfo info, Point2D source) {
    down = down.part(1 - to, 1 - from, artwork.leastShare());
    fireChangeEvent();
  }

  @Override
  public void zoomDomainAxes(
      double factor, PlotRenderingInfo info, Point2D source, boolean anchored) {
    Rectangle2D part = artwork.zoomed();
    double pointer = (inArtwork(source).getX() - part.getX()) / part.getWidth();
    across = zoomed(across, factor, anchored ? pointer : 0.5);
    fireChangeEvent();
  }

  @Override
  public void zoomRangeAxes(
      double factor, PlotRenderingInfo info, Point2D source, boolean anchored) {
    Rectangle2D part = artwork.zoomed();
    double pointer = (inArtwork(source).getY() - part.getY()) / part.getHeight();
    down = zoomed(down, factor, anchored ? pointer : 0.5);
    fireChangeEvent();
  }

  /** By JFreeChart's convention, a factor of 0 undoes all zooming. */
  private Window zoomed(Window window, double factor, double fixed) {
    double allowed = Math.max(factor, artwork.leastShare() / window.length());
    return factor == 0
        ? Window.ALL
        : window.part(fixed - allowed * fixed, fixed + allowed * (1 - fixed), 0);
  }
}
