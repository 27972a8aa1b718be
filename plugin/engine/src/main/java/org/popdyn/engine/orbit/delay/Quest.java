package org.popdyn.engine.orbit.delay;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.orbit.Attractor;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Forcing;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.Samples;
import org.popdyn.engine.orbit.Search;
import org.popdyn.engine.orbit.Stages;
import org.popdyn.engine.roots.Verdict;

/** One search for an orbit of differential equations, from the run or the guess to the result. */
final class Quest {
  /**
   * An orbit is the one that a run has settled on if its extremes are this share of a swing off.
   */
  private static final double SAME = 0.02;

  /** A guessed point this near to an orbit, as a share of its swings, needs no further tries. */
  private static final double ON_IT = 0.02;

  

  private final Equations equations;
  private final Search search;
  private final Stages stages;
  private final Flow flow;
  private Forcing forcing;

  Quest(Equations equations, Search search, Monitor monitor) {
    this.equations = equations;
    this.search = search;
    stages = new Stages(monitor);
    flow = new Flow(equations, stages);
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    List<Profile> trials =
        flow.trials(
            equations.states().stream()
                .mapToDouble(state -> state.initial().isFixed() ? fixed.value(state.initial()) : 1)
                .toArray());
    forcing = Forcing.of(equations, search, time -> flow.probe(trials, 0.3, time), stages.part(0));
  }

