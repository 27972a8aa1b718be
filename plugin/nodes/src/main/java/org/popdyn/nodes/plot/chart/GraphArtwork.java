package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.StageGraph;
import org.popdyn.nodes.plot.content.StageGraph.Arrow;

/** A life-cycle graph above its legend. A zoom magnifies the graph. */
final class GraphArtwork implements Artwork {
  private static final Color BOX = new Color(0xf3f3f3);
  private static final double KEY_GAP = 14;
  private static final double REACH = 10;

  private final StageGraph graph;
  private final ArrowStyle style;
  private final List<Caption> names;
  private final Network network;
  private final List<Route> weakestFirst;
  private final ArrowLabels labels;
  private final ArrowKey key;
  private final Rectangle2D bounds;

  GraphArtwork(StageGraph graph) {
    this.graph = graph;
    style = new ArrowStyle(graph);
    names = names(graph.stages());
    double width = Math.max(44, names.stream().mapToDouble(Caption::width).max().orElse(0) + 16);
    double height = Math.max(34, names.stream().mapToDouble(Caption::height).max().orElse(0) + 10);
    network =
        graph.layout() == StageGraph.Layout.ROW || names.size() < 3
            ? RowLayout.of(graph, style, width, height)
            : RingLayout.of(graph, style, width, height);
    Comparator<Route> byWidth = Comparator.comparingDouble(Route::width);
    weakestFirst = network.routes().stream().sorted(byWidth).toList();
    labels =
        new ArrowLabels(
            network,
            network.routes().stream()
                .filter(
                    route ->
                        (graph.labelled() && style.isWorthALabel(route.arrow()))
                            || Double.isNaN(route.arrow().value()))
                .sorted(byWidth.reversed())
                .toList(),
            style.isCrowded());
    key = new ArrowKey(graph, style);
    bounds = network.boxes().get(0).bounds();
    network.boxes().forEach(box -> bounds.add(Route.grown(box.bounds(), 1)));
    network.routes().forEach(route -> bounds.add(route.bounds()));
    labels.all().forEach(label -> bounds.add(label.area()));
  }

  /** Wraps the names to boxes that are wider than high, without breaking an ordinary word. */
  private static List<Caption> names(List<String> stages) {
    double room = 0;
    for (String stage : stages) {
      double whole = Caption.of(stage, Theme.TICK_FONT).width();
      double wrapped = Math.max(Math.min(whole, 56), 6.6 * Math.sqrt(whole));
      room = Math.max(room, Math.max(wrapped, Caption.widestWord(stage, Theme.TICK_FONT)));
    }
    double width = Math.min(150, room);
    return stages.stream().map(stage -> Caption.wrap(stage, Theme.TICK_FONT, width, 5)).toList();
  }

  Network network() {
    return network;
  }

  List<ArrowLabels.Label> labels() {
    return labels.all();
  }

  @Override
  public double width() {
    return Math.max(bounds.getWidth(), key.width());
  }

  @Override
  public double height() {
    return bounds.getHeight() + KEY_GAP + key.height();
  }

  @Override
  public String note() {
    boolean missing = graph.arrows().stream().anyMatch(arrow -> Double.isNaN(arrow.value()));
    return (missing ? "A grey arrow has no value. " : "")
        + (graph.labelled() && labels().size() < graph.arrows().size()
            ? "Values are shown where they fit."
            : "");
  }

  @Override
  public Rectangle2D zoomed() {
    return new Rectangle2D.Double(0, 0, width(), bounds.getHeight());
  }

  @Override
  public double leastShare() {
    return 0.1;
  }

  /** The point of the graph in the middle of the view. */
  private Spot focus(Window across, Window down) {
    return new Spot(
        bounds.getCenterX() + (across.from() + across.to() - 1) / 2 * width(),
        bounds.getCenterY() + (down.from() + down.to() - 1) / 2 * bounds.getHeight());
  }

  private static double magnification(Window across, Window down) {
    return 1 / Math.max(across.length(), down.length());
  }

  @Override
  public void draw(Graphics2D target, Window across, Window down) {
    Graphics2D g = (Graphics2D) target.create();
    double times = magnification(across, down);
    Spot focus = focus(across, down);
    if (!across.equals(Window.ALL) || !down.equals(Window.ALL)) {
      g.clip(zoomed());
    }
    g.translate(zoomed().getCenterX(), zoomed().getCenterY());
    g.scale(times, times);
    g.translate(-focus.x(), -focus.y());
    weakestFirst.forEach(route -> route.draw(g, style.colour(route.arrow())));
    g.setStroke(Theme.HAIRLINE);
    for (int i = 0; i < names.size(); i++) {
      StageBox box = network.boxes().get(i);
      g.setPaint(BOX);
      g.fill(box.shape());
      g.setPaint(Theme.FRAME);
      g.draw(box.shape());
      names.get(i).drawCentred(g, box.centre().x(), box.centre().y() - names.get(i).height() / 2);
    }
    labels.draw(g);
    g.dispose();
    key.draw(target, (width() - key.width()) / 2, bounds.getHeight() + KEY_GAP);
  }

  @Override
  public @Nullable String tip(Point2D pointer, Window across, Window down) {
    double times = magnification(across, down);
    Spot offCentre =
        new Spot(pointer.getX() - zoomed().getCenterX(), pointer.getY() - zoomed().getCenterY());
    Spot point = focus(across, down).plus(offCentre, 1 / times);
    for (int i = 0; i < names.size(); i++) {
      if (network.boxes().get(i).shape().contains(point.x(), point.y())) {
        return "<html>" + SheetView.line("Stage", graph.stages().get(i));
      }
    }
    return weakestFirst.stream()
        .filter(route -> route.distance(point) <= REACH / times + route.width() / 2)
        .min(Comparator.comparingDouble(route -> route.distance(point)))
        .map(route -> tip(route.arrow()))
        .orElse(null);
  }

  private String tip(Arrow arrow) {
    return "<html>"
        + ArrowStyle.name(arrow.kind())
        + "<br>"
        + SheetView.line("From", graph.stages().get(arrow.from()))
        + "<br>"
        + SheetView.line("To", graph.stages().get(arrow.to()))
        + "<br>"
        + SheetView.line(graph.quantity(), Values.full(arrow.value()));
  }
}
