package org.popdyn.engine.orbit.steps;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.equilibrium.models.Totals;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.orbit.Attractor;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Fleeting;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.Quiet;
import org.popdyn.engine.orbit.Samples;
import org.popdyn.engine.roots.Verdict;

/** Finds the cycle that a projection from the start settles on, in ever longer projections. */
final class Reached {
  private static final int FEWEST_STEPS = 256;
  private static final int MOST_STEPS = 1 << 20;

  /** The work of the longest projection, as its steps times the square of its stages. */
  private static final double EFFORT = 1e9;

  /** A third of this is the longest cycle that is found. */
  private static final int KEPT = 6144;

  private static final double SETTLED = 1e-7;

  /** A projection that has not settled by its end may still be seen to approach a cycle. */
  private static final double ROUGHLY = 2e-2;

  private final Model model;
  private final Cycles cycles;
  private final int stages;
  private Quiet quiet;

  Reached(Model model, Cycles cycles) {
    this.model = model;
    this.cycles = cycles;
    stages = cycles.map().stages().size();
    quiet = new Quiet(cycles.stages());
  }

  Orbit orbit() {
    Monitor monitor = cycles.stages().part(0.8);
    Orbit found;
    try {
      found = search(monitor);
    } catch (RunFailedException failure) {
      found =
          none(
              failure
                  .blowUp()
                  .map(account -> "The population grows without bound. " + account)
                  .orElse(String.valueOf(failure.getMessage())));
    }
    quiet.warnings().forEach(monitor::warn);
    return found;
  }

  /** The end of a projection of so many steps after the forcing has begun to repeat. */
  Tail project(int steps) {
    double wait = Math.max(0, cycles.forcing().origin() - cycles.map().startTime());
    if (wait + steps > 1e8) {
      throw new RunFailedException(
          "The forcing takes more than 100 million steps to repeat, which is the limit.");
    }
    quiet = new Quiet(cycles.stages());
    int kept = Math.min(steps / 2, Math.max(KEPT / Math.max(1, stages / 500), 12 * cycles.turn()));
    return new Tail(model, stages, (int) wait + steps, kept, quiet);
  }

  private Orbit search(Monitor monitor) {
    int first =
        (int)
            Math.min(
                1e8, Math.max(FEWEST_STEPS, 8.0 * Math.max(cycles.turn(), cycles.map().size())));
    double most = Math.max(64.0 * first, Math.min(MOST_STEPS, EFFORT / stages / stages));
    for (int steps = first; ; steps *= 4) {
      monitor.progress(Math.min(1, steps / most / 4));
      Tail tail = project(steps);
      boolean last = 4.0 * steps > most;
      int period = tail.repeat(cycles.turn(), SETTLED);
      Orbit found = period > 0 ? settled(tail, period, last) : null;
      if (found != null) {
        return found;
      }
      int growing = tail.growing();
      boolean vast = growing >= 0 && tail.sizes[growing] > 1e30;
      if (growing >= 0 && (vast || (last && grewBefore(tail, steps, growing)))) {
        return none(
            Names.quote(cycles.map().stages().get(growing))
                + (vast ? " grows without bound" : " is still growing, perhaps without bound")
                + ": it has reached "
                + Numbers.brief(tail.sizes[growing], 3)
                + " by time "
                + Numbers.brief(tail.rows.last())
                + "."
                + (model.kind() == ModelKind.MAP ? Totals.advice(model.equations(), growing) : ""));
      }
      if (last) {
        return unsettled(tail);
      }
    }
  }

  private boolean grewBefore(Tail tail, int steps, int stage) {
    return tail.sizes[stage] > 1.8 * project(steps / 4).sizes[stage];
  }

