package org.popdyn.engine.sweep.steps.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.orbit.Landmarks;
import org.popdyn.engine.trajectory.Start;

/** Reads a model's {@link Rhythm} from the places where the time enters its terms. */
final class Timing {
  private static final int LONGEST_TURN = 4096;
  private static final double LATEST = 1e7;

  private static final Set<Op> CLOCKS =
      Set.of(Op.SIN, Op.COS, Op.MOD, Op.LESS, Op.AT_MOST, Op.EQUAL, Op.MIN, Op.MAX, Op.TABLE);

  /** The fixed terms that decide the delays, and all that decide the rhythm or the agenda too. */
  final Set<Term> delays = new LinkedHashSet<>();

  final Set<Term> deciding = new LinkedHashSet<>();

  private final Needs needs;
  private final List<Event> events;

  /** The operations that make something other than a straight line of the time. */
  private final List<Term> clocks = new ArrayList<>();

  private boolean trend;

  Timing(Needs needs) {
    this.needs = needs;
    events = needs.events();
    Special special = needs.special();
    for (Term part : Term.inOrder(needs.all())) {
      if (part.op() == Op.PAST) {
        delays.add(part.argument(0));
      }
    }
    findClocks(needs.step());
    trend |= needs.acting().length() > special.equations.stageCount();
    deciding.addAll(delays);
    deciding.add(special.of(special.equations.start()));
    for (Event event : special.equations.events()) {
      event.times().forEach(time -> deciding.add(special.of(time)));
    }
    for (Term part : Term.inOrder(clocks, Term::isFixed)) {
      part.arguments().stream().filter(Term::isFixed).forEach(deciding::add);
    }
    deciding.removeIf(term -> term.op() == Op.CONSTANT);
  }

  private void findClocks(List<Term> roots) {
    Set<Term> lines = new HashSet<>();
    for (Term term : Term.inOrder(roots, part -> !part.usesTime())) {
      long straight = term.arguments().stream().filter(lines::contains).count();
      boolean plain = term.arguments().stream().allMatch(a -> a.isFixed() || lines.contains(a));
      boolean line =
          switch (term.op()) {
            case TIME, NEGATE, ADD, SUBTRACT -> plain;
            case MULTIPLY -> plain && straight == 1;
            case DIVIDE -> plain && term.argument(1).isFixed();
            default -> false;
          };
      if (line) {
        lines.add(term);
      } else if (plain
          && CLOCKS.contains(term.op())
          && (term.op() != Op.MOD || term.argument(1).isFixed())) {
        clocks.add(term);
      } else {
        trend |= straight > 0;
      }
    }
    trend |= roots.stream().anyMatch(lines::contains);
  }

  /** The rhythm at the point with these values of the axes, and so these equations. */
  Rhythm at(double[] values, Equations equations) {
    Reading reading = new Reading(values, Start.timeOf(equations));
    clocks.forEach(reading::add);
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    for (Event event : events) {
      List<Term> times = event.times();
      int periods = event.plainTrigger() instanceof Event.Every ? 1 : 0;
      times.stream().skip(periods).forEach(time -> reading.once(fixed.value(time)));
    }
    for (Landmarks.Pulse pulse : new Landmarks(equations).pulses()) {
      if (needs.keeps(pulse.event())) {
        reading.repeats(pulse.period());
        reading.irregular |= !pulse.even();
      }
    }
    return reading.rhythm();
  }

  private final class Reading {
    private final double[] values;
    private final double start;
    private double last;
    private double span = 1;
    private long turn = 1;
    private boolean irregular;
    private boolean drifts = trend;

    Reading(double[] values, double start) {
      this.values = values;
      this.start = start;
    }

    double value(Term term, double steps) {
      return Evaluator.at(start + steps, values).value(term);
    }

    double slope(Term line) {
      return (value(line, 0x1p20) - value(line, 0)) / 0x1p20;
    }

    void add(Term clock) {
      Term a = clock.argument(0);
      Term b = clock.argument(clock.op().arity() - 1);
      switch (clock.op()) {
        case SIN, COS -> repeats(2 * Math.PI / slope(a));
        case MOD -> repeats(value(b, 0) / slope(a));
        case TABLE -> table(clock.curve(), value(a, 0), slope(a));
        default -> {
          once(start + (value(b, 0) - value(a, 0)) / (slope(a) - slope(b)));
          drifts |= value(clock, Landmarks.NEVER) != value(clock, 2 * Landmarks.NEVER);
        }
      }
    }

    void once(double time) {
      last = time < Landmarks.NEVER ? Math.max(last, time - start) : last;
    }

    void repeats(double signed) {
      double period = Math.abs(signed);
      if (period < Landmarks.NEVER) {
        span = Math.max(span, period);
        long steps = turn;
        double most = Math.max(LONGEST_TURN, span + 1);
        while (steps <= most
            && Math.abs(steps - period * Math.rint(steps / period)) > 1e-11 * steps) {
          steps += turn;
        }
        irregular |= steps > most;
        turn = irregular ? 1 : steps;
      }
    }

    /** A table that repeats shows its period only in its values. */
    void table(Curve curve, double first, double slope) {
      if (!(slope > 0)) {
        drifts |= slope != 0;
        return;
      }
      if (!Double.isFinite(curve.nextKnot(Landmarks.NEVER))) {
        for (double knot = first; Double.isFinite(knot); knot = curve.nextKnot(knot)) {
          once(start + (knot - first) / slope);
        }
        return;
      }
      double[] seen = new double[4 * LONGEST_TURN];
      Arrays.setAll(seen, step -> curve.value(first + slope * step));
      double slack = 1e-9 * Vectors.largest(seen);
      for (int period = 1; period <= LONGEST_TURN; period++) {
        int step = seen.length - 1;
        while (step >= period && Math.abs(seen[step] - seen[step - period]) <= slack) {
          step--;
        }
        if (step < period + LONGEST_TURN) {
          once(start + step - period);
          repeats(period);
          return;
        }
      }
      irregular = true;
      span = Math.max(span, LONGEST_TURN);
    }

    Rhythm rhythm() {
      if (last > LATEST || span > LATEST / 100) {
        throw new RunFailedException(
            last > LATEST
                ? "The model still changes after 10 million steps, which is the limit of a sweep."
                : "The forcing has a period of more than 100,000 steps, which is the limit of a sweep.");
      }
      Rhythm.Kind kind =
          drifts ? Rhythm.Kind.TREND : irregular ? Rhythm.Kind.IRREGULAR : Rhythm.Kind.REGULAR;
      int steps = kind == Rhythm.Kind.REGULAR ? (int) turn : 1;
      return new Rhythm(
          kind, (int) Math.ceil(last) + 1, steps, (int) Math.max((double) turn, Math.ceil(span)));
    }
  }
}
