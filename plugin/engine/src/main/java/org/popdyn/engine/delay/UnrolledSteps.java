package org.popdyn.engine.delay;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.compile.Formula;

/** Takes a run's explicit steps with the code of {@link Unrolling}, once that has been earned. */
final class UnrolledSteps implements Shortcut {
  /** The error; the state and its rate at the end; and the same for the stage before. */
  static final int PER_STATE = 5;

  /** A run tells the problem of its steps in lots of this many. */
  private static final int LOT = 16;

  private final DelaySystem system;
  private final UnrolledCode code;
  private final @Nullable Plan[] plans;

  /** What serves one method with one choice of anchors. */
  private final class Plan {
    final Tableau tableau;
    final Holding.Anchors anchors;
    final double[] shares;
    final double[] delays;
    final double[] times;
    final int[] hints;
    final double[] inputs;
    final double[] results;

    /** By the size of the interpolants that are read. */
    final @Nullable Formula[] formulas;

    final int[] waited;

    /** Until there is any code, only one step of each lot looks at the past to ask for it. */
    int skipped;

    boolean served;

    Plan(Tableau tableau, Step step) {
      this.tableau = tableau;
      anchors = system.anchors();
      shares = tableau.shares;
      delays = code.delaysRead(anchors);
      times = new double[shares.length];
      hints = new int[delays.length];
      inputs = new double[2 * step.state.length + 1 + shares.length * (1 + 2 * delays.length)];
      results = new double[step.polynomials.length + PER_STATE * step.state.length + 1];
      formulas = new Formula[step.denseSize + 1];
      waited = new int[formulas.length];
    }

    /** Fills in the inputs, and gives the size of the interpolants; 0 if they cannot serve. */
    int pack(Step step) {
      int count = step.state.length;
      for (int i = 0; i < count; i++) {
        inputs[i] = step.state[i];
        inputs[count + i] = step.rate[i];
      }
      inputs[2 * count] = step.size();
      for (int lane = 0; lane < shares.length; lane++) {
        times[lane] = system.inside(step.timeAt(shares[lane]));
        inputs[2 * count + 1 + lane] = times[lane];
      }
      return system.history.locate(times, delays, hints, inputs, 2 * count + 1 + shares.length);
    }

    @Nullable Formula formula(int pastSize, int denseSize) {
      if (formulas[pastSize] == null && (!served || waited[pastSize]++ % LOT == 0)) {
        Unrolling.Variant variant = new Unrolling.Variant(tableau, anchors, pastSize, denseSize);
        formulas[pastSize] = code.ask(variant, LOT);
        served |= formulas[pastSize] != null;
      }
      return formulas[pastSize];
    }

    void unpack(Step step) {
      int place = step.polynomials.length;
      System.arraycopy(results, 0, step.polynomials, 0, place);
      for (int i = 0; i < step.state.length; i++, place += PER_STATE) {
        step.error[i] = results[place];
        step.trial[i] = results[place + 1];
        step.trialRate[i] = results[place + 2];
        step.neighbour[i] = results[place + 3];
        step.neighbourRate[i] = results[place + 4];
      }
    }
  }

  UnrolledSteps(DelaySystem system, UnrolledCode code) {
    this.system = system;
    this.code = code;
    plans = new Plan[2 * (system.problem.survey.delays.length + 1)];
  }

  @Override
  public boolean attempt(Tableau tableau, Step step) {
    if (system.sliding.isActive()) {
      return false;
    }
    int place = 2 * system.anchors().fixed() + (tableau.equals(Tableau.ORDER_5) ? 0 : 1);
    Plan plan = plans[place];
    if (plan == null) {
      plan = new Plan(tableau, step);
      plans[place] = plan;
    }
    if (!plan.served && plan.skipped++ % LOT != 0) {
      return false;
    }
    int pastSize = plan.pack(step);
    Formula formula = pastSize == 0 ? null : plan.formula(pastSize, step.denseSize);
    if (formula == null) {
      return false;
    }
    formula.evaluate(step.time, plan.inputs, system, plan.results);
    plan.unpack(step);
    // The plain way knows what to do about an undefined value, and whom to blame.
    return Double.isFinite(plan.results[plan.results.length - 1]);
  }
}
