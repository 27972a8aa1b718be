package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.engine.stability.Kind;

/** A branch while the diagram grows: its spots in order, and the events on it. */
final class Path {
  /** Within this share of the range from a pole, rows would only dwarf all others in a plot. */
  private static final double POLE = 0.005;

  /** No branch that moves with the parameter stays at one value of it for this length. */
  private static final double UPRIGHT = 0.01;

  final Chart chart;
  final List<Spot> spots = new ArrayList<>();
  final List<Event> events = new ArrayList<>();

  /** The rows that are added where it joins another branch, before its spots and after them. */
  final List<Branch.Row> before = new ArrayList<>();

  final List<Branch.Row> after = new ArrayList<>();

  private final Set<Spot> special = new HashSet<>();

  /** All points that were walked, in order. */
  private final List<double[]> points = new ArrayList<>();

  /** Those at which it has a corner. */
  private final Set<double[]> corners = Collections.newSetFromMap(new IdentityHashMap<>());

  /** One without spots, for rows that are added. */
  Path(Chart chart) {
    this.chart = chart;
  }

  /** That of a walk, and of at most one more that went the other way from the same start. */
  Path(Chart chart, Walk forward, List<Walk> backward) {
    this(chart);
    corners.addAll(forward.corners);
    for (Walk walk : backward) {
      for (int i = walk.points.size() - 1; i > 0; i--) {
        points.add(walk.points.get(i));
      }
      corners.addAll(walk.corners);
    }
    points.addAll(forward.points);
    if (forward.end == Walk.End.CLOSED && returnsHome()) {
      points.add(points.get(0).clone());
    }
    int wanted = 1;
    for (double[] y : points) {
      Spot spot = new Spot(chart, y, wanted);
      wanted = spot.wanted();
      spots.add(spot);
    }
    if (isUpright()) {
      special.addAll(spots);
      return;
    }
    Walk.End first = backward.isEmpty() ? Walk.End.NATURAL : backward.get(0).end;
    fromBothEnds(first, forward.end, this::dropBlurredTail);
    Survey.of(this, corners);
    fromBothEnds(first, forward.end, this::dropPole);
  }

  /** Whether it is a line of solutions at one value of the parameter, none of them isolated. */
  boolean isUpright() {
    return !points.isEmpty()
        && points.stream().allMatch(y -> Range.isSame(chart.place(y), chart.place(points.get(0))))
        && Chart.distance(points.get(0), points.get(points.size() / 2)) > UPRIGHT;
  }

  /**
   * The first place along it, from one end, that differs from that of a point. It is the point's
   * own if the path is upright there, up to a corner or to its other end.
   */
  double side(boolean fromEnd, double place) {
    for (int i = 0; i < points.size(); i++) {
      double[] y = points.get(fromEnd ? points.size() - 1 - i : i);
      if (corners.contains(y)) {
        break;
      }
      if (!Range.isSame(chart.place(y), place)) {
        return chart.place(y);
      }
    }
    return place;
  }

  /** A cycle may come back to another of its phases instead. */
  private boolean returnsHome() {
    double[] last = points.get(points.size() - 1);
    return Chart.distance(last, points.get(0))
        < 3 * Chart.distance(last, points.get(points.size() - 2));
  }

  private void fromBothEnds(Walk.End first, Walk.End last, Consumer<Walk.End> trim) {
    for (Walk.End end : List.of(last, first)) {
      trim.accept(end);
      Collections.reverse(spots);
    }
  }

  /** Towards another branch or a pole a root tends to the boundary, and rounding hides its side. */
  private void dropBlurredTail(Walk.End end) {
    int least = spots.stream().mapToInt(Spot::neutral).min().orElse(0);
    boolean joins =
        end == Walk.End.VANISHED || end == Walk.End.UNBOUNDED || end == Walk.End.NATURAL;
    while (joins && spots.get(spots.size() - 1).neutral() > least) {
      spots.remove(spots.size() - 1);
    }
  }

