package org.popdyn.engine.sweep.steps;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.steps.code.Lanes;
import org.popdyn.engine.sweep.steps.code.Layout;

/** One point on its way to a fate. */
final class Run {
  /** Numbers below this are about to lose their digits, and are slow. They count as 0. */
  private static final double FAINT = 1e-290;

  final double[] values;
  final double[] start;
  final double[] constants;
  final Layout layout;

  /** What it carries now, and what it did before the last round. */
  double[] state;

  double[] before;

  /** The largest size of each element of the core, as seen between rounds. */
  final double[] peaks;

  /**
   * The largest element of the population now, before the last round, and when it was first not 0.
   */
  double size;

  double earlierSize;
  double firstSize;

  /** The last state that was not empty. It is only kept once the run is. */
  double @Nullable [] lastAlive;

  /** After how many steps it came back to where it was, in the last round; or 0. */
  int period;

  /** How near it came, with each element against its own size. */
  double gap;

  /** Whether it hardly moved in one turn of the last round, and whether it was watched in that. */
  boolean creeps;

  boolean watched;

  /** Whether it lies on a cycle that it would leave if it were disturbed. */
  boolean poised;

  /** Whether the quick code has failed on it. */
  boolean needsCare;

  /** The logarithm of the factor by which its size has lately grown in a step. */
  double growth;

  /** What is doubtful in its rates. */
  @Nullable String doubt;

  @Nullable Drift drift;
  @Nullable Fate fate;

  Run(double[] values, double[] start, double[] constants, Layout layout) {
    this.values = values;
    this.start = start;
    this.constants = constants;
    this.layout = layout;
    state = start.clone();
    before = start.clone();
    peaks = new double[layout.core()];
    measure();
  }

  /** The same point from a start that differs by a share. What is absent stays so. */
  Run nudged(double share) {
    double[] moved = start.clone();
    for (int i = 0; i < layout.population(); i++) {
      moved[i] *= 1 + share * uneven(i);
    }
    return new Run(values, moved, constants, layout);
  }

  /** Numbers between 1 and 2 without a pattern, so that a disturbance has no symmetry. */
  static double uneven(int place) {
    return 1 + Math.sqrt(2.0 + 3 * place) * Numbers.GOLDEN % 1;
  }

  boolean isOpen() {
    return fate == null && !poised && !needsCare;
  }

  /** Takes the state at the end of a round from a lane. */
  void arrive(Lanes lanes, int lane) {
    double[] spare = before;
    before = state;
    state = spare;
    lanes.store(lane, state);
    earlierSize = size;
    measure();
    if (size == 0 && earlierSize > 0) {
      lastAlive = before.clone();
    }
  }

  private void measure() {
    size = 0;
    for (int i = 0; i < peaks.length; i++) {
      double own = Math.abs(state[i]);
      if (own < FAINT) {
        state[i] = 0;
        own = 0;
      }
      peaks[i] = own > peaks[i] ? own : peaks[i];
      size = own > size && i < layout.population() ? own : size;
    }
    firstSize = firstSize > 0 ? firstSize : size;
  }

  /** The largest that the population has been, or 1 if it has always been empty. */
  double peak() {
    double peak = largest(peaks, layout.population());
    return peak > 0 ? peak : 1;
  }

  static double largest(double[] state, int count) {
    double largest = 0;
    for (int i = 0; i < count; i++) {
      largest = Math.abs(state[i]) > largest ? Math.abs(state[i]) : largest;
    }
    return largest;
  }

  /** Whether a projection would have failed before it reached this state. */
  boolean isBroken(double[] reached) {
    boolean sound = reached[layout.fault()] == 0;
    for (int i = 0; i < layout.core(); i++) {
      sound &= Double.isFinite(reached[i]);
    }
    return !sound;
  }

  /** Ends the run. What it has met on its way is added to the problem. */
  void end(Fate found) {
    Fate noted = found;
    for (int i = 0; i < layout.doubts().size(); i++) {
      double sum = state[layout.doubt(i)];
      if (sum > 0) {
        String doubt = layout.doubts().get(i);
        if (!doubt.isEmpty()) {
          noted = noted.noting(doubt);
        } else if (sum > 1e-12 * firstSize && startsPositive()) {
          noted = noted.noting(Notes.NEGATIVE);
        }
      }
    }
    fate = noted;
  }

  private boolean startsPositive() {
    return Arrays.stream(start, 0, layout.stages()).allMatch(value -> value >= 0);
  }

  /** Loads the next of some runs into the lanes, as many as fit, and gives those. */
  static List<Run> tile(List<Run> runs, int from, Lanes lanes, int step) {
    List<Run> tile = runs.subList(from, Math.min(runs.size(), from + lanes.width()));
    lanes.reset(tile.size(), step);
    for (int lane = 0; lane < tile.size(); lane++) {
      lanes.load(lane, tile.get(lane).state, tile.get(lane).constants);
    }
    return tile;
  }
}
