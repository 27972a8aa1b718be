package org.popdyn.nodes.plot.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.nodes.plot.chart.Berths.Berth;
import org.popdyn.nodes.plot.content.StageGraph;
import org.popdyn.nodes.plot.content.StageGraph.Arrow;

/** Stages in a ring, with loops outside it and all other arrows along or across it. */
final class RingLayout {
  private static final Spot CENTRE = new Spot(0, 0);

  /** How far apart the arrows between the same two stages are bent. */
  private static final double LANE = 40;

  private static final double SLACK = 14;
  private static final int MOST_TRIES = 12;

  /** An arrow that bends towards a point, or is straight. */
  private record Chord(Arrow arrow, Spot via, boolean straight, Berth start, Berth tip) {}

  private final ArrowStyle style;
  private final List<StageBox> boxes;
  private final List<Berths> edges;

  private RingLayout(List<StageBox> boxes, ArrowStyle style) {
    this.style = style;
    this.boxes = boxes;
    edges = boxes.stream().map(box -> new Berths()).toList();
  }

  static Network of(StageGraph graph, ArrowStyle style, double boxWidth, double boxHeight) {
    double radius = Math.min(300, 90 + 22 * Math.sqrt(graph.arrows().size()));
    // A small box grows if the arrows of the busiest stage need more edge.
    double[] needed = new double[graph.stages().size()];
    for (Arrow arrow : graph.arrows()) {
      if (!arrow.isLoop()) {
        needed[arrow.from()] += Berths.room(style.width(arrow), false);
        needed[arrow.to()] += Berths.room(style.width(arrow), true);
      }
    }
    double edge = Math.min(120, Arrays.stream(needed).max().orElse(0));
    List<StageBox> boxes =
        new Ring(needed.length, Math.max(boxWidth, 0.56 * edge), Math.max(boxHeight, 0.4 * edge))
            .boxes(radius);
    return new Network(boxes, new RingLayout(boxes, style).routes(graph.arrows()));
  }

  private List<Route> routes(List<Arrow> arrows) {
    Map<Integer, List<Arrow>> pairs = new HashMap<>();
    for (Arrow arrow : arrows) {
      int pair =
          Math.min(arrow.from(), arrow.to()) * boxes.size() + Math.max(arrow.from(), arrow.to());
      pairs.computeIfAbsent(pair, key -> new ArrayList<>()).add(arrow);
    }
    List<Route> routes = new ArrayList<>();
    List<Chord> chords = new ArrayList<>();
    for (List<Arrow> pair : pairs.values()) {
      pair.sort(Comparator.comparingInt(this::clockwise).thenComparing(Arrow::kind));
      for (int lane = 0; lane < pair.size(); lane++) {
        Arrow arrow = pair.get(lane);
        if (arrow.isLoop()) {
          routes.add(loop(arrow, lane - (pair.size() - 1) / 2.0));
        } else {
          chords.add(chord(arrow, lane));
        }
      }
    }
    for (int i = 0; i < boxes.size(); i++) {
      // Ends keep between the directions of the two neighbours, or they would graze their box.
      double next = place(i, boxes.get((i + 1) % boxes.size()).centre());
      double last = place(i, boxes.get((i + boxes.size() - 1) % boxes.size()).centre());
      edges.get(i).shareOut(Math.min(next, last) - SLACK, Math.max(next, last) + SLACK);
    }
    chords.forEach(chord -> routes.add(route(chord)));
    return routes;
  }

  private int clockwise(Arrow arrow) {
    return Math.floorMod(arrow.to() - arrow.from(), boxes.size());
  }

  /** A loop on the side or the corner that faces out, moved by some widths of a loop. */
  private Route loop(Arrow arrow, double shift) {
    StageBox box = boxes.get(arrow.from());
    Spot out = outward(box);
    Spot corner =
        new Spot(
            Math.abs(out.x()) < 0.3 ? 0 : Math.signum(out.x()) * box.width(),
            Math.abs(out.y()) < 0.3 ? 0 : Math.signum(out.y()) * box.height());
    double place = box.facing(corner) + 36 * shift;
    double width = style.width(arrow);
    double half = 6 + width / 2;
    Spot start = box.edge(place - half);
    Spot tip = box.edge(place + half);
    return Route.loop(arrow, width, start, tip, start.minus(tip).unit().right());
  }

