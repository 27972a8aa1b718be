package org.popdyn.engine.delay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.delay.integral.Pastless;
import org.popdyn.engine.delay.integral.Plans;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Folding;
import org.popdyn.engine.language.term.Rounding;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.Events;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.engine.trajectory.TrajectorySink;

/**
 * Differential equations that are ready to be solved, any number of times and on any thread. What
 * only some runs need is compiled when the first of them asks.
 */
public final class DelayProblem {
  /** The pieces of compiled code. */
  enum Code {
    /** Nothing held, for where a held switch leads out of a function's domain. */
    FREE_RATES,
    ROUNDING,
    OUTPUTS,
    HELD_OUTPUTS,
    /** The switches' sides, and then the varying times. */
    SIDES,
    DIVISOR_SIGNS,
    GROWTH_OF_ERRORS,
    TESTS
  }

  final Equations equations;
  final List<Term> outputs;
  final Survey survey;
  final Holding holding;
  final PastSums sums;
  final Throughflows throughflows;
  final Plans integrals;
  final UnrolledCode unrolled;

  private final @Nullable Family family;
  private final Terms terms = new Terms();
  private final Evaluator fixed;
  private final List<Term> plainRates;
  private final Map<Object, Formula> compiled = new HashMap<>();
  private final @Nullable Start constantStart;
  private final Map<Holding.Anchors, List<Derivatives.Entry>> jacobians = new HashMap<>();

  DelayProblem(Equations given, long patience) {
    this(given, patience, null);
  }

  /**
   * Prepares the equations.
   *
   * @param patience the number of steps that earn {@link UnrolledCode}
   * @param family that with which the other code is shared, if any
   */
  DelayProblem(Equations given, long patience, @Nullable Family family) {
    this.family = family;
    if (given.kind() != ModelKind.DIFFERENTIAL) {
      throw new IllegalArgumentException("Not differential equations");
    }
    equations = ZeroDelays.removedFrom(given);
    outputs = equations.outputTerms();
    fixed = Evaluator.of(equations.parameterValues());
    integrals = new Plans(equations);
    survey = new Survey(equations, terms);
    holding = new Holding(survey, terms, fixed);
    plainRates = foldedRates(false);
    sums = new PastSums(plainRates, plainRates.size(), terms);
    throughflows = new Throughflows(survey.keptStates.length > 0 ? equations.updates() : List.of());
    unrolled = new UnrolledCode(this, plainRates, patience);
    boolean constant =
        equations.states().stream()
            .allMatch(state -> state.initial().isFixed() && state.history().isFixed());
    constantStart = constant ? new Start(equations) : null;
  }

  /** Gives a row for each output time. None may lie before the model's start. */
  public DelaySolver.Work solve(
      OutputTimes times, double tolerance, TrajectorySink sink, Monitor monitor) {
    equations.warnings().forEach(monitor::warn);
    return new DelaySolver(this, times, tolerance, sink, monitor).run();
  }

  /** The start of one run. */
  Start start(double tolerance, Monitor monitor) {
    if (constantStart != null) {
      return constantStart;
    }
    return new Start(
        equations,
        new Pastless(integrals, tolerance, monitor),
        roots -> formula(roots, () -> roots));
  }

  /** The layout of the history, for interpolants with this much room. */
  Layout layout(int denseSize) {
    return new Layout(plainRates.size(), survey.keptStates, sums.all(), denseSize);
  }

  /** The value of a fixed term. */
  synchronized double valueOf(Term term) {
    return fixed.value(term);
  }

  /** Code with working memory for one run. */
  Formula formula(Code code) {
    // Folding matters only where it spares the reading of a past that is undefined.
    if (code == Code.ROUNDING
        && family != null
        && survey.keptStates.length == 0
        && !survey.hasIntegrals) {
      return family.rounding(equations.updates()).bind(equations.parameterValues());
    }
    return formula(code, () -> Folding.of(termsOf(code), terms, fixed));
  }

  /** The same for any terms, which are made only if this key is new. */
  synchronized Formula formula(Object key, Supplier<List<Term>> roots) {
    return compiled
        .computeIfAbsent(
            key,
            unused -> new Kernel(roots.get(), family != null).bind(equations.parameterValues()))
        .copy();
  }

  /** Code for the rates, with their switches held. */
  Formula rates(Holding.Anchors anchors) {
    return formula(anchors, () -> heldRates(anchors));
  }

  /**
   * The entries of their Jacobian. Rewritten terms come from one factory, so a state is one term.
   */
  synchronized List<Derivatives.Entry> jacobian(Holding.Anchors anchors) {
    List<Term> states =
        IntStream.range(0, equations.states().size()).mapToObj(terms::state).toList();
    return jacobians.computeIfAbsent(
        anchors, unused -> Derivatives.jacobian(terms, heldRates(anchors), states));
  }

  /** The rates as they are compiled: folded, with their switches held and their sums read. */
  synchronized List<Term> heldRates(Holding.Anchors anchors) {
    List<Term> rates = sums.readIn(anchors.varying() ? foldedRates(true) : plainRates);
    return anchors.fixed() == 0 ? rates : holding.anchor(rates, anchors.fixed(), sums);
  }

  private List<Term> foldedRates(boolean varyingAnchored) {
    return Folding.of(holding.hold(equations.updates(), varyingAnchored), terms, fixed);
  }

  private List<Term> termsOf(Code code) {
    List<Term> rates = equations.updates();
    return switch (code) {
      case FREE_RATES -> rates;
      case ROUNDING -> Rounding.boundsOf(rates);
      case OUTPUTS -> Rounding.atRoundTimes(outputs);
      case HELD_OUTPUTS -> Rounding.atRoundTimes(holding.holdSwitches(outputs));
      case SIDES ->
          Stream.concat(survey.switches.stream().map(Switch::side), survey.times.stream()).toList();
      case DIVISOR_SIGNS -> survey.divisorSigns;
      case GROWTH_OF_ERRORS -> throughflows.growthOfErrors(terms);
      case TESTS -> Events.testsOf(equations.events());
    };
  }
}
