package org.popdyn.engine.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.roots.Verdict;

/** One search for an orbit in continuous time, from the run or the guess to the result. */
public final class Quest {
  /**
   * An orbit is the one that a run has settled on if its extremes are this share of a swing off.
   */
  private static final double SAME = 0.02;

  /** A guessed point this near to an orbit, as a share of its swings, needs no further tries. */
  private static final double ON_IT = 0.02;

  /** A period that is chosen for an equilibrium is changed by this factor, at most so often. */
  private static final double RESCALING = 1e3;

  private static final int MOST_RESCALINGS = 3;

  private final Equations equations;
  private final Search search;
  private final Stages stages;
  private final Refiner refiner;
  private final int[] watched;
  private Forcing forcing;

  private Quest(Equations equations, Search search, Stages stages, Refiner refiner) {
    this.equations = equations;
    this.search = search;
    this.stages = stages;
    this.refiner = refiner;
    watched = Watched.columns(equations);
    forcing = Forcing.of(equations, search, refiner::probe, stages.part(0));
  }

  /** The result of a search, with the refiner that suits the model's kind. */
  public static Orbit orbit(
      Equations equations,
      Search search,
      Monitor monitor,
      BiFunction<Equations, Stages, Refiner> refiner) {
    Stages stages = new Stages(monitor);
    if (equations.kind() != ModelKind.AGE) {
      search.requireAnyOf(equations.stages());
    }
    if (!Watched.talliesAct(equations)) {
      return new Quest(equations, search, stages, refiner.apply(equations, stages)).orbit();
    }
    // The tallies are part of the orbit then, but no columns of it.
    int shown = equations.stageCount();
    int states = equations.states().size();
    int columns = states + equations.outputs().size();
    List<double[]> guesses =
        search.guesses().stream()
            .map(
                row ->
                    IntStream.range(0, columns)
                        .mapToDouble(
                            i -> i < shown ? row[i] : i < states ? 0 : row[i - states + shown])
                        .toArray())
            .toList();
    Equations whole = Variants.withoutTallies(equations);
    return new Quest(whole, search.with(guesses), stages, refiner.apply(whole, stages))
        .orbit()
        .select(IntStream.range(0, columns).filter(i -> i < shown || i >= states).toArray());
  }

  private Orbit orbit() {
    if (search.hasGuess()) {
      equations.warnings().forEach(stages.part(0)::warn);
      warnOfIdlePeriod();
      return guessed();
    }
    Attractor run =
        Attractor.of(equations, refiner::fromStart, forcing.period(), effort(), stages.part(0.5));
    if (run.kind() == Attractor.Kind.STEADY) {
      return steady(run);
    }
    warnOfIdlePeriod();
    return switch (run.kind()) {
      case PERIODIC -> settled(run);
      case DRIFTING -> approached(run);
      default -> Orbit.instead(run);
    };
  }

  /** A large model takes as many steps to settle as a small one, so it is given more work. */
  private double effort() {
    return Attractor.USUAL_EFFORT * Math.max(1, Math.min(6, equations.stageCount() / 20.0));
  }

  private void warnOfIdlePeriod() {
    if (search.period().isPresent() && !forcing.isPresent()) {
      stages.part(0).warn(Forcing.IDLE_PERIOD);
    }
  }

  /** An equilibrium repeats after any period, and has multipliers for one that is given. */
  private Orbit steady(Attractor run) {
    if (equations.kind() == ModelKind.AGE && search.period().isEmpty()) {
      return Orbit.instead(run);
    }
    OptionalDouble given = forcing.isPresent() ? forcing.period() : search.period();
    Orbit orbit = given.isPresent() ? resting(run, given.getAsDouble()) : resting(run);
    Orbit result = Orbit.instead(run);
    if (orbit == null) {
      return result;
    }
    if (search.period().isPresent()) {
      // A faint forcing may be lost in the noise of the run.
      boolean varies =
          Arrays.stream(watched)
              .mapToObj(orbit.extents()::get)
              .anyMatch(each -> each.max() - each.min() > 1e-7 * Math.abs(each.max()));
      result =
          varies
              ? orbit
              : orbit.noting(run.story() + " That is reported as an orbit that does not vary.");
    }
    return orbit.verdict() == Verdict.UNSTABLE
        ? result.noting(Orbit.REACHED_THOUGH_UNSTABLE)
        : result;
  }

