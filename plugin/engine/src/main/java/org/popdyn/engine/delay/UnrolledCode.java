package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.compile.Template;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * The code of {@link Unrolling} for one problem, shared by its runs. Writing it and warming it up
 * cost as much as many thousands of steps, so each variant waits until that many have asked for it.
 * The problems of a {@link Family} ask together where they can.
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
  private final Map<Holding.Anchors, Source> sources = new HashMap<>();
  private final Map<Unrolling.Variant, Entry> entries = new HashMap<>();

  /** The steps that have asked for one variant, and its code once they are enough. */
  static final class Claim {
    private long asked;
    private @Nullable Kernel kernel;

    private synchronized @Nullable Kernel add(int steps, long patience, Supplier<Kernel> writer) {
      asked += steps;
      if (kernel == null && asked >= patience) {
        kernel = writer.get();
      }
      return kernel;
    }
  }

  /** Rates to unroll, the delays at which they read the past, and who else has the same rates. */
  private final class Source {
    final List<Term> rates;
    final List<Term> parts;
    final double[] delays;
    final @Nullable SharedCode shared;

    Source(Holding.Anchors anchors) {
      Template.Version version = problem.sharedRates(anchors);
      shared = version == null ? null : problem.shared;
      rates = version == null ? problem.heldRates(anchors) : version.pattern().terms();
      parts = Term.inOrder(rates, Term::isFixed);
      delays = Unrolling.delaysIn(parts, fixed);
    }

    /** The code depends on the order of the delays, though not on their values. */
    Claim claim(Unrolling.Variant variant) {
      if (shared == null) {
        return new Claim();
      }
      List<Object> key = new ArrayList<>(List.of(variant, rates));
      for (Term term : parts) {
        if (term.op() == Op.PAST) {
          key.add(Arrays.binarySearch(delays, fixed.value(term.argument(0))));
        }
      }
      return shared.claim(key);
    }
  }

  private static final class Entry {
    final Claim claim;
    @Nullable Formula formula;

    Entry(Claim claim) {
      this.claim = claim;
    }
  }

  UnrolledCode(DelayProblem problem, long patience) {
    this.problem = problem;
    this.patience = patience;
    fixed = Evaluator.of(problem.equations.parameterValues());
    suits =
        !problem.outline.hasVaryingDelays()
            && problem.equations.updates().size() <= MOST_STATES
            && source(Holding.Anchors.NONE).parts.size() <= MOST_TERMS;
  }

  /** What a run can take in place of the stages. */
  Shortcut shortcutFor(DelaySystem system) {
    return suits ? new UnrolledSteps(system, this) : Shortcut.NONE;
  }

  /** The delays at which the rates read the past, shortest first. */
  synchronized double[] delaysRead(Holding.Anchors anchors) {
    return source(anchors).delays;
  }

  /** Counts these steps, and gives the code with working memory for one run once it is earned. */
  synchronized @Nullable Formula ask(Unrolling.Variant variant, int steps) {
    Entry entry =
        entries.computeIfAbsent(
            variant, unused -> new Entry(source(variant.anchors()).claim(variant)));
    if (entry.formula == null) {
      Kernel kernel = entry.claim.add(steps, patience, () -> write(variant));
      entry.formula = kernel == null ? null : kernel.bind(fixed);
    }
    return entry.formula == null ? null : entry.formula.copy();
  }

  private Source source(Holding.Anchors anchors) {
    return sources.computeIfAbsent(anchors, Source::new);
  }

  private Kernel write(Unrolling.Variant variant) {
    int[] offsets = problem.layout(variant.denseSize()).offsets;
    Unrolling unrolling = new Unrolling(variant, source(variant.anchors()).rates, offsets, fixed);
    return new Kernel(unrolling.results(problem.holding.holdsSwitches()));
  }
}
