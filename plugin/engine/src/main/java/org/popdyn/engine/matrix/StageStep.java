package org.popdyn.engine.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.trajectory.Cause;
import org.popdyn.engine.trajectory.Undefined;

/**
 * A step of a stage model: its seasons in order. A season's rates see the counts at the beginning
 * of that season, and the time at the beginning of the step.
 */
final class StageStep implements TextStep.Move {
  private final List<Equations.Season> seasons;
  private final List<Formula> formulas;
  private final List<String> stages;
  private final Equations equations;
  private final Past past;
  private final @Nullable Fates fates;
  private final Monitor monitor;
  private final double[] rates;
  private final double[] next;
  private final double[] survival;
  private boolean warned;

  StageStep(
      Equations equations,
      Function<List<Term>, Formula> compiler,
      Past past,
      @Nullable Fates fates,
      Monitor monitor) {
    this.fates = fates;
    this.seasons = equations.seasons();
    this.formulas = seasons.stream().map(season -> compiler.apply(season.rates())).toList();
    this.stages = equations.stages();
    this.equations = equations;
    this.past = past;
    this.monitor = monitor;
    rates = new double[seasons.stream().mapToInt(season -> season.flows().size()).max().orElse(0)];
    next = new double[stages.size()];
    survival = new double[stages.size()];
  }

  @Override
  public void advance(int season, double time, double[] counts) {
    formulas.get(season).evaluate(time, counts, past, rates);
    Arrays.fill(next, 0);
    Arrays.fill(survival, 0);
    List<Equations.Flow> flows = seasons.get(season).flows();
    for (int i = 0; i < flows.size(); i++) {
      Equations.Flow flow = flows.get(i);
      // A rate per head, such as a sex ratio, need not be defined for an empty stage.
      if (counts[flow.from()] != 0) {
        requireUsable(flow, rates[i], time, counts);
        next[flow.to()] += rates[i] * counts[flow.from()];
        survival[flow.from()] += flow.breeds() ? 0 : rates[i];
      }
    }
    Projection.requireFinite(next, stages, time + 1);
    checkSurvival(time);
    if (fates != null) {
      fates.draw(flows, rates, counts, next);
    }
    System.arraycopy(next, 0, counts, 0, next.length);
  }

  private void requireUsable(Equations.Flow flow, double rate, double time, double[] counts) {
    if (rate >= 0 && rate < Double.POSITIVE_INFINITY) {
      return;
    }
    Cause.requireNone(equations, List.of(flow.rate()), time, counts, past);
    String fault =
        rate < 0
            ? "is negative ("
                + Numbers.brief(rate)
                + ") at time "
                + Numbers.brief(time)
                + ". To stop it at zero, write max(0, ...)."
            : "is not a finite number at time " + Numbers.brief(time) + ". " + Undefined.ADVICE;
    throw new RunFailedException(
        "The "
            + (flow.breeds() ? "fertility" : "survival")
            + " from "
            + Names.quote(stages.get(flow.from()))
            + " to "
            + Names.quote(stages.get(flow.to()))
            + " (line "
            + flow.span().line()
            + ") "
            + fault);
  }

  private void checkSurvival(double time) {
    double most = 1 + (fates == null ? 1e-9 : MatrixMember.Split.ROUNDED);
    for (int stage = 0; stage < survival.length && !warned; stage++) {
      if (survival[stage] > most) {
        warned = true;
        String fault =
            "Survival out of "
                + Names.quote(stages.get(stage))
                + " sums to "
                + Numbers.brief(survival[stage])
                + " at time "
                + Numbers.brief(time)
                + ", which is more than all. If some of it is reproduction, write that on a breed line.";
        if (fates != null) {
          throw new RunFailedException(fault + " Demographic noise needs survival as a chance.");
        }
        monitor.warn(fault);
      }
    }
  }
}
