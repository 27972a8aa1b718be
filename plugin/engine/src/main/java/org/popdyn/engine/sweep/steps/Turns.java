package org.popdyn.engine.sweep.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.sweep.steps.code.Lanes;
import org.popdyn.engine.sweep.steps.code.Layout;

/** Takes many {@link Turn}s at once, each with a lane for every column of its derivatives. */
final class Turns {
  /** With more elements in the core, a matrix for each point costs too much. */
  static final int LARGEST = 200;

  /** What is absent is given this share of the rest, as a slope may be undefined at 0 itself. */
  private static final double TRACE = 1e-80;

  /** Whatever is less than this share stems from such traces. */
  static final double NOTHING = 1e-40;

  private static final int STEPS_BETWEEN_SCALINGS = 8;

  /** How many cells of derivatives are held at once. */
  private static final int MOST_CELLS = 1 << 14;

  private final Lanes lanes;
  private final Layout layout;
  private final int size;

  Turns(Lanes lanes) {
    this.lanes = lanes;
    layout = lanes.course().layout();
    size = layout.core();
  }

  /** The runs in groups whose derivatives fit in memory together. */
  List<List<Run>> groups(List<Run> runs) {
    int most = Math.max(1, MOST_CELLS / (size * size));
    List<List<Run>> groups = new ArrayList<>();
    for (int first = 0; first < runs.size(); first += most) {
      groups.add(runs.subList(first, Math.min(runs.size(), first + most)));
    }
    return groups;
  }

  /**
   * Takes so many steps from a step on.
   *
   * @param kept whether each population is kept near its size, as one must be that stands for the
   *     very small or the very large
   */
  void take(List<Turn> turns, int step, int steps, boolean kept) {
    int most = lanes.width() / size;
    for (int first = 0; first < turns.size(); first += most) {
      List<Turn> some = turns.subList(first, Math.min(turns.size(), first + most));
      lanes.reset(some.size() * size, step);
      for (int i = 0; i < size; i++) {
        Arrays.fill(lanes.register(layout.tangent(i)), 0, some.size() * size, 0);
      }
      for (int place = 0; place < some.size(); place++) {
        load(some.get(place), place * size);
      }
      for (int taken = 1; taken <= steps; taken++) {
        lanes.advanceDisturbed();
        for (int place = 0; taken % STEPS_BETWEEN_SCALINGS == 0 && place < some.size(); place++) {
          rescale(some.get(place), place * size, kept);
        }
      }
      for (int place = 0; place < some.size(); place++) {
        store(some.get(place), place * size);
      }
    }
  }

  private void load(Turn turn, int first) {
    turn.exponent = 0;
    for (int column = 0; column < size; column++) {
      lanes.load(first + column, turn.from, turn.run.constants);
      lanes.register(layout.tangent(column))[first + column] = 1;
    }
    for (int i = 0; i < layout.population(); i++) {
      if (turn.from[i] == 0) {
        double trace =
            TRACE
                * Math.min(
                    Run.largest(turn.from, layout.population()),
                    turn.run.firstSize > 0 ? turn.run.firstSize : 1);
        Arrays.fill(lanes.register(i), first, first + size, trace);
      }
    }
  }

  private void rescale(Turn turn, int first, boolean kept) {
    int shift = exponent(layout.tangent(0), size, first, size);
    if (Math.abs(shift) > 64) {
      turn.exponent += shift;
      scale(layout.tangent(0), size, first, -shift);
    }
    if (kept) {
      int wanted = Math.getExponent(Run.largest(turn.from, layout.population()));
      scale(0, layout.population(), first, wanted - exponent(0, layout.population(), first, 1));
    }
  }

  private int exponent(int register, int registers, int first, int count) {
    double largest = 0;
    for (int i = register; i < register + registers; i++) {
      double[] all = lanes.register(i);
      for (int lane = first; lane < first + count; lane++) {
        largest = Math.abs(all[lane]) > largest ? Math.abs(all[lane]) : largest;
      }
    }
    return largest == 0 ? 0 : Math.getExponent(largest);
  }

  private void scale(int register, int registers, int first, int shift) {
    double factor = Math.scalb(1.0, Math.min(shift, Double.MAX_EXPONENT));
    for (int i = register; i < register + registers; i++) {
      double[] all = lanes.register(i);
      for (int lane = first; lane < first + size; lane++) {
        all[lane] *= factor;
      }
    }
  }

  private void store(Turn turn, int first) {
    lanes.store(first, turn.to);
    for (int row = 0; row < size; row++) {
      System.arraycopy(lanes.register(layout.tangent(row)), first, turn.matrix[row], 0, size);
      if (turn.from[row] == 0
          && Math.abs(turn.to[row]) <= NOTHING * Run.largest(turn.from, layout.population())) {
        turn.to[row] = 0;
      }
    }
  }
}
