package org.popdyn.nodes.plot.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.nodes.plot.chart.Berths.Berth;
import org.popdyn.nodes.plot.content.StageGraph;
import org.popdyn.nodes.plot.content.StageGraph.Arrow;

/**
 * The textbook layout: stages from left to right with growth straight between them, reproduction in
 * arcs above, and other survival below.
 */
final class RowLayout {
  private static final double GAP = 58;
  private static final double LOOP_HEIGHT = 50;
  private static final double LANE = 21;

  /** An arrow that is not straight, on the side -1 above or 1 below. */
  private record Arc(Arrow arrow, int side, Berth start, Berth tip) {
    int left() {
      return Math.min(arrow.from(), arrow.to());
    }

    int right() {
      return Math.max(arrow.from(), arrow.to());
    }

    /** A loop at either end stands beside this arc, not under it. */
    boolean spans(Arc other) {
      int margin = other.arrow.isLoop() ? 1 : 0;
      return side == other.side
          && left() + margin <= other.left()
          && other.right() <= right() - margin;
    }
  }

  private final ArrowStyle style;
  private final int count;

  /** The top and the bottom edge of each box in turn. */
  private final List<Berths> edges;

  private final List<Arrow> straight = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();

  private RowLayout(StageGraph graph, ArrowStyle style) {
    this.style = style;
    count = graph.stages().size();
    edges = IntStream.range(0, 2 * count).mapToObj(i -> new Berths()).toList();
    graph.arrows().stream()
        .sorted(Comparator.comparingInt(arrow -> Math.abs(arrow.to() - arrow.from())))
        .forEach(this::add);
  }

  static Network of(StageGraph graph, ArrowStyle style, double boxWidth, double boxHeight) {
    return new RowLayout(graph, style).network(boxWidth, boxHeight);
  }

  private void add(Arrow arrow) {
    boolean above =
        switch (arrow.kind()) {
          case REPRODUCTION, BOTH -> true;
          case SURVIVAL -> false;
          default -> arrow.to() < arrow.from();
        };
    int side = above ? -1 : 1;
    int steps = arrow.to() - arrow.from();
    if (steps == 1 && !above) {
      straight.add(arrow);
      return;
    }
    // Short arcs keep to the ends of an edge and long ones to its middle, so they nest.
    double wish = steps == 0 ? -0.01 : Math.signum(steps) * 1000 / (arcs.size() + 1.0);
    double width = style.width(arrow);
    double loop = steps == 0 ? 12 : 0;
    arcs.add(
        new Arc(
            arrow,
            side,
            edge(arrow.from(), side).ask(wish / 1000, Berths.room(width, false) + loop + 3),
            edge(arrow.to(), side).ask(-wish / 1000, Berths.room(width, true) + loop + 3)));
  }

  private Berths edge(int stage, int side) {
    return edges.get(2 * stage + (side < 0 ? 0 : 1));
  }

  private Network network(double leastWidth, double height) {
    double needed = edges.stream().mapToDouble(Berths::needed).max().orElse(0);
    double width = Math.max(leastWidth, Math.min(150, needed + StageBox.CORNER));
    double reach = (width - StageBox.CORNER) / 2;
    edges.forEach(edge -> edge.shareOut(-reach, reach));
    double pitch = width + Math.max(GAP, 320.0 / count - width);
    List<StageBox> boxes =
        IntStream.range(0, count)
            .mapToObj(i -> new StageBox(new Spot(i * pitch, 0), width, height))
            .toList();
    List<Route> routes = new ArrayList<>();
    for (Arrow arrow : straight) {
      Spot start = new Spot(arrow.from() * pitch + width / 2, 0);
      Spot tip = new Spot(arrow.to() * pitch - width / 2, 0);
      routes.add(Route.straight(arrow, style.width(arrow), start, tip));
    }
    double[] rises = new double[arcs.size()];
    for (int i = 0; i < rises.length; i++) {
      Arc arc = arcs.get(i);
      rises[i] = arc.arrow.isLoop() ? LOOP_HEIGHT : 20 + 16 * (arc.right() - arc.left());
      for (int inner = 0; inner < i; inner++) {
        rises[i] = Math.max(rises[i], arc.spans(arcs.get(inner)) ? rises[inner] + LANE : 0);
      }
      routes.add(route(arc, boxes, rises[i]));
    }
    return new Network(boxes, routes);
  }

  private Route route(Arc arc, List<StageBox> boxes, double rise) {
    Arrow arrow = arc.arrow();
    Spot start = onEdge(boxes.get(arrow.from()), arc.side(), arc.start());
    Spot tip = onEdge(boxes.get(arrow.to()), arc.side(), arc.tip());
    Spot out = new Spot(0, arc.side());
    if (arrow.isLoop()) {
      return Route.loop(arrow, style.width(arrow), start, tip, out);
    }
    // A cubic curve rises three quarters as far as its handles.
    return new Route(
        arrow,
        style.width(arrow),
        start,
        start.towards(tip, 0.06).plus(out, rise / 0.75),
        tip.towards(start, 0.06).plus(out, rise / 0.75),
        tip);
  }

  private static Spot onEdge(StageBox box, int side, Berth berth) {
    return box.edge(side < 0 ? berth.place() : box.perimeter() / 2 - berth.place());
  }
}
