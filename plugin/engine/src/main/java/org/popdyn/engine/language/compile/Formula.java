package org.popdyn.engine.language.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.language.term.Term;

/** A kernel with parameter values and working memory, for one thread. It allocates nothing. */
public final class Formula {
  private final Chunk[] chunks;
  private final double[] frame;
  private final List<Lookup> lookups;
  private final Readings readings;

  /** The slots of the lookups with a delay of 0, and their states. */
  private final int[] undelayedSlots;

  private final int[] undelayedStates;
  private final Sites sites;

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

    @Override
    public double[] record() {
      return past.record();
    }
  }

  Formula(Chunk[] chunks, double[] frame, List<Lookup> lookups, Term[] sites) {
    this.chunks = chunks;
    this.frame = frame;
    int[] slots = new int[lookups.size()];
    int[] states = new int[slots.length];
    int undelayed = 0;
    List<Lookup> delayed = new ArrayList<>();
    for (int slot = 0; slot < slots.length; slot++) {
      Lookup lookup = lookups.get(slot);
      if (lookup.delay() > 0) {
        delayed.add(lookup);
      } else {
        slots[undelayed] = slot;
        states[undelayed++] = lookup.state();
      }
    }
    this.lookups = List.copyOf(delayed);
    readings = delayed.isEmpty() ? Readings.NONE : new Readings(lookups);
    undelayedSlots = Arrays.copyOf(slots, undelayed);
    undelayedStates = Arrays.copyOf(states, undelayed);
    this.sites = new Sites(sites);
  }

  private Formula(Formula original) {
    chunks = original.chunks;
    frame = original.frame.clone();
    lookups = original.lookups;
    readings = new Readings(original.readings);
    undelayedSlots = original.undelayedSlots;
    undelayedStates = original.undelayedStates;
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

  public void evaluate(double time, double[] state, Past past, double[] results) {
    if (readings.slots.length > 0) {
      past.read(time, readings, frame);
    }
    for (int i = 0; i < undelayedSlots.length; i++) {
      frame[undelayedSlots[i]] = state[undelayedStates[i]];
    }
    if (sites.terms.length > 0) {
      sites.time = time;
      sites.state = state;
    }
    sites.past = past;
    // Most models have one chunk, and entering a loop costs as much as that does.
    if (chunks.length == 1) {
      chunks[0].run(time, state, frame, results, sites);
    } else {
      for (Chunk chunk : chunks) {
        chunk.run(time, state, frame, results, sites);
      }
    }
  }
}