  private static Spot outward(StageBox box) {
    return new Spot(box.centre().x() / (Ring.ASPECT * Ring.ASPECT), box.centre().y()).unit();
  }

  private Chord chord(Arrow arrow, int lane) {
    int low = Math.min(arrow.from(), arrow.to());
    int high = Math.max(arrow.from(), arrow.to());
    int steps = Math.min(high - low, boxes.size() - (high - low));
    Spot one = boxes.get(low).centre();
    Spot other = boxes.get(high).centre();
    Spot middle = one.towards(other, 0.5);
    Spot across = other.minus(one).unit().right();
    Spot inward = across.dot(middle) > 0 ? CENTRE.minus(across) : across;
    // Arrows bend in to clear the boxes between their ends, but must not all meet in the middle.
    double bend = steps == 1 ? 0 : Math.min(0.3 * one.distance(other), 0.5 * middle.length());
    Spot via = middle.plus(inward, bend + LANE * lane);
    for (int tries = 0; steps > 1 && tries < MOST_TRIES && isBlocked(arrow, via); tries++) {
      via = via.plus(inward, 14);
    }
    double width = style.width(arrow);
    return new Chord(
        arrow,
        via,
        steps == 1 && lane == 0,
        ask(arrow.from(), via, Berths.room(width, false)),
        ask(arrow.to(), via, Berths.room(width, true)));
  }

  private boolean isBlocked(Arrow arrow, Spot via) {
    Spot start = boxes.get(arrow.from()).centre();
    Spot tip = boxes.get(arrow.to()).centre();
    return hitsABox(
        new Route(arrow, 0, start, start.towards(via, 2.0 / 3), tip.towards(via, 2.0 / 3), tip),
        14);
  }

  private boolean hitsABox(Route route, double margin) {
    for (int i = 0; i < boxes.size(); i++) {
      if (i != route.arrow().from()
          && i != route.arrow().to()
          && route.crosses(Route.grown(boxes.get(i).bounds(), margin))) {
        return true;
      }
    }
    return false;
  }

  private Berth ask(int stage, Spot via, double room) {
    return edges.get(stage).ask(place(stage, via), room);
  }

  /** The place on an edge that faces a point, counted from the one that faces into the ring. */
  private double place(int stage, Spot point) {
    StageBox box = boxes.get(stage);
    return Math.IEEEremainder(box.facing(point.minus(box.centre())) - inner(box), box.perimeter());
  }

  private static double inner(StageBox box) {
    return box.facing(CENTRE.minus(outward(box)));
  }

  private Route route(Chord chord) {
    Arrow arrow = chord.arrow();
    StageBox from = boxes.get(arrow.from());
    StageBox to = boxes.get(arrow.to());
    double startPlace = inner(from) + chord.start().place();
    double tipPlace = inner(to) + chord.tip().place();
    Spot start = from.edge(startPlace);
    Spot tip = to.edge(tipPlace);
    if (chord.straight()) {
      return Route.straight(arrow, style.width(arrow), start, tip);
    }
    // An end that was moved aside can bring its arrow too near to another box.
    for (int tries = 0; ; tries++) {
      Spot via = chord.via().towards(CENTRE, 0.05 * tries);
      double slope = 0.4 - 0.03 * tries;
      Route route =
          new Route(
              arrow,
              style.width(arrow),
              start,
              handle(start, from.outward(startPlace), via, slope),
              handle(tip, to.outward(tipPlace), via, slope),
              tip);
      if (tries == MOST_TRIES || !hitsABox(route, 3)) {
        return route;
      }
    }
  }

  /** Heads for the bend, but leaves the edge steeply enough not to graze it. */
  private static Spot handle(Spot end, Spot outward, Spot via, double leastSlope) {
    Spot way = via.minus(end).unit();
    Spot steeper = way.plus(outward, Math.max(0, leastSlope - way.dot(outward))).unit();
    return end.plus(steeper, 2.0 / 3 * via.distance(end));
  }
}