  Orbit orbit() {
    if (search.hasGuess()) {
      equations.warnings().forEach(stages.part(0)::warn);
      warnOfIdlePeriod();
      return guessed();
    }
    Attractor run =
        Attractor.of(equations, forcing.period(), Attractor.USUAL_EFFORT, stages.part(0.5));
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

  private void warnOfIdlePeriod() {
    if (search.period().isPresent() && !forcing.isPresent()) {
      stages.part(0).warn(Forcing.IDLE_PERIOD);
    }
  }

  /** An equilibrium repeats after any period, and has multipliers for one that is given. */
  private Orbit steady(Attractor run) {
    double period =
        forcing.period().orElse(search.period().orElse(Math.max(1, flow.landmarks.memory())));
    forcing = new Forcing(OptionalDouble.of(period), forcing.begin(), forcing.origin());
    double[] row = run.rows().row(0);
    Orbit result = Orbit.instead(run);
    try {
      Orbit orbit =
          complete(
              find(new Samples(List.of(0.0, period), List.of(row, row)), run.vanished(), true));
      if (search.period().isPresent()) {
        result = orbit.noting(run.story() + " That is reported as an orbit that does not vary.");
      }
      return orbit.verdict() == Verdict.UNSTABLE
          ? result.noting(Orbit.REACHED_THOUGH_UNSTABLE)
          : result;
    } catch (Unresolved failure) {
      return result;
    }
  }

  private Orbit settled(Attractor run) {
    String reason;
    try {
      Orbit orbit = complete(find(run.rows(), run.vanished(), true));
      if (IntStream.range(0, flow.states).allMatch(i -> isAlike(orbit, run, i))) {
        return orbit.verdict() == Verdict.UNSTABLE
            ? orbit.noting(Orbit.REACHED_THOUGH_UNSTABLE)
            : orbit;
      }
      reason = "Newton's method leads away from it";
    } catch (Unresolved failure) {
      reason = failure.reason();
    }
    if (IntStream.range(0, flow.rates.heldCount).anyMatch(flow.rates::leaps)) {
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
              || IntStream.range(0, flow.states)
                  .allMatch(
                      i -> isBeyond(orbit.extents().get(i), last.get(i), run.extents().get(i)));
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

  /** Whether an orbit's swing lies on the side of the last one that the run is heading for. */
  private static boolean isBeyond(Extent orbit, Extent last, Extent earlier) {
    double swing = last.max() - last.min();
    boolean shrinks = earlier.max() - earlier.min() > 1.01 * swing;
    return !shrinks || orbit.max() - orbit.min() < 1.01 * swing;
  }

  private Orbit guessed() {
    Guessing guessing = new Guessing(flow, search, forcing);
    List<Samples> stretches = guessing.stretches();
    String reason =
        "a run from there does not come back"
            + (search.guessedPeriod().isPresent() ? " after about that period" : "");
    Corrector best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < stretches.size() && least > ON_IT; i++) {
      stages.part(0.5 / stretches.size());
      try {
        Corrector found = find(stretches.get(i), absentFrom(stretches.get(i)), false);
        double miss = miss(found.profile);
        if (miss < least) {
          best = found;
          least = miss;
        }
      } catch (Unresolved failure) {
        reason = i == 0 ? failure.reason() : reason;
      }
    }
    try {
      if (best != null) {
        Orbit orbit = complete(best).signed(flow.states);
        double guessed = search.guessedPeriod().orElse(orbit.period());
        return Math.abs(Math.log(orbit.period() / guessed)) > 0.25
            ? orbit.otherThan(guessed)
            : orbit.near(least < 10 * ON_IT);
      }
    } catch (Unresolved failure) {
      reason = failure.reason();
    }
    return Orbit.missed(flow.states + equations.outputs().size(), reason);
  }

  private List<Integer> absentFrom(Samples rows) {
    List<Extent> extents = Extent.ofSteps(rows);
    return IntStream.range(0, flow.states)
        .filter(state -> extents.get(state).min() == 0 && extents.get(state).max() == 0)
        .boxed()
        .toList();
  }

  /** How far an orbit is from the guessed point, and its period from the guessed one. */
  private double miss(Profile profile) {
    double least = 0;
    if (search.guesses().size() == 1) {
      double[] ranges = new double[flow.states];
      Arrays.setAll(
          ranges,
          i -> profile.range(i)[1] - profile.range(i)[0] + 1e-2 * Math.abs(profile.range(i)[1]));
      least =
          IntStream.range(0, 16 * profile.pieces())
              .mapToDouble(i -> profile.phase(i / 16, i % 16 / 16.0))
              .map(
                  phase ->
                      Guessing.distance(profile.at(phase, phase), search.guesses().get(0), ranges))
              .min()
              .orElse(0);
    }
    double off = Math.abs(Math.log(profile.period / search.guessedPeriod().orElse(profile.period)));
    return least + Math.max(0, off - 0.1);
  }

  private Corrector find(Samples rows, List<Integer> absent, boolean near) {
    Profile seed = Seeds.of(rows, flow.states, absent, forcing);
    Corrector found = Solution.find(flow, seed, forcing.period().orElse(Double.NaN), near);
    found.requireNoMissedEvent();
    return found;
  }

  private Orbit complete(Corrector found) {
    requireRepetition(found.profile);
    stages.part(0.2);
    Solution solution = Solution.of(flow, found, search.multipliers());
    stages.part(0.2);
    String doubt = solution.doubt();
    return Orbit.of(
        Tour.of(flow, solution.profile(), forcing),
        solution.multipliers(),
        solution.error(),
        doubt == null ? null : "There are no multipliers: " + doubt + ".", stages).lasting(solution.profile().period);
  }

  /** The forcing may act only on states that the first test of it did not try. */
  private void requireRepetition(Profile profile) {
    Profile later = profile.from(profile.origin + forcing.period().orElse(0.618 * profile.period));
    Scales scales = new Scales(profile, false);
    for (int piece = 0; piece < profile.pieces(); piece++) {
      double phase = profile.phase(piece, 0.43);
      double[] now = flow.reader.stand(profile, phase).values(flow.rates.free);
      double[] then = flow.reader.stand(later, phase).values(flow.rates.free);
      for (int state = 0; state < now.length; state++) {
        double size =
            Math.abs(now[state]) + scales.of(piece, state * Element.POINTS) / profile.period;
        if (Math.abs(now[state] - then[state]) > 1e-5 * size
            && profile.length(piece) > 1e-7 * profile.period) {
          throw new BadInputException(
              "The model depends on the time"
                  + (forcing.isPresent()
                      ? ", and does not repeat after " + Numbers.brief(forcing.period().orElse(0))
                      : "")
                  + " at the states that it reaches. Give the period of its forcing (period).");
        }
      }
    }
  }
}