  /**
   * Null if the rows only pass near an unstable cycle, or are not yet near the one they suggest.
   */
  private @Nullable Orbit settled(Tail tail, int period, boolean last) {
    int first = firstRow(tail, period, tail.rows.size() - period);
    Cycle seed = cycles.seed(tail.rows.time(first), tail.counts(first, period));
    Cycle found = cycles.solve(seed);
    if (found == null || !(tail.distance(found, first) < 1e-4)) {
      boolean exact = tail.gap(tail.rows.size() - 1, period) < 1e-13;
      return exact || (last && found == null) ? unrefined(tail, first, period, seed) : null;
    }
    Orbit orbit = described(found);
    if (orbit.verdict() == Verdict.UNSTABLE) {
      return last ? orbit.noting(Orbit.REACHED_THOUGH_UNSTABLE) : null;
    }
    return orbit;
  }

  /** The last row, up to a given one, at which a period of this length begins. */
  private int firstRow(Tail tail, int period, int latest) {
    return latest
        - Math.floorMod(Math.round(tail.rows.time(latest) - cycles.forcing().begin()), period);
  }

  private Orbit described(Cycle cycle) {
    Orbit orbit = cycles.result(cycle);
    boolean empty = Arrays.stream(cycle.points).allMatch(point -> Vectors.largest(point) == 0);
    return empty
        ? orbit.noting("From its start the population dies out, so the result is the empty state.")
        : orbit;
  }

  private Orbit unrefined(Tail tail, int first, int period, Cycle seed) {
    Samples lasting = seen(tail.rows, period, "").rows();
    List<double[]> rows = IntStream.range(first, first + period).mapToObj(lasting::row).toList();
    return cycles.result(
        rows,
        List.of(),
        Double.NaN,
        "The cycle is that of a projection from the start. It has no multipliers: "
            + (seed.fitsInMemory()
                ? "it depends on an event that comes at no regular times, or a rate is not smooth on it."
                : "they would need more memory than is allowed."));
  }

  private Orbit unsettled(Tail tail) {
    int period = tail.repeat(cycles.turn(), ROUGHLY);
    if (period > 0) {
      int late = firstRow(tail, period, tail.rows.size() - period);
      Cycle found = cycles.solve(cycles.seed(tail.rows.time(late), tail.counts(late, period)));
      if (found != null
          && farthest(tail, found, late, 1) < farthest(tail, found, late, 0) * (1 - 1e-6)) {
        Orbit orbit = described(found);
        if (orbit.verdict() != Verdict.UNSTABLE) {
          return orbit.noting(
              "By time "
                  + Numbers.brief(tail.rows.last())
                  + " the projection has not settled. The result is the cycle that it is slowly approaching.");
        }
      }
    }
    Samples rows = tail.rows;
    int creeping = tail.creeping(Math.max(period, cycles.turn()));
    String story =
        "By time "
            + Numbers.brief(rows.last())
            + (creeping >= 0
                ? " the model has not settled: "
                    + Names.quote(cycles.map().stages().get(creeping))
                    + " is still changing."
                : " the model has not settled on any cycle of up to "
                    + rows.size() / 3
                    + " steps, so it is quasi-periodic or chaotic, or slow to settle.");
    return Orbit.instead(seen(rows, cycles.turn(), story));
  }

  /** The end of a projection, without the outputs that do not last if it has a period. */
  private Attractor seen(Samples rows, int period, String story) {
    Attractor run =
        new Attractor(
            Attractor.Kind.IRREGULAR, Double.NaN, rows, Extent.ofSteps(rows), List.of(), story);
    return model.typical() instanceof MatrixMember
        ? run
        : new Fleeting(model.equations()).unsettled(run, rows, OptionalDouble.of(period));
  }

  /** The farthest that the earlier or the later half of the rows is from a cycle. */
  private static double farthest(Tail tail, Cycle cycle, int late, int half) {
    int turns = late / cycle.length() + 1;
    return IntStream.range((1 - half) * turns / 2, (2 - half) * turns / 2)
        .mapToDouble(back -> tail.distance(cycle, late - back * cycle.length()))
        .max()
        .orElse(0);
  }

  private Orbit none(String story) {
    return Orbit.none(cycles.map().columns().size(), "No periodic orbit was found. " + story);
  }
}
