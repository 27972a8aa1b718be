package org.popdyn.engine.delay;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.delay.DelayProblem.Code;
import org.popdyn.engine.delay.integral.Integrals;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.compile.Readings;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Cause;
import org.popdyn.engine.trajectory.Start;

/**
 * A model's code during one run, bound to its past. The rates are smooth within the present stretch
 * of time, which runs from one discontinuity to the next.
 */
final class DelaySystem implements Past {
  private static final int BETWEEN_REPORTS = 1_000_000;

  final DelayProblem problem;
  final Start start;
  final Resolution resolution;
  final History history;

  /** The numbers that {@link Holding} describes. */
  final double[] held;

  final Sliding sliding;

  private final double span;
  private final double tolerance;
  private final Monitor monitor;

  /** By the number of fixed delays that are anchored, times two, plus one if varying ones are. */
  private final @Nullable HeldRates[] variants;

  private final boolean mayLeaveDomain;
  private final Map<Code, Formula> formulas = new EnumMap<>(Code.class);
  private final double[] unnudged;
  private final double[] nudged;
  private HeldRates rates;
  private @Nullable Integrals integrals;

  private double earliest;
  private double latest;
  private double longestDelay;
  private long earlierEvaluations;
  private long nextReport = BETWEEN_REPORTS;

  DelaySystem(DelayProblem problem, double end, double tolerance, Monitor monitor) {
    this.problem = problem;
    this.tolerance = tolerance;
    this.monitor = monitor;
    start = problem.start(tolerance, monitor);
    Survey survey = problem.survey;
    span = end - start.time();
    resolution =
        new Resolution(Math.max(Math.abs(start.time()), Math.min(span, survey.longestDelay)));
    history = new History(start, problem.layout(Stepper.denseSizeAt(tolerance)), resolution);
    held = new double[problem.holding.size()];
    unnudged = new double[problem.equations.states().size()];
    nudged = new double[unnudged.length];
    variants = new HeldRates[2 * survey.delays.length + 2];
    rates = new HeldRates(problem, Holding.Anchors.NONE);
    variants[0] = rates;
    mayLeaveDomain = problem.holding.holdsSwitches();
    sliding = new Sliding(this, monitor);
  }

  /**
   * Begins a stretch of time. The rates are evaluated a margin inside an end that was foreseen, so
   * that it sees the limit from its own side of a jump, whichever way the times were rounded. A
   * time that was located is on the right side as it is.
   */
  void begin(double from, boolean foreseen) {
    earliest = foreseen ? from + resolution.margin(from) : Math.max(earliest, from);
    latest = Double.POSITIVE_INFINITY;
  }

  /** Sets the foreseen end of the stretch that has begun at a time. */
  void end(double from, double to) {
    double middle = from + (to - from) / 2;
    earliest = Math.min(earliest, middle);
    latest = Math.max(to - resolution.margin(to), middle);
  }

  /** The nearest time at which the rates of the present stretch are evaluated. */
  double inside(double time) {
    return time < earliest ? earliest : time > latest ? latest : time;
  }

  /** Chooses the {@link Holding.Anchors}. */
  void anchor(int fixed, boolean varying) {
    int place = 2 * fixed + (varying ? 1 : 0);
    HeldRates variant = variants[place];
    rates = variant == null ? new HeldRates(problem, new Holding.Anchors(fixed, varying)) : variant;
    variants[place] = rates;
  }

  Holding.Anchors anchors() {
    return rates.anchors;
  }

  void rates(double time, double[] state, double[] results) {
    if (sliding.isActive()) {
      sliding.rates(time, state, results);
      return;
    }
    heldRates(time, state, results);
    for (int i = 0; mayLeaveDomain && i < results.length; i++) {
      if (!Double.isFinite(results[i])) {
        evaluate(Code.FREE_RATES, time, state, results);
        return;
      }
    }
  }

  /** The rates with every switch on the side at which it is held. */
  void heldRates(double time, double[] state, double[] results) {
    rates.formula.evaluate(inside(time), state, this, results);
  }

  void jacobian(double time, double[] state, double[] rowMajor) {
    rates.jacobian(inside(time), state, this, rowMajor);
    sliding.pin(rowMajor, state.length);
  }

  /** Bounds on the rounding errors of the rates, with the noise of their integrals. */
  void rounding(double time, double[] state, double[] results) {
    evaluate(Code.ROUNDING, time, state, results);
    if (integrals != null && problem.outline.hasIntegrals) {
      heldRates(time, state, unnudged);
      integrals.nudge(true);
      heldRates(time, state, nudged);
      integrals.nudge(false);
      for (int i = 0; i < results.length; i++) {
        results[i] += Math.abs(nudged[i] - unnudged[i]) / Math.ulp(1.0);
      }
    }
  }

  void outputs(double time, double[] state, double[] results) {
    if (results.length == 0) {
      return;
    }
    if (sliding.isActive()) {
      sliding.outputs(time, state, results);
    } else {
      formula(Code.OUTPUTS).evaluate(time, state, this, results);
    }
    Cause.requireNone(problem.equations, problem.outputs, time, state, this, results);
  }

  /** Runs code within the present stretch. */
  void evaluate(Code code, double time, double[] state, double[] results) {
    formula(code).evaluate(inside(time), state, this, results);
  }

  Formula formula(Code code) {
    Formula formula = formulas.get(code);
    if (formula == null) {
      formula = problem.formula(code);
      formulas.put(code, formula);
    }
    return formula;
  }

  /** Applies a linear map to the states at all times since the start. */
  void reworkPast(Consumer<double[]> map) {
    history.rework(map, new double[nudged.length]);
    earlierEvaluations = integrandValues();
    integrals = null;
  }

  /** The work that integrals have taken so far. */
  long integrandValues() {
    return earlierEvaluations + (integrals == null ? 0 : integrals.evaluations());
  }

  /** Notes the length of a varying delay, and gives the longest so far. */
  double noteDelay(double delay) {
    longestDelay = delay > longestDelay ? delay : longestDelay;
    return longestDelay;
  }

  /** Whether a time argument lies in the future by more than numerical error can explain. */
  boolean isFuture(double when, double time) {
    return when > time && when > time + resolution.margin(time) + 10 * tolerance * longestDelay;
  }

  @Override
  public double value(int state, double time) {
    return history.value(state, time);
  }

  @Override
  public void read(double time, Readings readings, double[] frame) {
    history.read(time, readings, frame);
  }

  @Override
  public double valueAt(int state, double when, double time, double[] present) {
    return Double.isNaN(when) || isFuture(when, time)
        ? Double.NaN
        : history.value(state, Math.min(when, time));
  }

  @Override
  public double integral(Term integral, double from, double to, double time, double[] present) {
    if (integrals == null) {
      integrals = new Integrals(problem.integrals, history, tolerance, monitor);
    }
    if (integrals.evaluations() >= nextReport) {
      // A step with costly integrals may take seconds, and the user may want to cancel it.
      nextReport = integrals.evaluations() + BETWEEN_REPORTS;
      double done = history.stepStart(history.stepCount()) - start.time();
      monitor.progress(done > 0 ? done / span : 0);
    }
    return integrals.value(integral, from, to, time, present);
  }

  @Override
  public double held(int index) {
    return held[index];
  }

  @Override
  public double[] record() {
    return history.record();
  }
}
