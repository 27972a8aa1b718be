package org.popdyn.engine.sweep.flow;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.engine.sweep.flow.run.Flight;
import org.popdyn.engine.sweep.flow.run.Trace;

/** Follows a run through ever longer windows, until one shows its fate or the work is spent. */
final class Pursuit {
  /** Enough for rates of any size, and for a decline with a power of the time. */
  private static final int MOST_WINDOWS = 160;

  /** After so many windows, the first is as short as a step can be. */
  private static final int AGED = 44;

  /** The work within which a model must get through a unit of time, or else that is too long. */
  private static final double PILOT = 4e-4;

  /** The share of a period by which windows are kept off the times of regular events. */
  private static final double OFFSET = 0.0137;

  /** The share by which a run is moved off what is unstable. */
  private static final double PUSH = 1e-4;

  private final Subject subject;
  private final Drive drive;
  private final Chase chase;
  private final Rest rest;
  private final Cycles cycles;
  private final Wandering wandering;
  private final Growth growth;
  private final Outset outset;

  private Pursuit(Subject subject, Flight flight) {
    this.subject = subject;
    drive = subject.drive;
    chase = new Chase(subject, flight);
    rest = new Rest(chase);
    cycles = new Cycles(chase, rest);
    wandering = new Wandering(chase);
    growth = new Growth(chase);
    outset = new Outset(subject);
  }

  /** The fate from the model's start. */
  static Fate of(Subject subject) {
    Pursuit pursuit = new Pursuit(subject, subject.launch());
    if (pursuit.rest.startsOnUnstableEquilibrium()) {
      return bothWays(subject, subject::launch, "starts on an unstable equilibrium");
    }
    Fate fate = pursuit.follow();
    if (pursuit.chase.poised != null) {
      return bothWays(subject, pursuit.chase::fork, "stays on an unstable " + pursuit.chase.poised);
    }
    return pursuit.outset.hasLeft(fate)
        ? bothWays(subject, subject::launch, "starts on an unstable orbit")
        : fate;
  }

  private static Fate bothWays(Subject subject, Supplier<Flight> forks, String what) {
    Fate up = pushed(subject, forks.get(), PUSH);
    Fate down = pushed(subject, forks.get(), -PUSH);
    String story = "The run " + what;
    if (up.regime() != down.regime()) {
      return Fate.failed(
          story
              + ". With slightly larger numbers the regime is "
              + up.regime().word()
              + ", and with smaller ones "
              + down.regime().word()
              + ".");
    }
    double room = 0.02 * Math.max(Math.abs(up.min()), Math.abs(up.max()));
    boolean differs = Math.abs(up.min() - down.min()) + Math.abs(up.max() - down.max()) > 2 * room;
    return up.noting(
        story
            + ", so this is what follows a slight disturbance."
            + (differs
                ? " The opposite one gives the same regime, with a mean of "
                    + Numbers.brief(down.mean(), 5)
                    + "."
                : ""));
  }

  private static Fate pushed(Subject subject, Flight flight, double share) {
    double[] factors = new double[subject.view.parts()];
    Arrays.setAll(factors, part -> 1 + share * Divergence.uneven(part));
    flight.scale(factors);
    return new Pursuit(subject, flight).follow();
  }

  private Fate follow() {
    try {
      return search();
    } catch (RunFailedException failure) {
      return Fate.unbounded(Double.NaN).noting(failure.blowUp().orElseThrow(() -> failure));
    }
  }

