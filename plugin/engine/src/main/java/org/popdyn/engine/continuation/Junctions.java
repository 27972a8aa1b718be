package org.popdyn.engine.continuation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.roots.Root;

/** Joins the end of a path to the branch that it runs into, or says why it ends. */
record Junctions(Study study, Atlas atlas) {
  /** An end and an event that are as near as this share of the range belong together. */
  private static final double NEAR = 2e-4;

  private static final double AT_EDGE = 1e-5;

  void close(Atlas.Ending ending) {
    Path path = ending.path();
    Walk walk = ending.walk();
    double place = path.chart.place(walk.last());
    switch (walk.end) {
      case VANISHED -> vanish(ending);
      case NATURAL -> halve(ending);
      case UNBOUNDED -> {
        if (Math.min(place, 1 - place) > AT_EDGE && !path.isUpright()) {
          atlas.doubts.add(
              Remarks.name(path)
                  + " grows without bound near "
                  + atlas.range.saying(atlas.range.value(Math.rint(place / AT_EDGE) * AT_EDGE), 4)
                  + ", and ends there.");
        }
      }
      case LOST, TOO_LONG ->
          atlas.doubts.add(
              Remarks.name(path)
                  + " was lost at "
                  + atlas.range.phrase(place)
                  + ": "
                  + Remarks.loss(path.chart, walk)
                  + ". Its rows so far are kept.");
      case EDGE, CLOSED -> {}
    }
  }

  private void vanish(Atlas.Ending ending) {
    Chart chart = ending.path().chart;
    Walk walk = ending.walk();
    int[] gone = walk.falling();
    double[] heading = walk.heading();
    // What is left of the way shrinks with the slowest of them, so it is one factor of e more.
    double slowest = Arrays.stream(gone).mapToDouble(k -> -heading[k]).min().orElse(1);
    double[] limit = Vectors.sum(walk.last(), chart.weight / slowest, heading);
    double place = Math.max(0, Math.min(1, chart.place(limit)));
    double[] x = chart.point(limit);
    int[] unknowns = Arrays.stream(gone).map(chart::unknown).toArray();
    if (Arrays.stream(unknowns).allMatch(i -> i >= chart.balance.amounts())) {
      double[] mirrored = chart.point(walk.last());
      Arrays.stream(unknowns).forEach(i -> mirrored[i] *= -1e3);
      atlas.offer(chart.balance, mirrored, place);
      return;
    }
    Arrays.stream(unknowns).forEach(i -> x[i] = 0);
    List<String> names =
        Arrays.stream(unknowns)
            .filter(i -> i < chart.balance.amounts())
            .mapToObj(chart.balance.unknowns()::get)
            .distinct()
            .toList();
    if (Math.min(place, 1 - place) < AT_EDGE) {
      return;
    }
    if (Math.abs(chart.place(limit) - chart.place(walk.last())) > NEAR) {
      remark(ending, place, Names.list(names) + " too small to be followed further.");
    } else if (staysEmpty(chart.balance, x, place - NEAR)
        && staysEmpty(chart.balance, x, place + NEAR)) {
      offerShortest(chart.balance, x, place);
      if (!join(ending, Change.TRANSCRITICAL, x, place) && !invent(ending, x, place, unknowns)) {
        remark(ending, place, Names.list(names) + " at 0.");
      }
    } else {
      ending.rows().add(ending.path().row(x, place, atlas.parameters(place)));
      remark(ending, place, Names.list(names) + " at 0. Beyond, it would have negative numbers.");
    }
  }

  private void remark(Atlas.Ending ending, double place, String rest) {
    atlas.doubts.add(
        Remarks.name(ending.path()) + " ends at " + atlas.range.phrase(place) + " with " + rest);
  }

  private boolean staysEmpty(Balance balance, double[] x, double place) {
    double[] residual = balance.residual(x, atlas.parameters(Math.max(0, Math.min(1, place))));
    return IntStream.range(0, x.length)
        .allMatch(i -> x[i] != 0 || Math.abs(residual[i]) < Balance.NEGLIGIBLE);
  }

