package org.popdyn.engine.orbit.delay;

import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.orbit.Forcing;
import org.popdyn.engine.orbit.LongRun;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.Refiner;
import org.popdyn.engine.orbit.Samples;
import org.popdyn.engine.orbit.Stages;
import org.popdyn.engine.orbit.Variants;

/** Turns about one period of rows of differential equations into their orbit, by collocation. */
final class DelayRefiner implements Refiner {
  private static final int ROWS_IN_A_PIECE = 16;

  private final Stages stages;
  private final Flow flow;
  private final List<Profile> trials;

  DelayRefiner(Equations equations, Stages stages) {
    this.stages = stages;
    flow = new Flow(equations, stages);
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    trials =
        flow.trials(
            equations.states().stream()
                .mapToDouble(state -> state.initial().isFixed() ? fixed.value(state.initial()) : 1)
                .toArray());
  }

  @Override
  public double[] probe(double time) {
    return flow.probe(trials, 0.3, time);
  }

  @Override
  public boolean isOrdinary() {
    return flow.isOrdinary();
  }

  @Override
  public boolean mayHoldAThreshold() {
    return IntStream.range(0, flow.rates.heldCount).anyMatch(flow.rates::leaps);
  }

  @Override
  public LongRun fromStart(Runnable pulse) {
    return new LongRun(flow.equations, pulse);
  }

  @Override
  public Runs from(double[] point, double time) {
    return new LongRun(Variants.startedAt(flow.equations, time, point), stages)::rows;
  }

  @Override
  public Candidate find(Samples rows, List<Integer> absent, Forcing forcing, boolean near) {
    Profile seed = Seeds.of(rows, flow.states, absent, forcing);
    Corrector found = Solution.find(flow, seed, forcing.period().orElse(Double.NaN), near);
    found.requireNoMissedEvent();
    return new Candidate(
        found.profile.period, rows(found.profile), wanted -> complete(found, forcing, wanted));
  }

  private static Samples rows(Profile profile) {
    List<Double> phases =
        IntStream.range(0, ROWS_IN_A_PIECE * profile.pieces())
            .mapToObj(
                i ->
                    profile.phase(
                        i / ROWS_IN_A_PIECE, (double) (i % ROWS_IN_A_PIECE) / ROWS_IN_A_PIECE))
            .toList();
    return new Samples(phases, phases.stream().map(phase -> profile.at(phase, phase)).toList());
  }

  private Orbit complete(Corrector found, Forcing forcing, int multipliers) {
    requireRepetition(found.profile, forcing);
    stages.part(0.2);
    Solution solution = Solution.of(flow, found, multipliers);
    stages.part(0.2);
    String doubt = solution.doubt();
    return Orbit.of(
            Tour.of(flow, solution.profile(), forcing),
            solution.multipliers(),
            solution.error(),
            doubt == null ? null : "There are no multipliers: " + doubt + ".",
            stages)
        .lasting(solution.profile().period);
  }

  /** The forcing may act only on states that the first test of it did not try. */
  private void requireRepetition(Profile profile, Forcing forcing) {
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
          throw forcing.unrepeated();
        }
      }
    }
  }
}
