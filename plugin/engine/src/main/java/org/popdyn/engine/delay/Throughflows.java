package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Summand;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * The states whose equation takes out after a delay what it has put in, as that of an age class
 * does. An error in such a state never leaves with the outflow; see {@link Residues}.
 */
final class Throughflows {
  final int[] states;

  /** For each of them, the summands of its rate other than those flows. */
  private final List<List<Summand>> rests = new ArrayList<>();

  private final Map<Term, Reads> reads = new HashMap<>();

  /** The states that a term reads at any time, and whether it reads any in the past. */
  private record Reads(BitSet states, boolean delayed) {}

  Throughflows(List<Term> rates) {
    IntStream.Builder found = IntStream.builder();
    for (int state = 0; state < rates.size(); state++) {
      List<Summand> rest = new ArrayList<>(Summand.allOf(rates.get(state)));
      if (rest.removeAll(flowsAmong(rest, state))) {
        found.add(state);
        rests.add(rest);
      }
    }
    states = found.build().toArray();
    reads.clear();
  }

  /** The rate at which an error in each of them grows. It is mostly its death rate, negated. */
  List<Term> growthOfErrors(Terms terms) {
    List<Term> growth = new ArrayList<>();
    for (int i = 0; i < states.length; i++) {
      int state = states[i];
      Term rest = terms.constant(0);
      for (Summand summand : rests.get(i)) {
        rest = terms.apply(summand.added() ? Op.ADD : Op.SUBTRACT, rest, summand.term());
      }
      growth.addAll(
          Derivatives.of(
              terms,
              List.of(rest),
              input ->
                  input.op() == Op.STATE && input.index() == state ? terms.constant(1) : null));
    }
    return growth;
  }

  /** Delayed outflows, and inflows from other states that such an outflow reads too. */
  private Set<Summand> flowsAmong(List<Summand> summands, int state) {
    Set<Summand> flows = new HashSet<>();
    for (Summand out : summands) {
      if (out.added() || !readsOf(out.term()).delayed()) {
        continue;
      }
      for (Summand in : summands) {
        if (in.added() && feeds(in.term(), out.term(), state)) {
          flows.add(in);
          flows.add(out);
        }
      }
    }
    return flows;
  }

  private boolean feeds(Term in, Term out, int state) {
    BitSet sources = readsOf(in).states();
    return sources.stream().anyMatch(source -> source != state)
        && sources.stream().allMatch(readsOf(out).states()::get);
  }

  private Reads readsOf(Term summand) {
    return reads.computeIfAbsent(summand, Throughflows::search);
  }

  private static Reads search(Term summand) {
    BitSet states = new BitSet();
    boolean delayed = false;
    for (Term part : Term.withIntegrands(List.of(summand))) {
      if (part.op().readsState()) {
        states.set(part.index());
        delayed |= part.op().readsPast();
      }
    }
    return new Reads(states, delayed);
  }
}
