package org.popdyn.engine.sweep.steps;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.engine.sweep.steps.code.Lanes;
import org.popdyn.engine.sweep.steps.code.Layout;

/** Gives a run that has settled its shortest period, and the quantity's values over that. */
final class Portraits {
  /** States that are this near are one point. Newton's method is not exact near a doubling. */
  private static final double SAME = 1e-7;

  private static final int MOST_NUMBERS = 1 << 20;

  /**
   * A run with a point of its attractor.
   *
   * @param state all that the run would carry there
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only handed on.
  record Sitter(Run run, double[] state, boolean dead, double lyapunov, @Nullable String note) {}

  private final Lanes lanes;
  private final Layout layout;
  private final int samples;

  Portraits(Lanes lanes, int samples) {
    this.lanes = lanes;
    this.samples = samples;
    layout = lanes.course().layout();
  }

  /** Ends the runs. Their states repeat after a period, and perhaps after a part of it. */
  void draw(List<Sitter> all, int step, int period) {
    int most = Math.max(1, Math.min(lanes.width(), MOST_NUMBERS / period / (layout.stages() + 1)));
    for (int first = 0; first < all.size(); first += most) {
      List<Sitter> some = all.subList(first, Math.min(all.size(), first + most));
      int count = some.size();
      lanes.reset(count, step);
      for (int lane = 0; lane < count; lane++) {
        lanes.load(lane, some.get(lane).state, some.get(lane).run.constants);
      }
      for (int taken = 0; taken < (layout.depth() + period - 1) / period * period; taken++) {
        advance(some);
      }
      double[] values = new double[2 * period * count];
      double[][] counts = new double[layout.stages()][period * count];
      for (int taken = 0; taken < 2 * period; taken++) {
        System.arraycopy(lanes.quantity(), 0, values, taken * count, count);
        for (int i = 0; taken < period && i < counts.length; i++) {
          System.arraycopy(lanes.register(i), 0, counts[i], taken * count, count);
        }
        advance(some);
      }
      for (int lane = 0; lane < count; lane++) {
        int shortest = 1;
        while (shortest < period
            && !(period % shortest == 0 && repeats(counts, lane, count, shortest))) {
          shortest++;
        }
        some.get(lane).run.end(fate(some.get(lane), shortest, values, lane, count));
      }
    }
  }

  /** A population that has died out stays empty, though a rate may be undefined for it. */
  private void advance(List<Sitter> sitters) {
    lanes.advance(1);
    for (int lane = 0; lane < sitters.size(); lane++) {
      for (int i = 0; sitters.get(lane).dead && i < layout.population(); i++) {
        lanes.register(i)[lane] = 0;
      }
    }
  }

  private static boolean repeats(double[][] counts, int lane, int count, int period) {
    for (double[] own : counts) {
      double largest = 0;
      double gap = 0;
      for (int place = lane; place < own.length; place += count) {
        largest = Math.max(largest, Math.abs(own[place]));
        gap = Math.max(gap, Math.abs(own[place] - own[(place + period * count) % own.length]));
      }
      if (gap > SAME * largest) {
        return false;
      }
    }
    return true;
  }

  private Fate fate(Sitter sitter, int period, double[] values, int lane, int count) {
    int half = values.length / 2;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    double sum = 0;
    double change = 0;
    double gap = 0;
    for (int place = lane; place < half; place += count) {
      min = Math.min(min, values[place]);
      max = Math.max(max, values[place]);
      change = Math.max(change, Math.abs(values[place + half] - values[place]));
      gap = Math.max(gap, Math.abs(values[place + period * count] - values[place]));
    }
    double slack = SAME * Math.max(Math.abs(min), Math.abs(max));
    // The quantity may follow a forcing that the population does not.
    int length = gap <= slack ? period : half / count;
    double[] own = new double[length];
    min = Double.POSITIVE_INFINITY;
    max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < length; i++) {
      own[i] = values[lane + i * count] + 0.0;
      min = Math.min(min, own[i]);
      max = Math.max(max, own[i]);
      sum += own[i];
    }
    boolean empty = sitter.dead;
    Regime regime = empty ? Regime.EXTINCT : period == 1 ? Regime.EQUILIBRIUM : Regime.CYCLE;
    double steps = empty ? Double.NaN : period;
    if (Double.isFinite(sum) && change <= slack + 1e-12 * sitter.run.size) {
      double[] shown =
          samples == 0 ? Fate.NO_SAMPLES : Arrays.copyOf(own, Math.min(length, samples));
      return new Fate(regime, steps, min, max, sum / length, sitter.lyapunov, shown, sitter.note);
    }
    return Fate.withoutRange(regime, steps, sitter.lyapunov, sitter.note)
        .noting(Double.isFinite(sum + change) ? Notes.FLEETING : Notes.UNDEFINED);
  }

  /** Adds the next values of the quantity to the fates of runs that never repeat. */
  void sample(List<Run> runs, int step) {
    for (int first = 0; samples > 0 && first < runs.size(); first += lanes.width()) {
      List<Run> tile = Run.tile(runs, first, lanes, step);
      double[][] values = new double[tile.size()][samples];
      for (int taken = 0; taken < samples; taken++) {
        double[] now = lanes.quantity();
        for (int lane = 0; lane < tile.size(); lane++) {
          values[lane][taken] = now[lane];
        }
        lanes.advance(1);
      }
      for (int lane = 0; lane < tile.size(); lane++) {
        Fate fate = requireNonNull(tile.get(lane).fate);
        if (!Double.isNaN(fate.mean())) {
          tile.get(lane).fate = fate.withSamples(values[lane]);
        }
      }
    }
  }
}
