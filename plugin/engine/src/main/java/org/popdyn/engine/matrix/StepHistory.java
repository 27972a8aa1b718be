package org.popdyn.engine.matrix;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.popdyn.engine.Limits;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.compile.Lookup;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Term;

/** The span of a projection, and the last few censuses of the states that are read with a delay. */
final class StepHistory implements Past {
  private final double start;
  private final Past before;
  private final int lastStep;
  private final int[] lengths;
  private final Map<List<Term>, Kernel> code;

  /** A ring for each state, indexed by step; empty for a state that is never delayed. */
  private double[][] rings = {};

  private int[] kept = {};
  private int steps;

  /** The factor by which the censuses have been multiplied since the start. */
  private double scale = 1;

  StepHistory(double start, Past before, int stateCount, int lastStep) {
    this(start, before, stateCount, lastStep, new HashMap<>());
  }

  /** The same, with the code that earlier runs have compiled. */
  StepHistory(
      double start, Past before, int stateCount, int lastStep, Map<List<Term>, Kernel> code) {
    this.code = code;
    this.start = start;
    this.before = before;
    this.lastStep = lastStep;
    lengths = new int[stateCount];
  }

  double startTime() {
    return start;
  }

  double endTime() {
    return start + lastStep;
  }

  /** Code that may read the past. It must be asked for before the first census is added. */
  Formula compile(Equations equations, List<Term> terms) {
    Formula formula = code.computeIfAbsent(terms, Kernel::new).bind(equations.parameterValues());
    for (Lookup lookup : formula.lookups()) {
      if (lookup.delay() <= lastStep) {
        lengths[lookup.state()] = Math.max(lengths[lookup.state()], (int) lookup.delay() + 1);
      }
    }
    return formula;
  }

  /** Keeps the next census, beginning with the one at the start. */
  void add(double[] census) {
    if (steps == 0) {
      Limits.checkHistory(Arrays.stream(lengths).asLongStream().sum());
      rings = Arrays.stream(lengths).mapToObj(double[]::new).toArray(double[][]::new);
      kept = IntStream.range(0, lengths.length).filter(state -> lengths[state] > 0).toArray();
    }
    for (int state : kept) {
      rings[state][steps % rings[state].length] = census[state];
    }
    steps++;
  }

  /** Multiplies all past values. */
  void scale(double factor) {
    scale *= factor;
    for (double[] ring : rings) {
      Arrays.setAll(ring, i -> factor * ring[i]);
    }
  }

  @Override
  public double value(int state, double time) {
    long step = Math.round(time - start);
    return step < 0
        ? scale * before.value(state, time)
        : rings[state][(int) step % rings[state].length];
  }
}