  private Fate search() {
    double allowed = subject.inquiry.patience();
    while (chase.time() < drive.quiet()) {
      Trace trace = chase.fly(drive.quiet(), allowed);
      chase.diary.see(trace);
      outset.spoil();
      if (trace.steps() == 0 || subject.vast(trace) >= 0) {
        break;
      }
    }
    if (chase.spent() >= allowed) {
      return Fate.failed(
          chase.byNow()
              + " the allowed work is spent, and the forcing changes up to time "
              + Numbers.brief(drive.quiet(), 5)
              + ". Raise the patience.");
    }
    double length = firstLength();
    double to = chase.time() + length + (drive.isPeriodic() ? OFFSET * drive.period() : 0);
    Window window = null;
    for (int round = 1; ; round++) {
      Trace trace = next(to, round);
      if (trace.steps() == 0) {
        return window == null ? Fate.failed("The run cannot go on.") : lastWord(window);
      }
      window = new Window(trace, drive);
      if (growth.takesBack(window)) {
        to = chase.time() + length;
        continue;
      }
      chase.diary.add(window);
      outset.see(trace);
      chase.last =
          round >= MOST_WINDOWS
              || chase.spent() > (drive.kind() == Drive.Kind.ERRATIC ? 0.05 : 0.6) * allowed;
      Fate fate = judge(window, round);
      if (fate != null || chase.poised != null) {
        return fate == null ? undecided(window) : fate;
      }
      if (growth.hasHastenedDecline()) {
        length = Math.max(firstLength(), drive.whole(length / 4));
      } else if (chase.last) {
        return undecided(window);
      } else if (round > 1 && !subject.isFull(trace, 2)) {
        length *= 2;
      } else if (subject.isFull(trace, 1)) {
        length = drive.whole(window.length());
      }
      to = chase.time() + length;
    }
  }

  /** The next window. It is empty if the time has grown so large that fast parts are lost in it. */
  private Trace next(double to, int round) {
    try {
      return chase.fly(to, chase.spent() + subject.inquiry.patience());
    } catch (RunFailedException failure) {
      if (round < AGED || failure.blowUp().isPresent()) {
        throw failure;
      }
      return new Trace(0);
    }
  }

  private Fate lastWord(Window window) {
    chase.last = true;
    try {
      Fate fate = rest.judge(window);
      return fate == null ? undecided(window) : fate;
    } catch (RunFailedException failure) {
      return outOfDigits();
    }
  }

  private Fate outOfDigits() {
    return Fate.failed(
        chase.byNow() + " no regime is certain, and times so large have too few digits to go on.");
  }

  /** A span that holds the model's memory and forcing, or else one that is quickly run. */
  private double firstLength() {
    double least = Math.max(2 * subject.memory, (drive.quiet() - subject.landmarks.start()) / 16);
    if (drive.isPeriodic()) {
      return 4 * drive.period() * Math.ceil(Math.max(1, least / drive.period() / 4));
    }
    if (least >= 1 || subject.memory > 0) {
      return least;
    }
    Flight pilot = chase.fork();
    double begin = pilot.time();
    try {
      subject.fly(pilot::advance, begin + 1, subject.budget.spent() + PILOT);
    } catch (RunFailedException ended) {
      // The run itself will tell of any fault.
      subject.pulse.run();
    }
    return Math.max(least, pilot.time() > begin ? pilot.time() - begin : 1);
  }

  private @Nullable Fate judge(Window window, int round) {
    try {
      return judge(window);
    } catch (RunFailedException failure) {
      if (round < AGED) {
        throw failure;
      }
      return outOfDigits();
    }
  }

  private @Nullable Fate judge(Window window) {
    Fate fate = growth.vast(window);
    fate = fate != null ? fate : rest.judge(window);
    if (fate == null && chase.poised == null && drive.kind() != Drive.Kind.ERRATIC) {
      Turns turns = Turns.of(chase, window);
      fate = cycles.judge(window, turns);
      fate = fate != null ? fate : wandering.judge(window, turns);
      fate = fate != null ? fate : growth.slow(window);
    }
    return fate;
  }

  private Fate undecided(Window window) {
    String reason =
        drive.kind() == Drive.Kind.ERRATIC
            ? erratic()
            : chase.poised != null
                ? "The run stays on an unstable " + chase.poised + "."
                : wandering.reason(window);
    Fate end = new Readout(chase, window).throughout(Regime.UNDECIDED, wandering.exponent());
    return end.noting(reason + " The numbers are those of the end of the run.");
  }

  private String erratic() {
    double given = subject.inquiry.forcingPeriod();
    return Double.isNaN(given)
        ? "The model depends on the time, and the text shows no period after which that repeats. If there is one, give it as the period of the forcing; a table must be extended by repetition."
        : "The model depends on the time, and that does not repeat after the period of "
            + Numbers.brief(given)
            + ".";
  }
}
