package org.popdyn.engine.language.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.language.term.Term;

/** A kernel with parameter values and working memory, for one thread. It allocates nothing. */
public final class Formula {
  private final Chunk[] chunks;
  private final double[] frame;
  private final List<Lookup> lookups;
  private final Group[] groups;
  private final int[] hints;
  private final Sites sites;

  /** The states that are read at one delay, and their places in the frame. */
  private static final class Group {
    final double delay;
    final int[] states;
    final int[] slots;

    Group(double delay, List<Integer> slots, List<Lookup> lookups) {
      this.delay = delay;
      this.slots = slots.stream().mapToInt(slot -> slot).toArray();
      states = slots.stream().mapToInt(slot -> lookups.get(slot).state()).toArray();
    }
  }

  private static final class Sites implements Calls {
    final Term[] terms;
    double time;
    double[] state = {};
    Past past = Past.NONE;

    Sites(Term[] terms) {
      this.terms = terms;
    }

    @Override
    public double call(int site, double a, double b) {
      Term term = terms[site];
      return switch (term.op()) {
        case TABLE -> term.curve().value(a);
        case PAST_AT -> past.valueAt(term.index(), a, time, state);
        case INTEGRAL -> past.integral(term, a, b, time, state);
        case VARIABLE -> past.variable(term.index());
        default -> past.held(term.index());
      };
    }
  }

  Formula(Chunk[] chunks, double[] frame, List<Lookup> lookups, Term[] sites) {
    this.chunks = chunks;
    this.frame = frame;
    this.lookups = lookups.stream().filter(lookup -> lookup.delay() > 0).toList();
    Map<Double, List<Integer>> slots = new LinkedHashMap<>();
    for (int slot = 0; slot < lookups.size(); slot++) {
      slots.computeIfAbsent(lookups.get(slot).delay(), delay -> new ArrayList<>()).add(slot);
    }
    groups =
        slots.entrySet().stream()
            .map(group -> new Group(group.getKey(), group.getValue(), lookups))
            .toArray(Group[]::new);
    hints = new int[groups.length];
    this.sites = new Sites(sites);
  }

  private Formula(Formula original) {
    chunks = original.chunks;
    frame = original.frame.clone();
    lookups = original.lookups;
    groups = original.groups;
    hints = new int[groups.length];
    sites = new Sites(original.sites.terms);
  }

  /** The same formula with working memory of its own, for another run or thread. */
  public Formula copy() {
    return new Formula(this);
  }

  /** What the formula reads at fixed delays. A delay of zero reads the present state instead. */
  public List<Lookup> lookups() {
    return lookups;
  }

  /** Most models have one delay and one chunk, and entering a loop costs as much as either. */
  public void evaluate(double time, double[] state, Past past, double[] results) {
    if (groups.length == 1) {
      read(0, time, state, past);
    } else {
      for (int i = 0; i < groups.length; i++) {
        read(i, time, state, past);
      }
    }
    if (sites.terms.length > 0) {
      sites.time = time;
      sites.state = state;
      sites.past = past;
    }
    if (chunks.length == 1) {
      chunks[0].run(time, state, frame, results, sites);
    } else {
      for (Chunk chunk : chunks) {
        chunk.run(time, state, frame, results, sites);
      }
    }
  }

  private void read(int i, double time, double[] state, Past past) {
    Group group = groups[i];
    if (group.delay > 0) {
      hints[i] = past.values(time - group.delay, group.states, group.slots, frame, hints[i]);
    } else {
      for (int j = 0; j < group.slots.length; j++) {
        frame[group.slots[j]] = state[group.states[j]];
      }
    }
  }
}