  private void dropPole(Walk.End end) {
    double pole = spots.get(spots.size() - 1).place();
    while (end == Walk.End.UNBOUNDED
        && spots.size() > 2
        && Math.abs(spots.get(spots.size() - 2).place() - pole) < POLE
        && !isSpecial(spots.get(spots.size() - 2))) {
      spots.remove(spots.size() - 1);
    }
  }

  int period() {
    return Iterate.periodOf(chart.balance);
  }

  /** Takes an event unless a repeated root has already given it. */
  boolean add(Event event) {
    special.add(event.spot);
    return events.stream()
            .noneMatch(
                other ->
                    other.change == event.change
                        && Chart.distance(other.spot.y, event.spot.y) < 1e-7
                        && other.root.value().minus(event.root.value()).modulus() < 1e-5)
        && events.add(event);
  }

  private boolean isSpecial(Spot spot) {
    return special.contains(spot);
  }

  /** Whether a solution of the same balance lies on it. */
  boolean covers(double[] x, double place) {
    if (!chart.holds(x)) {
      return false;
    }
    double[] y = chart.coordinates(x, place);
    return IntStream.range(0, points.size())
        .anyMatch(i -> BranchTrack.passes(chart, points.get(Math.max(0, i - 1)), points.get(i), y));
  }

  /** Drops its own event at another branch's crossing, but keeps the row. */
  void merge(Event crossing) {
    for (Event own : List.copyOf(events)) {
      if (own != crossing
          && own.period() == crossing.period()
          && own.root.value().im() == 0
          && own.change != Change.FLIP
          && chart.holds(crossing.spot.x)
          && Chart.distance(own.spot.y, crossing.spot.y) < 1e-5) {
        events.remove(own);
        crossing.decisive |= own.decisive;
      }
    }
  }

  /** The row at which it meets a branch whose period divides its own. */
  Branch.Row joint(Spot spot) {
    Branch.Row other = Branch.Row.of(spot, true);
    List<double[]> phases = new ArrayList<>();
    while (phases.size() < period()) {
      phases.addAll(other.phases());
    }
    if (period() > 1 && !spots.isEmpty()) {
      Spot near =
          Collections.min(
              List.of(spots.get(0), spots.get(spots.size() - 1)),
              Comparator.comparingDouble(end -> Math.abs(end.place() - spot.place())));
      List<double[]> cycle = Iterate.phasesOf(spot.chart.balance, spot.x, spot.p);
      double[] closest =
          Collections.min(
              cycle,
              Comparator.comparingDouble(x -> Vectors.largest(Iterate.differences(x, near.x))));
      Collections.rotate(phases, -cycle.indexOf(closest));
    }
    Complex leading = other.leading();
    for (int period = other.phases().size(); period < period(); period += other.phases().size()) {
      leading = leading.times(other.leading());
    }
    return new Branch.Row(other.parameter(), other.kind(), phases, other.verdict(), leading, -1);
  }

  /** A row without roots, at its end. */
  Branch.Row row(double[] x, double place, Parameters p) {
    Balance balance = chart.balance;
    return new Branch.Row(
        chart.ranges.get(0).value(place),
        Kind.of(balance, x),
        Branch.Row.phases(balance, x, p),
        Verdict.UNDECIDED,
        Branch.Row.UNKNOWN,
        -1);
  }

  Kind kind() {
    return spots.isEmpty()
        ? after.get(after.size() - 1).kind()
        : Kind.of(chart.balance, spots.get(0).x);
  }

  /** A measure by which smaller branches come first. */
  double size() {
    return spots.stream()
        .mapToDouble(spot -> Arrays.stream(spot.x, 0, chart.balance.amounts()).sum())
        .average()
        .orElse(Double.POSITIVE_INFINITY);
  }

  Branch result() {
    List<Branch.Row> own =
        spots.stream().map(spot -> Branch.Row.of(spot, isSpecial(spot))).toList();
    return new Branch(period(), Stream.of(before, own, after).flatMap(List::stream).toList());
  }
}
