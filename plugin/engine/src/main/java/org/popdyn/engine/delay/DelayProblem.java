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
import org.popdyn.engine.language.compile.Template;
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
  final Outline outline;
  final Survey survey;
  final Holding holding;
  final PastSums sums;
  final Plans integrals;
  final UnrolledCode unrolled;

  /** The code that problems with other values use too, if there can be such. */
  final @Nullable SharedCode shared;

  /** Whether code of its own keeps numbers out of the bytecode, which others may then have too. */
  private final boolean general;

  private final Terms terms = new Terms();
  private final Evaluator fixed;
  private @Nullable List<Term> plainRates;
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
    if (given.kind() != ModelKind.DIFFERENTIAL) {
      throw new IllegalArgumentException("Not differential equations");
    }
    general = family != null;
    fixed = Evaluator.of(given.parameterValues());
    SharedCode known = family == null ? null : family.codeFor(given, fixed);
    equations = known == null ? ZeroDelays.removedFrom(given) : given;
    outline = known == null ? new Outline(equations, terms) : known.outline;
    // Without their zero delays the equations have new terms, which no others will have.
    boolean adoptable = known == null && outline.isGeneral && outline.fits(given, fixed);
    shared = family != null && adoptable ? family.adopt(outline) : known;
    outputs = equations.outputTerms();
    integrals = new Plans(equations);
    survey = new Survey(equations, outline, terms, fixed);
    holding = new Holding(outline, survey, terms, fixed);
    boolean summed = outline.keptStates.length >= PastSums.FEWEST_STATES;
    sums = new PastSums(summed ? plainRates() : List.of(), equations.updates().size(), terms);
    unrolled = new UnrolledCode(this, patience);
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
    return new Layout(equations.updates().size(), outline.keptStates, sums.all(), denseSize);
  }

  /** The value of a fixed term. */
  synchronized double valueOf(Term term) {
    return fixed.value(term);
  }

  /** Code with working memory for one run. */
  synchronized Formula formula(Code code) {
    if (shared == null) {
      return ownFormula(code, () -> Folding.of(termsOf(code), terms, fixed));
    }
    // The values decide which divisors are watched.
    Object key = code == Code.DIVISOR_SIGNS ? survey.divisorSigns : code;
    SharedCode all = shared;
    return bound(code, () -> all.template(key, () -> termsOf(code)).versionFor(fixed).kernel());
  }

  /** The same for terms that do not depend on the values, and are made only if this key is new. */
  Formula formula(Object key, Supplier<List<Term>> roots) {
    SharedCode all = shared;
    return all == null ? ownFormula(key, roots) : bound(key, () -> all.kernel(key, roots));
  }

  /** The same for terms that do. */
  Formula ownFormula(Object key, Supplier<List<Term>> roots) {
    return bound(key, () -> new Kernel(roots.get(), general));
  }

  /** Code for the rates, with their switches held. */
  Formula rates(Holding.Anchors anchors) {
    return bound(
        anchors,
        () -> {
          Template.Version version = sharedRates(anchors);
          return version == null ? new Kernel(heldRates(anchors), general) : version.kernel();
        });
  }

  /** Those rates for other values too. Null if their sums or anchors depend on the values. */
  synchronized Template.@Nullable Version sharedRates(Holding.Anchors anchors) {
    if (shared == null || anchors.fixed() > 0 || !sums.all().isEmpty()) {
      return null;
    }
    return shared
        .template(anchors, () -> holding.hold(equations.updates(), anchors.varying()))
        .versionFor(fixed);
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
    List<Term> rates = sums.readIn(anchors.varying() ? foldedRates(true) : plainRates());
    return anchors.fixed() == 0 ? rates : holding.anchor(rates, anchors.fixed(), sums);
  }

  private synchronized Formula bound(Object key, Supplier<Kernel> kernel) {
    return compiled.computeIfAbsent(key, unused -> kernel.get().bind(fixed)).copy();
  }

  private List<Term> plainRates() {
    if (plainRates == null) {
      plainRates = foldedRates(false);
    }
    return plainRates;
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
          Stream.concat(outline.switches.stream().map(Switch::side), outline.times.stream())
              .toList();
      case DIVISOR_SIGNS -> survey.divisorSigns;
      case GROWTH_OF_ERRORS -> outline.throughflows.growthOfErrors(terms);
      case TESTS -> Events.testsOf(equations.events());
    };
  }
}
