package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.stability.Criteria;
import org.popdyn.engine.stability.Kind;

/**
 * The curves of special points in two parameters. They are found by diagrams along lines across the
 * plane in both directions, and then followed.
 *
 * @param doubts sentences on what is missing, and why
 */
public record Plane(List<Curve> curves, List<String> doubts) {
  /** The searches along each line, whose branches mostly cross the other lines too. */
  private static final int SEARCHES = 3;

  /** Jury's first two margins are 0 at folds, transcritical points and flips, which have curves. */
  private static final int FIRST_MARGIN = 2;

  public Plane {
    curves = List.copyOf(curves);
    doubts = List.copyOf(doubts);
  }

  /**
   * Finds and follows them, in the same way at every run.
   *
   * @param longestPeriod the most steps in a cycle that gets curves
   * @param pulse is run now and then, and may cancel
   * @param done takes the share of the work that is done
   */
  public static Plane of(
      Study study,
      Range first,
      Range second,
      int longestPeriod,
      Runnable pulse,
      DoubleConsumer done) {
    List<Range> ranges = List.of(Focus.of(study, first, pulse), Focus.of(study, second, pulse));
    Study brief =
        new Study(
            study.balance(),
            study.map(),
            Math.min(longestPeriod, study.longestPeriod()),
            Math.min(SEARCHES, study.searches()),
            study.guesses());
    Parameters own = study.balance().parameters();
    Tracing tracing = new Tracing(own, ranges, pulse);
    List<double[]> lines = new ArrayList<>();
    double usual = ranges.get(1).place(own.value(second.index()));
    if (usual >= 0 && usual <= 1) {
      lines.add(new double[] {0, usual});
    }
    for (int along = 0; along < 2; along++) {
      for (double place : Study.places(along == 0 ? study.searches() : brief.searches())) {
        lines.add(new double[] {along, place});
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      done.accept((double) i / lines.size());
      int along = (int) lines.get(i)[0];
      double place = lines.get(i)[1];
      Range fixed = ranges.get(1 - along);
      Parameters base = own.with(fixed.index(), fixed.value(place));
      Atlas atlas = new Explorer(brief, base, ranges.get(along), pulse).run(share -> {});
      for (Path path : atlas.paths) {
        for (Event event : path.events) {
          if (!event.abrupt) {
            tracing.offer(new Gauge(event.change, 0), event.spot, event.root.value(), along, place);
          } else if (event.decisive) {
            Remarks.once(
                tracing.doubts,
                "At "
                    + ranges.get(along).phrase(event.spot.place())
                    + " and "
                    + fixed.phrase(place)
                    + ", ",
                "stability changes where a rate bends or jumps. Such points get no curve, so a boundary is missing from the plane. The output 'points' locates it for one value of the second parameter at a time.");
          }
        }
        if (hasMargins(study, path)) {
          margins(path, tracing, along, place);
        }
      }
    }
    List<Curve> curves = new ArrayList<>(tracing.curves);
    curves.sort(
        Comparator.comparing((Curve curve) -> curve.change() == Change.JURY)
            .thenComparingInt(Curve::period)
            .thenComparing(Curve::kind)
            .thenComparing(Curve::change));
    return new Plane(curves, List.copyOf(tracing.doubts));
  }

  private static boolean hasMargins(Study study, Path path) {
    return study.balance().inSteps()
        && path.period() == 1
        && (path.kind() != Kind.EXTINCT || study.balance().isLinear());
  }

  private static void margins(Path path, Tracing tracing, int along, double place) {
    List<Spot> spots = path.spots;
    List<List<Criteria.Condition>> all = spots.stream().map(Plane::conditions).toList();
    for (int i = 1; i < spots.size(); i++) {
      for (int k = FIRST_MARGIN; k < Math.min(all.get(i - 1).size(), all.get(i).size()); k++) {
        int margin = k;
        if (all.get(i - 1).get(k).margin() > 0 != all.get(i).get(k).margin() > 0) {
          Spot zero =
              Crossing.of(
                  spots.get(i - 1),
                  spots.get(i),
                  1,
                  spot -> Gauge.margin(spot.roots().roots(), margin));
          // At a special point the curve is that point's own.
          if (path.events.stream()
              .noneMatch(event -> Chart.distance(event.spot.y, zero.y) < 1e-6)) {
            tracing.offer(new Gauge(Change.JURY, k), zero, Complex.ZERO, along, place);
          }
        }
      }
    }
  }

  static List<Criteria.Condition> conditions(Spot spot) {
    return Criteria.of(spot.roots().roots(), true).conditions();
  }
}
