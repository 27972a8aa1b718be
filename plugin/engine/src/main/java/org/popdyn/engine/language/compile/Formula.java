package org.popdyn.engine.language.compile;

import java.util.List;

/** A kernel with parameter values and working memory, for one thread. It allocates nothing. */
public final class Formula {
  private final Chunk[] chunks;
  private final double[] frame;
  private final List<Lookup> lookups;
  private final int[] states;
  private final double[] delays;

  Formula(Chunk[] chunks, double[] frame, List<Lookup> lookups) {
    this.chunks = chunks;
    this.frame = frame;
    this.lookups = lookups.stream().filter(lookup -> lookup.delay() > 0).toList();
    this.states = lookups.stream().mapToInt(Lookup::state).toArray();
    this.delays = lookups.stream().mapToDouble(Lookup::delay).toArray();
  }

  /** What the formula asks of the past. A delay of zero reads the present state instead. */
  public List<Lookup> lookups() {
    return lookups;
  }

  public void evaluate(double time, double[] state, Past past, double[] results) {
    for (int i = 0; i < states.length; i++) {
      frame[i] = delays[i] > 0 ? past.value(states[i], time - delays[i]) : state[states[i]];
    }
    for (Chunk chunk : chunks) {
      chunk.run(time, state, frame, results);
    }
  }
}