  /** An equilibrium as an orbit whose period suits the speed of its disturbances; or null. */
  private @Nullable Orbit resting(Attractor run) {
    double period = new Landmarks(equations).span();
    Orbit orbit = resting(run, period);
    for (int i = 0; i < MOST_RESCALINGS && refiner.isOrdinary(); i++) {
      boolean tooLong = orbit == null || orbit.multipliers().isEmpty();
      if (!tooLong && !isUnmoved(orbit)) {
        break;
      }
      period *= tooLong ? 1 / RESCALING : RESCALING;
      orbit = resting(run, period);
    }
    return orbit;
  }

  private static boolean isUnmoved(@Nullable Orbit orbit) {
    return orbit != null
        && orbit.multipliers().stream()
            .allMatch(each -> each.value().minus(Complex.ONE).modulus() < 1 / RESCALING);
  }

  private @Nullable Orbit resting(Attractor run, double period) {
    forcing = new Forcing(OptionalDouble.of(period), forcing.begin(), forcing.origin());
    double[] row = run.rows().row(0);
    try {
      return complete(
          find(new Samples(List.of(0.0, period), List.of(row, row)), run.vanished(), true));
    } catch (Unresolved failure) {
      return null;
    }
  }

  private Orbit settled(Attractor run) {
    String reason;
    try {
      Orbit orbit = complete(find(run.rows(), run.vanished(), true));
      if (Arrays.stream(watched).allMatch(i -> isAlike(orbit, run, i))) {
        return orbit.verdict() == Verdict.UNSTABLE
            ? orbit.noting(Orbit.REACHED_THOUGH_UNSTABLE)
            : orbit;
      }
      reason = "Newton's method leads away from it";
    } catch (Unresolved failure) {
      reason = failure.reason();
    }
    if (refiner.mayHoldAThreshold()) {
      reason += ", as happens where a rule holds a state at its threshold";
    }
    return Orbit.unrefined(run, forcing, reason, stages);
  }

  private static boolean isAlike(Orbit orbit, Attractor run, int state) {
    Extent found = orbit.extents().get(state);
    Extent seen = run.extents().get(state);
    double room = SAME * (seen.max() - seen.min()) + 1e-4 * Math.abs(seen.max());
    return Math.abs(found.min() - seen.min()) <= room && Math.abs(found.max() - seen.max()) <= room;
  }

  /** The stable orbit that a run is still on its way to, if there is one. */
  private Orbit approached(Attractor run) {
    try {
      Orbit orbit = complete(find(run.rows(), run.vanished(), true));
      List<Extent> last = Extent.ofSteps(run.rows());
      boolean towards =
          forcing.isPresent()
              || Arrays.stream(watched)
                  .allMatch(
                      i -> isBeyond(orbit.extents().get(i), last.get(i), run.extents().get(i)));
      List<Extent> exact = Extent.of(run.rows().course(), stages);
      towards &=
          Arrays.stream(watched)
              .allMatch(i -> isAhead(orbit.extents().get(i), exact.get(i), run.extents().get(i)));
      if (towards && (orbit.verdict() == Verdict.STABLE || orbit.verdict() == Verdict.NEUTRAL)) {
        return orbit.noting(run.story() + " The result is the orbit that it is approaching.");
      }
    } catch (Unresolved failure) {
      if (failure.reason().equals(Unresolved.COLLAPSE)) {
        return Orbit.instead(run)
            .noting("No cycle lies near: this is a slow oscillation about an equilibrium.");
      }
    }
    return Orbit.instead(run);
  }

