package org.popdyn.engine.targets;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;

/**
 * Closes in on each change of side between two trials: by Brent's method from one side of the
 * target to the other, and by bisection where the model begins to fail or the measure rests on the
 * target. For one thread.
 */
final class Narrowing {
  /** Relative widths to which a crossing or an edge is narrowed, and the onset of failure. */
  private static final double SHARP = 1e-14;

  private static final double COARSE = 1e-10;

  /** Near 0, a width is relative to this share of the first one. */
  private static final double FLOOR = 1e-3;

  private static final int MOST_TRIALS = 400;

  private final Aim aim;
  private final Monitor monitor;
  private final NavigableMap<Double, Trial> kept = new TreeMap<>();
  private double floor;
  private int spent;

  Narrowing(Aim aim, Monitor monitor) {
    this.aim = aim;
    this.monitor = monitor;
  }

  /** The two trials with those on either side of each change between them, in order. */
  List<Trial> between(Trial low, Trial high) {
    floor = FLOOR * (high.x() - low.x());
    narrow(low, high);
    return List.copyOf(kept.values());
  }

  private void narrow(Trial low, Trial high) {
    kept.put(low.x(), low);
    kept.put(high.x(), high);
    if (low.side() == high.side()) {
      return;
    }
    Bracket bracket = new Bracket(low, high);
    if (low.side().isOpposite(high.side())) {
      double size = Math.max(Math.abs(low.x()), Math.abs(high.x()));
      try {
        new BrentSolver(SHARP / 4, Math.min(size, floor) * SHARP / 4, 0)
            .solve(Integer.MAX_VALUE, bracket::excess, low.x(), high.x());
      } catch (NoBracketingException tooSmallToMultiply) {
        // The product of two tiny excesses has no sign. Halving, below, needs none.
      }
    }
    while (bracket.other == null && !bracket.isNarrow() && spent < MOST_TRIALS) {
      bracket.tryAt(bracket.low.x() + (bracket.high.x() - bracket.low.x()) / 2);
    }
    kept.put(bracket.low.x(), bracket.low);
    kept.put(bracket.high.x(), bracket.high);
    Trial other = bracket.other;
    if (other != null && other.side() == Side.ON && low.side().isOpposite(high.side())) {
      kept.put(other.x(), other);
    } else if (other != null) {
      narrow(bracket.low, other);
      narrow(other, bracket.high);
    }
  }

  /** Two trials on different sides, and the first between them that is on neither's. */
  private final class Bracket {
    private Trial low;
    private Trial high;
    private @Nullable Trial other;

    Bracket(Trial low, Trial high) {
      this.low = low;
      this.high = high;
    }

    boolean isNarrow() {
      double share = low.side() == Side.UNKNOWN || high.side() == Side.UNKNOWN ? COARSE : SHARP;
      return high.x() - low.x() <= 2 * share * Math.max(floor, Math.abs(low.x()));
    }

    Trial tryAt(double x) {
      spent++;
      Trial trial = aim.at(x, monitor);
      if (trial.side() == low.side()) {
        low = trial;
      } else if (trial.side() == high.side()) {
        high = trial;
      } else {
        other = trial;
      }
      return trial;
    }

    /** What the solver sees. A 0 ends it. */
    double excess(double x) {
      if (x <= low.x() || x >= high.x()) {
        return other != null ? 0 : (x <= low.x() ? low : high).value() - aim.target();
      }
      if (other != null || spent >= MOST_TRIALS) {
        return 0;
      }
      double excess = tryAt(x).value() - aim.target();
      return other == null ? excess : 0;
    }
  }
}
