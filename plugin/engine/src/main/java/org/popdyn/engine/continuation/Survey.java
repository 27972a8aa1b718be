package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.roots.Root;

/**
 * Finds the special points of a branch. Wherever the number of unstable roots differs between two
 * spots, a root has crossed. No test function can miss one or be misled by a neutral saddle.
 */
final class Survey {
  /** An arc is not divided below this length in the search for a root that crosses and returns. */
  private static final double FINEST = 1e-7;

  private static final int MOST_ADDED = 1000;

  /** From so far on each side, a crossing of branches is placed best. */
  private static final double ASIDE = 1e-5;

  /** A root that ends this share of its whole move from the boundary has leapt over it. */
  private static final double LEAP = 1e-4;

  private final Path path;
  private final Set<double[]> corners;

  private Survey(Path path, Set<double[]> corners) {
    this.path = path;
    this.corners = corners;
  }

  /** Adds the events to a path, and their spots to its own. */
  static void of(Path path, Set<double[]> corners) {
    Survey survey = new Survey(path, corners);
    survey.refine();
    List<Spot> plain = List.copyOf(path.spots);
    path.spots.clear();
    Spot known = null;
    Spot corner = null;
    for (Spot spot : plain) {
      corner = corners.contains(spot.y) ? spot : corner;
      if (known != null && spot.isKnown() && known.unstable() != spot.unstable()) {
        survey.inspect(known, spot, corner);
      }
      path.spots.add(spot);
      known = spot.isKnown() ? spot : known;
      corner = spot.isKnown() && !corners.contains(spot.y) ? null : corner;
    }
  }

  /** Halves the arcs on which a root near the boundary bends enough to cross it unseen. */
  private void refine() {
    List<Spot> spots = path.spots;
    int most = spots.size() + MOST_ADDED;
    for (int i = 0; i + 1 < spots.size() && spots.size() < most; i++) {
      Spot from = spots.get(i);
      Spot to = spots.get(i + 1);
      boolean doubtful =
          Chart.distance(from.y, to.y) > FINEST
              && !corners.contains(from.y)
              && !corners.contains(to.y)
              && ((i > 0 && mayHide(spots.get(i - 1), from, to))
                  || (i + 2 < spots.size() && mayHide(spots.get(i + 2), to, from)));
      Spot middle = doubtful ? Crossing.between(from, to, 0.5, from.wanted()) : null;
      if (middle != null) {
        spots.add(i + 1, middle);
        i--;
      }
    }
  }

  /** Whether the bend that shows in three spots could hide a crossing between the last two. */
  private static boolean mayHide(Spot outer, Spot near, Spot far) {
    if (!outer.isKnown() || !near.isKnown() || !far.isKnown()) {
      return false;
    }
    int idle = Math.min(near.neutral(), far.neutral());
    double before = Chart.distance(outer.y, near.y);
    double length = Chart.distance(near.y, far.y);
    int inner = Math.min(near.unstable(), far.unstable()) - 1;
    for (int rank : new int[] {inner, Math.max(near.unstable(), far.unstable())}) {
      if (rank >= 0 && !Double.isNaN(outer.root(rank, idle).value().re())) {
        Root one = near.root(rank, idle);
        Root other = far.root(rank, idle);
        double slope = (one.excess() - outer.root(rank, idle).excess()) / before;
        double bend = (other.excess() - one.excess() - slope * length) * length / (length + before);
        double room = Math.min(Math.abs(one.excess()), Math.abs(other.excess()));
        // Only a bend away from the boundary means that the arc sags towards it.
        if (bend * Math.signum(one.excess()) > room
            && !Double.isNaN(one.value().re() + other.value().re())
            && !one.isNeutral()
            && !other.isNeutral()) {
          return true;
        }
      }
    }
    return false;
  }

  /** A corner between the two, if there is one, is where all changes. */
  private void inspect(Spot from, Spot to, @Nullable Spot corner) {
    Spot calm = from.unstable() < to.unstable() ? from : to;
    Spot wild = calm == from ? to : from;
    int idle = Math.min(from.neutral(), to.neutral());
    List<Spot> found = new ArrayList<>();
    for (int rank = calm.unstable(); rank < wild.unstable(); ) {
      int own = rank;
      Root beyond = wild.root(rank, idle);
      if (calm.canBeInvaded() && needsNegativeNumbers(wild, beyond)) {
        rank += beyond.count();
        continue;
      }
      Spot spot =
          corner != null
              ? corner
              : Crossing.of(calm, wild, wild.wanted(), each -> excess(each.root(own, idle)));
      Root root = spot.root(rank, idle);
      double move = Math.abs(beyond.excess()) + Math.min(1, -calm.root(rank, idle).excess());
      boolean leaps = !(Math.abs(root.excess()) <= LEAP * move + 100 * root.error());
      Event event =
          leaps || corner != null
              ? leap(spot, beyond, calm, wild)
              : classify(spot, root, calm, wild, rank, idle);
      // Roots that cross together all end the stability.
      event.decisive |=
          calm.unstable() == 0
              && !found.isEmpty()
              && Range.isSame(found.get(0).place(), spot.place());
      // Without a derivative at extinction, only its leading root means anything.
      boolean empty =
          (spot.canBeInvaded() && needsNegativeNumbers(wild, beyond))
              || (event.abrupt && !event.decisive && path.chart.logs() == 0);
      if (!empty && !isAtEdge(event) && path.add(event)) {
        found.add(event.spot);
      }
      rank += event.abrupt ? wild.unstable() : root.count();
    }
    found.stream()
        .filter(spot -> spot != from && spot != to && spot != corner)
        .sorted(Comparator.comparingDouble(spot -> Chart.distance(from.y, spot.y)))
        .forEach(path.spots::add);
  }