  /** Whether an orbit's mean is among the run's values, or where the run's own is heading. */
  private static boolean isAhead(Extent orbit, Extent last, Extent earlier) {
    double room = 1e-6 * Math.max(-earlier.min(), earlier.max());
    return (orbit.mean() >= earlier.min() - room && orbit.mean() <= earlier.max() + room)
        || (orbit.mean() - last.mean()) * (last.mean() - earlier.mean()) > 0;
  }

  /** Whether an orbit's swing lies on the side of the last one that the run is heading for. */
  private static boolean isBeyond(Extent orbit, Extent last, Extent earlier) {
    double swing = last.max() - last.min();
    boolean shrinks = earlier.max() - earlier.min() > 1.01 * swing;
    return !shrinks || orbit.max() - orbit.min() < 1.01 * swing;
  }

  private Orbit guessed() {
    Guessing guessing = new Guessing(equations, refiner, search, forcing, stages);
    List<Samples> stretches = guessing.stretches();
    String reason =
        "a run from there does not come back"
            + (search.guessedPeriod().isPresent() ? " after about that period" : "");
    Refiner.Candidate best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < stretches.size() && least > ON_IT; i++) {
      stages.part(0.5 / stretches.size());
      try {
        Refiner.Candidate found = find(stretches.get(i), absentFrom(stretches.get(i)), false);
        double miss = miss(found);
        if (miss < least) {
          best = found;
          least = miss;
        }
      } catch (Unresolved failure) {
        reason = i == 0 ? failure.reason() : reason;
      }
    }
    try {
      if (best == null && search.guesses().size() == 1 && equations.kind() != ModelKind.AGE) {
        best = reachedFrom(search.guesses().get(0));
        least = best == null ? least : miss(best);
      }
      if (best != null) {
        Orbit orbit = complete(best).signed(equations.stageCount());
        double guessed = search.guessedPeriod().orElse(orbit.period());
        return Math.abs(Math.log(orbit.period() / guessed)) > 0.25
            ? orbit.otherThan(guessed)
            : orbit.near(least < 10 * ON_IT && orbit.resembles(search.guesses(), watched));
      }
    } catch (Unresolved failure) {
      reason = failure.reason();
    }
    return Orbit.missed(equations.stageCount() + equations.outputs().size(), reason);
  }

  /** The cycle on which a run from a point ends, however far off it is; or null. */
  private Refiner.@Nullable Candidate reachedFrom(double[] point) {
    Equations started = Variants.startedAt(equations, forcing.origin(), point);
    Attractor run =
        Attractor.of(started, forcing.period(), Attractor.USUAL_EFFORT, Monitor.silent(stages));
    return run.kind() == Attractor.Kind.PERIODIC ? find(run.rows(), run.vanished(), true) : null;
  }

  private List<Integer> absentFrom(Samples rows) {
    List<Extent> extents = Extent.ofSteps(rows);
    return Arrays.stream(watched)
        .filter(state -> extents.get(state).min() == 0 && extents.get(state).max() == 0)
        .boxed()
        .toList();
  }

  /** How far an orbit is from the guessed point, and its period from the guessed one. */
  private double miss(Refiner.Candidate found) {
    double least = 0;
    if (search.guesses().size() == 1) {
      Samples rows = found.rows();
      List<Extent> extents = Extent.ofSteps(rows);
      double[] ranges = new double[rows.width()];
      Arrays.fill(ranges, Double.NaN);
      for (int i : watched) {
        Extent extent = extents.get(i);
        ranges[i] = extent.max() - extent.min() + 1e-2 * Math.abs(extent.max());
      }
      least =
          IntStream.range(0, rows.size())
              .mapToDouble(i -> Guessing.distance(rows.row(i), search.guesses().get(0), ranges))
              .min()
              .orElse(0);
    }
    double off = Math.abs(Math.log(found.period() / search.guessedPeriod().orElse(found.period())));
    return least + Math.max(0, off - 0.1);
  }

  private Refiner.Candidate find(Samples rows, List<Integer> absent, boolean near) {
    return refiner.find(rows, absent, forcing, near);
  }

  private Orbit complete(Refiner.Candidate found) {
    return found.completion().apply(search.multipliers());
  }
}
