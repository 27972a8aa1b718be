package org.popdyn.engine.delay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;

/**
 * The code of {@link Unrolling} for one problem, shared by its runs. Writing it and warming it up
 * cost as much as many thousands of steps, so each variant waits until that many have asked for it.
 */
final class UnrolledCode {
  /** How many steps earn it. */
  static final long PATIENCE = 50_000;

  /** With more states or terms, the stages' loops are as fast, and the code outgrows the caches. */
  private static final int MOST_STATES = 6;

  private static final int MOST_TERMS = 150;

  private final DelayProblem problem;
  private final Evaluator fixed;
  private final long patience;
  private final boolean suits;
  private final Map<Holding.Anchors, double[]> delays = new HashMap<>();
  private final Map<Unrolling.Variant, Entry> entries = new HashMap<>();

  private static final class Entry {
    long asked;
    @Nullable Formula formula;
  }

  UnrolledCode(DelayProblem problem, List<Term> rates, long patience) {
    this.problem = problem;
    this.patience = patience;
    fixed = Evaluator.of(problem.equations.parameterValues());
    suits =
        !problem.survey.hasVaryingDelays()
            && rates.size() <= MOST_STATES
            && Term.inOrder(rates, Term::isFixed).size() <= MOST_TERMS;
  }

  /** What a run can take in place of the stages. */
  Shortcut shortcutFor(DelaySystem system) {
    return suits ? new UnrolledSteps(system, this) : Shortcut.NONE;
  }

  /** The delays at which the rates read the past, shortest first. */
  synchronized double[] delaysRead(Holding.Anchors anchors) {
    return delays.computeIfAbsent(
        anchors, unused -> Unrolling.delaysIn(problem.heldRates(anchors), fixed));
  }

  /** Counts these steps, and gives the code with working memory for one run once it is earned. */
  synchronized @Nullable Formula ask(Unrolling.Variant variant, int steps) {
    Entry entry = entries.computeIfAbsent(variant, unused -> new Entry());
    entry.asked += steps;
    if (entry.formula == null && entry.asked >= patience) {
      entry.formula = write(variant);
    }
    return entry.formula == null ? null : entry.formula.copy();
  }

  private Formula write(Unrolling.Variant variant) {
    int[] offsets = problem.layout(variant.denseSize()).offsets;
    Unrolling unrolling =
        new Unrolling(variant, problem.heldRates(variant.anchors()), offsets, fixed);
    return problem.equations.compile(unrolling.results(problem.holding.holdsSwitches()));
  }
}