  private static double excess(Root root) {
    return Math.abs(root.excess()) <= root.error() / 16 ? 0 : root.excess();
  }

  /** Such a disturbance of absent stages means nothing where their growth is sure. */
  private static boolean needsNegativeNumbers(Spot spot, Root root) {
    Complex[] vector = spot.vector(root);
    long signs =
        Arrays.stream(spot.absentIn(vector)).mapToObj(i -> vector[i].re() > 0).distinct().count();
    return signs > (root.value().im() != 0 || root.value().re() < 0 ? 0 : 1);
  }

  private Change swing(Root root) {
    if (root.value().im() != 0) {
      return path.chart.balance.inSteps() ? Change.NEIMARK_SACKER : Change.HOPF;
    }
    return path.chart.balance.inSteps() && root.value().re() < 0 ? Change.FLIP : Change.FOLD;
  }

  private Event leap(Spot spot, Root beyond, Spot calm, Spot wild) {
    Chart chart = path.chart;
    Change change = swing(beyond);
    boolean above = wild.place() > calm.place();
    if (change == Change.FOLD && spot.absentIn(wild.vector(beyond)).length > 0) {
      change = Change.TRANSCRITICAL;
    } else if (change == Change.FOLD) {
      Spot far = Chart.distance(spot.y, calm.y) > Chart.distance(spot.y, wild.y) ? calm : wild;
      above = chart.place(far.y) > spot.place();
    }
    Event event = new Event(spot, change, beyond, calm.unstable() == 0, above);
    event.abrupt = true;
    event.followed = true;
    return event;
  }

  /** A real root may only touch 0 at an end of the range, as when a rate is 0 there. */
  private static boolean isAtEdge(Event event) {
    double room = Math.min(event.spot.place(), 1 - event.spot.place());
    return (event.change == Change.FOLD || event.change == Change.TRANSCRITICAL)
        && room < (event.abrupt ? FINEST : Range.SNAP);
  }

  private Event classify(Spot spot, Root root, Spot calm, Spot wild, int rank, int idle) {
    boolean decisive = rank == 0;
    boolean above = wild.place() > spot.place();
    Change change = swing(root);
    if (change != Change.FOLD) {
      return new Event(spot, change, root, decisive, above);
    }
    Complex[] vector = spot.vector(root);
    int[] absent = spot.absentIn(vector);
    if (absent.length > 0 || path.chart.logs() == 0) {
      Event event = new Event(spot, Change.TRANSCRITICAL, root, decisive, above);
      event.invaders = absent;
      return event;
    }
    return foldOrCrossing(new Event(spot, change, root, decisive, above), calm, wild, rank, idle);
  }

  /**
   * Just at a crossing of branches Newton's method is singular, so it is placed from both sides.
   */
  private Event foldOrCrossing(Event fold, Spot calm, Spot wild, int rank, int idle) {
    Chart chart = path.chart;
    double[] along = Vectors.unit(Chart.chord(calm.y, wild.y));
    double aside = Math.min(ASIDE, Chart.distance(calm.y, wild.y) / 8);
    double[] before = chart.solve(Vectors.sum(fold.spot.y, -aside, along), along);
    double[] after = chart.solve(Vectors.sum(fold.spot.y, aside, along), along);
    double first = chart.place(chart.tangent(before == null ? calm.y : before, along));
    double second = chart.place(chart.tangent(after == null ? wild.y : after, along));
    if (first > 0 != second > 0) {
      // The root may be less precise than the turn of the branch.
      double[] turn =
          before == null || after == null
              ? null
              : chart.solve(Chart.between(before, after, first / (first - second)), along);
      Spot tip = turn == null ? fold.spot : new Spot(chart, turn, wild.wanted());
      return new Event(tip, Change.FOLD, fold.root, fold.decisive, second > 0);
    }
    Spot spot = fold.spot;
    if (before != null && after != null) {
      double low = new Spot(chart, before, wild.wanted()).root(rank, idle).excess();
      double high = new Spot(chart, after, wild.wanted()).root(rank, idle).excess();
      if (low < 0 && high > 0) {
        spot = new Spot(chart, Chart.between(before, after, low / (low - high)), wild.wanted());
        along = Vectors.unit(Chart.chord(before, after));
      }
    }
    Event event =
        new Event(spot, Change.TRANSCRITICAL, spot.root(rank, idle), fold.decisive, second > 0);
    event.along = along;
    return event;
  }
}