  /** Offers a solution with the least period that it has. */
  private void offerShortest(Balance balance, double[] x, double place) {
    if (balance instanceof Iterate cycle) {
      offer(cycle.map(), cycle.leastPeriod(x, atlas.parameters(place)), x, place);
    } else {
      atlas.offer(balance, x, place);
    }
  }

  private void offer(StepMap map, int period, double[] x, double place) {
    if (period == 1) {
      atlas.offer(study.balance(), Arrays.copyOf(x, study.balance().size()), place);
    } else {
      atlas.offer(new Iterate(map, period), x, place);
    }
  }

  /** A cycle has shrunk onto one of half its period. */
  private void halve(Atlas.Ending ending) {
    Chart chart = ending.path().chart;
    double[] y = ending.walk().last();
    if (chart.balance instanceof Iterate cycle) {
      Parameters p = chart.parameters(y);
      List<double[]> phases = Iterate.phasesOf(cycle, chart.point(y), p);
      double[] middle = Chart.between(phases.get(0), phases.get(cycle.period() / 2), 0.5);
      if (!join(ending, Change.FLIP, middle, chart.place(y))) {
        offer(cycle.map(), cycle.period() / 2, middle, chart.place(y));
        join(ending, Change.FLIP, middle, chart.place(y));
      }
    }
  }

  private boolean join(Atlas.Ending ending, Change change, double[] x, double place) {
    Path path = ending.path();
    Optional<Event> nearest =
        atlas
            .events()
            .filter(event -> event.change == change && path.period() % event.period() == 0)
            .filter(event -> !path.events.contains(event) && isAt(event.spot, x))
            .filter(event -> Math.abs(event.spot.place() - place) < NEAR)
            .min(Comparator.comparingDouble(event -> Math.abs(event.spot.place() - place)));
    nearest.ifPresent(
        event -> {
          ending.rows().add(path.joint(event.spot));
          if (change == Change.FLIP || event.period() == path.period()) {
            event.leavesTowards(path.side(ending.after(), event.spot.place()));
          }
        });
    return nearest.isPresent();
  }

  private static boolean isAt(Spot spot, double[] x) {
    return Iterate.phasesOf(spot.chart.balance, spot.x, spot.p).stream()
        .anyMatch(phase -> Vectors.largest(Iterate.differences(phase, x)) < 0.02);
  }

  /** Where the other branch has no roots, as under two sexes, this one alone may show the point. */
  private boolean invent(Atlas.Ending ending, double[] x, double place, int[] gone) {
    Path path = ending.path();
    Spot last = path.spots.get(ending.after() ? path.spots.size() - 1 : 0);
    double still = path.chart.balance.inSteps() ? 1 : 0;
    Optional<Root> slowest =
        new Spot(path.chart, last.y, last.wanted() + 2)
            .roots().roots().stream()
                .min(
                    Comparator.comparingDouble(
                        root -> Math.hypot(root.value().re() - still, root.value().im())));
    Optional<Path> other =
        atlas.paths.stream().filter(each -> each.period() == 1 && each.chart.holds(x)).findFirst();
    ending.rows().add(path.row(x, place, atlas.parameters(place)));
    boolean forward = slowest.filter(root -> root.excess() < 0).isPresent();
    // In proportions that are unstable themselves, the slow root does not say which side grows.
    if (path.period() > 1
        || slowest.isEmpty()
        || other.isEmpty()
        || last.unstable() != (forward ? 0 : 1)) {
      return false;
    }
    double side = path.side(ending.after(), place);
    Chart chart = other.get().chart;
    Event event =
        new Event(
            new Spot(chart, chart.coordinates(x, place), 1),
            Change.TRANSCRITICAL,
            slowest.get(),
            true,
            side > place == forward);
    event.invaders = Arrays.stream(gone).filter(i -> i < chart.balance.amounts()).toArray();
    event.leavesTowards(side);
    other.get().events.add(event);
    return true;
  }
}
