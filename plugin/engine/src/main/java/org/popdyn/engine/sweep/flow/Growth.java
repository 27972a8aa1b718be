package org.popdyn.engine.sweep.flow;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.flow.run.Flight;
import org.popdyn.engine.sweep.flow.run.Stretch;
import org.popdyn.engine.sweep.flow.run.Trace;
import org.popdyn.engine.sweep.flow.run.View;

/**
 * Tells whether a run grows without limit. A slow one is hastened: a copy is multiplied again and
 * again, and must go on at its rate at every size. The same hastens a slow decline.
 */
final class Growth {
  /** The sizes lie close together at first, and far apart where no model has a scale. */
  private static final int CLOSE_LEVELS = 20;

  private static final double CLOSE = 4;
  private static final double FAR = 1e4;

  /** A decline is hastened to this share of the first size. */
  private static final double LOW = 1e-27;

  private final Chase chase;
  private final Subject subject;
  private final View view;
  private final Slackening slackening;
  private double knownRate = Double.NaN;
  private double probedAt;

  /** The parts whose decline has been hastened, which is done once, and the run before that. */
  private BitSet sunk = new BitSet();

  private @Nullable Flight untouched;
  private boolean hastened;

  Growth(Chase chase) {
    this.chase = chase;
    subject = chase.subject;
    view = subject.view;
    slackening = new Slackening(view.amounts());
  }

  static String asFarAsRun(Chase chase) {
    return "The forcing does not repeat, and was followed only to time "
        + Numbers.brief(chase.time(), 5)
        + ".";
  }

  /** The fate of a run that has become vast, or else null. */
  @Nullable Fate vast(Window window) {
    int column = subject.vast(window.trace);
    boolean measured = !(window.span < subject.drive.period()) && window.span >= subject.memory / 2;
    if (measured) {
      slackening.see(window);
    }
    if (column < 0) {
      knownRate = fastest(window);
      return null;
    }
    double now = measured ? window.steadyRate(column, 0.2) : Double.NaN;
    if (chase.diary.first(column) > 1e-20 * Subject.VAST && !(window.rate(column) > 0)) {
      return Fate.failed(view.name(column) + " is above 1e100, which is too large to be judged.");
    }
    double[] powers = chase.diary.powers(each -> each.size(column), 3);
    double rate = now > 0 ? now : powers[1] < 1.5 * powers[0] && !(knownRate > 0) ? 0 : knownRate;
    boolean early = chase.time() < subject.drive.quiet();
    if (early || (!(powers[1] < 1.2 * powers[0]) && slackening.goesOn(window, column))) {
      return Fate.failed(
          view.name(column)
              + " passes 1e100, but "
              + (early ? "the rates are still changing" : "its rate of growth keeps falling")
              + ", so it may turn back. To follow it, write its equation for its logarithm.");
    }
    Fate fate = Fate.unbounded(rate);
    if (subject.drive.kind() == Drive.Kind.ERRATIC) {
      return fate.noting(asFarAsRun(chase));
    }
    return rate >= 0 ? fate : fate.noting("It does not grow at a steady rate.");
  }

  private double fastest(Window window) {
    return IntStream.range(0, view.amounts())
        .mapToDouble(column -> window.steadyRate(column, 0.2))
        .filter(rate -> rate > 0)
        .max()
        .orElse(Double.NaN);
  }

  /** Whether the run has just been replaced by one that is far down its decline. */
  boolean hasHastenedDecline() {
    boolean just = hastened;
    hastened = false;
    return just;
  }

  /** The fate of a costly run that grows slowly for ever, or else null. */
  @Nullable Fate slow(Window window) {
    if (!chase.isCostly()) {
      return null;
    }
    // A probe repeats the way from the start, so one that has failed waits for as long again.
    boolean due = chase.last || chase.spent() > 1.5 * probedAt;
    BitSet growing = steadily(window, 1);
    if (due && !growing.isEmpty()) {
      double rate = hasten(chase.fork(), window, growing, 1);
      if (rate > 0) {
        return Fate.unbounded(rate);
      }
    }
    if (due && sunk.isEmpty()) {
      hastenDecline(window);
    }
    return chase.last && growsAsAPower(window)
        ? Fate.unbounded(0).noting("It grows with a power of the time.")
        : null;
  }

