package org.popdyn.engine.language.compile;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Folding;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Terms compiled once for all parameter values. Immutable, and safe to share between threads.
 *
 * <p>The code works on a frame of numbers that holds the past states, then the fixed subterms,
 * which are computed once a run, and then the values that one chunk hands to a later one.
 */
public final class Kernel {
  /** The kernels that are still in memory, by their results. It keeps none of them there. */
  private static final Map<List<Term>, WeakReference<Kernel>> RECENT =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final List<Term> results;
  private final List<Term> lookups = new ArrayList<>();
  private final List<Term> fixed = new ArrayList<>();
  private final Chunk[] chunks;
  private final List<Term> sites = new ArrayList<>();
  private final int frameSize;

  /** Compiles code that evaluates these terms, in this order. */
  public Kernel(List<Term> results) {
    this(results, false);
  }

  /**
   * The same, with a choice of where numbers stand.
   *
   * @param general whether all but halves and small whole numbers stand in the frame. Terms that
   *     differ in the others alone then have the same code, and share it.
   */
  public Kernel(List<Term> results, boolean general) {
    this.results = List.copyOf(results);
    List<Term> computed = new ArrayList<>();
    Set<Term> operands = new LinkedHashSet<>(results);
    for (Term term : Term.inOrder(results, Term::isFixed)) {
      if (term.op() == Op.PAST) {
        lookups.add(term);
      } else if (term.op() != Op.TIME && term.op() != Op.STATE) {
        computed.add(term);
        operands.addAll(term.arguments());
      }
    }
    operands.stream()
        .filter(
            term ->
                term.op() == Op.CONSTANT
                    ? general && !Folding.isPlain(term.value())
                    : term.isFixed())
        .forEach(fixed::add);
    Map<Term, Integer> slots = new HashMap<>();
    lookups.forEach(term -> slots.put(term, slots.size()));
    fixed.forEach(term -> slots.put(term, slots.size()));
    chunks = ChunkWriter.write(computed, results, slots, sites);
    frameSize = slots.size();
  }

  /** A kernel of these terms, which is not written again for each of many short runs. */
  public static Kernel of(List<Term> results) {
    WeakReference<Kernel> recent = RECENT.get(results);
    Kernel kernel = recent == null ? null : recent.get();
    if (kernel == null) {
      kernel = new Kernel(results);
      RECENT.remove(results);
      RECENT.put(kernel.results, new WeakReference<>(kernel));
    }
    return kernel;
  }

  /** The code with these parameter values. */
  public Formula bind(double[] parameters) {
    return bind(Evaluator.of(parameters));
  }

  /** The same with the values that an evaluator of fixed terms has. */
  public Formula bind(Evaluator evaluator) {
    double[] frame = new double[frameSize];
    for (int i = 0; i < fixed.size(); i++) {
      frame[lookups.size() + i] = evaluator.value(fixed.get(i));
    }
    List<Lookup> bound = new ArrayList<>();
    for (Term past : lookups) {
      bound.add(new Lookup(past.index(), evaluator.value(past.argument(0))));
    }
    return new Formula(chunks, frame, bound, sites.toArray(new Term[0]));
  }
}
