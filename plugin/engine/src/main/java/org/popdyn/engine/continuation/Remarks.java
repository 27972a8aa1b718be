package org.popdyn.engine.continuation;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.popdyn.engine.Names;
import org.popdyn.engine.Vectors;

/** The sentences on what could not be followed or judged. */
final class Remarks {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");

  private Remarks() {}

  /** Adds a sentence that may come up at many places, for the first of them. */
  static void once(Set<String> doubts, String place, String sentence) {
    String kind = NUMBER.matcher(sentence).replaceAll("");
    if (doubts.stream().noneMatch(known -> NUMBER.matcher(known).replaceAll("").endsWith(kind))) {
      doubts.add(place + sentence);
    }
  }

  /** As in "A branch of interior equilibria". */
  static String name(Path path) {
    if (path.period() > 1) {
      return "A branch of cycles of " + path.period() + " steps";
    }
    return switch (path.kind()) {
      case EXTINCT -> "Extinction";
      case BOUNDARY, INTERIOR -> "A branch of " + path.kind().word() + " equilibria";
    };
  }

  /** Adds those on a path's stretches without a verdict, and on its corners. */
  static void on(Path path, Range range, Set<String> doubts) {
    List<Spot> open = path.spots.stream().filter(spot -> !spot.isKnown()).toList();
    if (open.size() > 1 && Chart.distance(open.get(0).y, open.get(open.size() - 1).y) > 1e-4) {
      doubts.add(
          name(path)
              + " has rows without a sure verdict between "
              + range.phrase(open.stream().mapToDouble(Spot::place).min().orElse(0))
              + " and "
              + range.phrase(open.stream().mapToDouble(Spot::place).max().orElse(0))
              + ", so special points may be missing there. "
              + open.get(0).stability.problem());
    }
    path.events.stream()
        .filter(event -> event.abrupt)
        .forEach(
            event ->
                doubts.add(
                    name(path)
                        + " changes abruptly at "
                        + range.phrase(event.spot.place())
                        + ", where a rate bends or jumps, as min, max and if do. The point is listed, but a branch that begins there may be missing."));
  }

  /** Why a walk that is lost went no further. */
  static String loss(Chart chart, Walk walk) {
    if (walk.end == Walk.End.TOO_LONG) {
      return "it is longer than " + Walk.MOST_STEPS + " steps";
    }
    double[] beyond = Vectors.sum(walk.last(), 1e-6, walk.heading());
    double[] x = chart.point(beyond);
    if (Double.isFinite(Vectors.largest(beyond))) {
      double[] residual = chart.balance.residual(x, chart.parameters(beyond));
      for (int i = 0; i < x.length; i++) {
        String name = Names.quote(chart.balance.unknowns().get(i));
        if (!Double.isFinite(residual[i])) {
          return "the rate of " + name + " has no value beyond";
        }
        if (x[i] == 0 && residual[i] != 0) {
          return name + " does not stay 0 beyond";
        }
      }
    }
    return new Spot(chart, walk.last(), 1)
            .roots()
            .leading()
            .filter(root -> root.excess() > 1e4)
            .isPresent()
        ? "it is too unstable there to be worked out"
        : "a rate jumps there, or the solutions no longer form a line";
  }
}