  private void hastenDecline(Window window) {
    BitSet gone = chase.diary.parts(window, column -> false);
    BitSet falling = steadily(window, -1);
    falling.andNot(gone);
    if (falling.cardinality() + gone.cardinality() < view.parts()) {
      // Where others live on, only what is already rare may be taken from them.
      falling.and(chase.dying(window));
    }
    if (!falling.isEmpty()) {
      Flight probe = chase.fork();
      if (hasten(probe, window, falling, -1) < 0) {
        untouched = chase.fork();
        chase.follow(probe);
        sunk = falling;
        hastened = true;
      }
    }
  }

  /** Goes back to the run as it was, if a hastened decline has turned out to be a trough. */
  boolean takesBack(Window window) {
    if (untouched == null
        || sunk.stream().allMatch(part -> chase.diary.hasGone(window, view.sizeOf(part)))) {
      return false;
    }
    chase.follow(untouched);
    untouched = null;
    return true;
  }

  /** The parts that all grow, or all fall, at steady rates. */
  private BitSet steadily(Window window, int sign) {
    BitSet parts = new BitSet();
    IntStream.range(0, view.parts())
        .filter(
            part ->
                view.columnsOf(part)
                    .allMatch(
                        c -> sign * window.steadyRate(c, 0.1) * window.span > 100 * subject.noise))
        .forEach(parts::set);
    return parts;
  }

  /** The rate at the last size, or NaN if it has slackened on the way there. */
  private double hasten(Flight probe, Window window, BitSet parts, int sign) {
    double rate = climb(probe, window, parts, sign);
    probedAt = chase.spent();
    return rate;
  }

  private double climb(Flight probe, Window window, BitSet parts, int sign) {
    double span = subject.drive.whole(Math.max(window.span / 4, subject.memory));
    span = subject.drive.isPeriodic() ? Math.max(span, subject.drive.period()) : span;
    int[] columns = parts.stream().map(view::sizeOf).toArray();
    Stretch before = next(probe, span);
    for (int level = 0; before != null; level++) {
      double factor = Math.pow(level < CLOSE_LEVELS ? CLOSE : FAR, sign);
      probe.scale(factors(parts, factor));
      Stretch after = next(probe, span);
      if (after == null) {
        break;
      }
      double fastest = Double.NEGATIVE_INFINITY;
      boolean done = sign < 0;
      for (int c : columns) {
        double rate = Math.log(after.bulk(c) / (factor * before.bulk(c))) / span;
        if (!(rate / window.rate(c) > 0.5) && after.bulk(c) != 0) {
          return Double.NaN;
        }
        fastest = after.bulk(c) == 0 ? fastest : Math.max(fastest, rate);
        done =
            sign < 0
                ? done && after.size(c) < LOW * chase.diary.first(c)
                : done || after.size(c) > Subject.VAST / FAR / FAR;
      }
      if (done || fastest == Double.NEGATIVE_INFINITY) {
        return fastest;
      }
      before = after;
    }
    return Double.NaN;
  }

  private double[] factors(BitSet parts, double factor) {
    return IntStream.range(0, view.parts()).mapToDouble(p -> parts.get(p) ? factor : 1).toArray();
  }

  /** The next span of a probe; null if that fails, or is far more work than the run has been. */
  private @Nullable Stretch next(Flight probe, double span) {
    double to = probe.time() + span;
    try {
      Trace trace = subject.fly(probe::advance, to, subject.budget.spent() + 3 * chase.spent());
      return trace.steps() > 0 && trace.last() > to - 1e-6 * span
          ? trace.between(trace.first(), trace.last())
          : null;
    } catch (RunFailedException | BadInputException failure) {
      return null;
    }
  }

  /** The size of a growing column at the beginning of a stretch, if its sign tells that. */
  private static double floor(Stretch stretch, int column) {
    return stretch.size(column) - (stretch.changesSign(column) ? 0 : stretch.range(column));
  }

  /** Whether something has grown as a power for long, and would not fall from far higher up. */
  private boolean growsAsAPower(Window window) {
    BitSet parts = new BitSet();
    for (int part = 0; part < view.parts(); part++) {
      int column = view.sizeOf(part);
      double[] powers = chase.diary.powers(each -> floor(each, column), 3);
      parts.set(part, powers[0] > 0.2 && powers[0] > 0.8 * powers[1]);
    }
    if (parts.isEmpty()) {
      return false;
    }
    Flight probe = chase.fork();
    probe.scale(factors(parts, 1e12));
    Stretch before = next(probe, window.span);
    Stretch after = before == null ? null : next(probe, window.span);
    return before != null
        && after != null
        && parts.stream()
            .map(view::sizeOf)
            .allMatch(
                c ->
                    after.bulk(c) > (1 - 10 * subject.noise) * before.bulk(c)
                        && after.bulk(c) > 1e11 * window.late.bulk(c));
  }
}
