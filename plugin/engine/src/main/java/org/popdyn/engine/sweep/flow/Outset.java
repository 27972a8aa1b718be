package org.popdyn.engine.sweep.flow;

import java.util.stream.IntStream;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.engine.sweep.flow.run.Trace;

/**
 * Sees whether a run of ordinary equations comes back to its start. If it later leaves, it began on
 * an unstable orbit, and rounding has chosen its way.
 */
final class Outset {
  private static final double SAME = 1e-7;

  /** A free swing below this share comes back as well while it slowly grows or fades. */
  private static final double FAINT = 1e-3;

  private static final int MOST_PASSES = 4;

  private final Subject subject;
  private final int columns;
  private double[] first = {};
  private double[] sizes = {};
  private double begin;
  private double startValue;

  /** The column that moves fastest at the start, and the sign of its slope. */
  private int lead;

  private double way;
  private int passes;
  private boolean moved;
  private double period = Double.NaN;

  Outset(Subject subject) {
    this.subject = subject;
    columns = subject.view.watched();
    boolean erratic = subject.drive.kind() == Drive.Kind.ERRATIC;
    passes = erratic || subject.view.hasAges() || subject.remembers() ? MOST_PASSES : 0;
  }

  /** Says that the run does not begin with the rates that it keeps. */
  void spoil() {
    passes = MOST_PASSES;
  }

  /** Looks at the next part of the run. */
  void see(Trace trace) {
    if (passes >= MOST_PASSES) {
      return;
    }
    if (first.length == 0) {
      open(trace);
    }
    if (subject.drive.isPeriodic()) {
      compare(trace, begin + subject.drive.period());
      spoil();
    }
    for (int step = 0; step < trace.steps() && passes < MOST_PASSES; step++) {
      for (int c = 0; c < columns; c++) {
        sizes[c] = Math.max(sizes[c], Math.abs(trace.value(step, 0, c)));
        moved |= Math.abs(trace.value(step, 0, c) - first[c]) > FAINT * sizes[c];
      }
      if (way * (trace.value(step, 0, lead) - first[lead]) < 0
          && way * (trace.value(step, Trace.ROWS - 1, lead) - first[lead]) >= 0) {
        passes++;
        compare(trace, trace.crossing(step, 0, Trace.ROWS - 1, lead, first[lead]));
      }
    }
  }

  private void open(Trace trace) {
    begin = trace.first();
    startValue = trace.value(0, 0, subject.view.quantity());
    first = IntStream.range(0, columns).mapToDouble(c -> trace.value(0, 0, c)).toArray();
    sizes = IntStream.range(0, columns).mapToDouble(c -> Math.abs(first[c])).toArray();
    double fastest = 0;
    for (int c = 0; c < columns; c++) {
      double rise = trace.value(0, Trace.ROWS - 1, c) - first[c];
      double share = Math.abs(rise) / (Math.abs(first[c]) + Math.abs(rise));
      if (share > fastest) {
        fastest = share;
        lead = c;
        way = Math.signum(rise);
      }
    }
  }

  private void compare(Trace trace, double time) {
    if (IntStream.range(0, columns)
        .allMatch(c -> Math.abs(trace.at(time, c) - first[c]) <= SAME * sizes[c])) {
      period = time - begin;
      spoil();
    }
  }

  /** Whether the run came back, and yet has a fate that does not hold its first turn. */
  boolean hasLeft(Fate fate) {
    if (Double.isNaN(period)
        || fate.regime() == Regime.UNDECIDED
        || (subject.drive.isFree() && !moved)) {
      return false;
    }
    double room = 1e-4 * Math.max(Math.abs(fate.min()), Math.abs(fate.max()));
    boolean outside = startValue < fate.min() - room || startValue > fate.max() + room;
    return switch (fate.regime()) {
      case CYCLE -> outside || Math.abs(fate.period() / period - 1) > 1e-4;
      case EQUILIBRIUM -> subject.drive.isFree() ? -fate.lyapunov() * period > FAINT : outside;
      case EXTINCT -> IntStream.range(0, columns).anyMatch(c -> first[c] != 0);
      default -> true;
    };
  }
}
