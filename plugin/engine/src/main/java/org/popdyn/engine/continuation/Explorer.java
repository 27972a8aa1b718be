package org.popdyn.engine.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.engine.stability.Equilibria;
import org.popdyn.engine.stability.Equilibrium;
import org.popdyn.engine.stability.Kind;

/**
 * Finds all branches along one parameter: by searches at some of its values, by iterating a map,
 * and from the points at which one branch leaves another.
 */
final class Explorer {
  /** A map is iterated at so many places for each search. */
  private static final int RUNS = 5;

  private final Study study;
  private final Parameters base;
  private final Atlas atlas;

  /** The positions of the guesses that have led nowhere in every search so far. */
  private final BitSet idle = new BitSet();

  Explorer(Study study, Parameters base, Range range, Runnable pulse) {
    this.study = study;
    this.base = base;
    atlas = new Atlas(base, range, pulse);
    idle.set(0, study.guesses().size());
  }

  Atlas run(DoubleConsumer done) {
    List<Double> places =
        new ArrayList<>(Arrays.stream(Study.places(study.searches())).boxed().toList());
    // The middle is the least likely to be degenerate, and gives a branch its usual sizes.
    places.add(0, places.remove(places.size() / 2));
    if (atlas.range.focus() > 0) {
      Range even = atlas.range.focused(0);
      List.copyOf(places).forEach(place -> places.add(atlas.range.place(even.value(place))));
    }
    double own = atlas.range.place(base.value(atlas.range.index()));
    if (!study.guesses().isEmpty() && own >= 0 && own <= 1) {
      places.add(own);
    }
    for (int i = 0; i < places.size(); i++) {
      done.accept(i / (places.size() + 2.0));
      search(places.get(i));
    }
    if (!idle.isEmpty()) {
      atlas.doubts.add(
          "%d of the guesses led to no equilibrium without negative numbers, the first being number %d. Set the parameter to the value at which a guess holds."
              .formatted(idle.cardinality(), idle.nextSetBit(0) + 1));
    }
    done.accept(places.size() / (places.size() + 2.0));
    connect();
    StepMap map = study.map();
    if (map != null && study.longestPeriod() > 1 && !study.balance().isLinear()) {
      done.accept((places.size() + 1) / (places.size() + 2.0));
      for (double place : Study.places(RUNS * study.searches())) {
        iterate(map, place);
        connect();
      }
    }
    atlas.paths.forEach(path -> Remarks.on(path, atlas.range, atlas.doubts));
    return atlas;
  }

  private void search(double place) {
    Balance balance = study.balance();
    Equilibria found =
        Equilibria.find(balance, atlas.parameters(place), study.guesses(), atlas.pulse);
    BitSet fruitless = new BitSet();
    found.fruitless().forEach(fruitless::set);
    idle.and(fruitless);
    for (String doubt : found.doubts()) {
      Remarks.once(atlas.doubts, "At " + atlas.range.phrase(place) + ": ", doubt);
    }
    for (Equilibrium each : found.all()) {
      if (each.isolated() || each.kind() == Kind.EXTINCT) {
        atlas.offer(balance, each.x(), place);
      }
      if (!each.isolated()) {
        Remarks.once(
            atlas.doubts,
            "At " + atlas.range.phrase(place) + " ",
            "there is a whole line or surface of equilibria, which is no branch and was not followed. If a sum of the states is conserved, make it a parameter and write one state as that sum less the others.");
      }
    }
  }

  /**
   * Finds the cycles that no period doubling leads to, such as those of three steps. Where stages
   * that are absent begin to swing, as when all breed once, a single cohort may have a cycle too.
   */
  private void iterate(StepMap map, double place) {
    Parameters p = atlas.parameters(place);
    try {
      iterate(map, map.start(p), place, true);
    } catch (BadInputException noStart) {
      Remarks.once(
          atlas.doubts,
          "At " + atlas.range.phrase(place) + " ",
          "the start has no value, so cycles may be missing.");
    }
    for (Event event : atlas.events().filter(Event::swingsTheAbsent).limit(1).toList()) {
      double[] cohort = event.period() == 1 ? map.steady(event.spot.x) : event.spot.x.clone();
      cohort[event.absent()[0]] = 1;
      iterate(map, cohort, place, false);
    }
  }

  private void iterate(StepMap map, double[] start, double place, boolean onlyStable) {
    Parameters p = atlas.parameters(place);
    Iteration run = new Iteration(map, p, start, study.longestPeriod(), atlas.pulse);
    if (run.period() > 1 && Arrays.stream(run.last()).allMatch(count -> count >= 0)) {
      Iterate cycle = new Iterate(map, run.period());
      double[] x = run.last();
      Chart chart = atlas.chart(cycle, x);
      double[] y = chart.solve(chart.coordinates(x, place), chart.axis(0));
      if (y != null
          && cycle.leastPeriod(chart.point(y), p) == run.period()
          && (!onlyStable || new Spot(chart, y, 1).stability.verdict() == Verdict.STABLE)) {
        atlas.offer(cycle, chart.point(y), place);
      }
    }
  }

  /** Joins all ends to the points that they reach, and follows the branches of the other points. */
  private void connect() {
    Junctions junctions = new Junctions(study, atlas);
    Offshoots offshoots = new Offshoots(study, atlas);
    while (true) {
      while (!atlas.endings.isEmpty()) {
        junctions.close(atlas.endings.remove());
      }
      Optional<Event> open = atlas.events().filter(event -> !event.followed).findFirst();
      if (open.isEmpty()) {
        return;
      }
      offshoots.follow(open.get());
      open.get().followed = true;
    }
  }
}
