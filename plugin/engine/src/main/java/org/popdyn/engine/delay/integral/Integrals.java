package org.popdyn.engine.delay.integral;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.term.Term;

/**
 * Evaluates a model's integrals during one run, on one thread.
 *
 * <p>The estimated error of a value is at most a tenth of the tolerance times the integral of the
 * integrand's size, or else is rounding. The work grows with the logarithm of the number of steps
 * in the window if the integrand is a sum of kernels times functions of the past, and otherwise
 * with that number. A value is NaN if the integrand is undefined or the integral diverges.
 */
public final class Integrals {
  /** An integral is held to this share of the tolerance of whatever uses it. */
  private static final double TIGHTER = 0.1;

  /** Estimates of the error are mostly rounding below this. The errors themselves are smaller. */
  private static final double TIGHTEST = 5e-14;

  /** An integral of which a singularity hides more than this share is taken to have no value. */
  private static final double DIVERGENT = 1e-3;

  final Reader reader;

  private final Plans plans;
  private final double tolerance;
  private final Monitor monitor;
  private final Map<Term, Integral> integrals = new HashMap<>();
  private int depth;
  private final BitSet nudged = new BitSet(Limits.NESTING);
  private boolean warnedOfError;
  private boolean warnedOfDivergence;

  /**
   * Integrals over a solution. For those in starting values and histories, which read no state, the
   * solution has no steps.
   */
  public Integrals(Plans plans, Solution solution, double tolerance, Monitor monitor) {
    this.plans = plans;
    this.tolerance = tolerance;
    this.monitor = monitor;
    reader = new Reader(plans.equations, solution, tolerance, this);
  }

  /** The value of an integral without free variables, at this time and present state. */
  public double value(Term integral, double from, double to, double time, double[] state) {
    if (depth == 0) {
      reader.begin(time);
    }
    depth++;
    try {
      Integral running = find(integral);
      double value = running.value(from, to, time, state);
      // Unequal nudges do not cancel in the difference of two like integrals.
      value += nudged.get(depth - 1) ? (1 + integral.index() % 3) * running.noise : 0;
      return running.lost > Math.max(tolerance, TIGHTEST) ? doubt(running, value, time) : value;
    } finally {
      depth--;
    }
  }

  /**
   * Has values moved by as much as they may waver from call to call, or no longer. What that does
   * to a term is its noise, which no shorter step or span removes.
   */
  public void nudge(boolean on) {
    nudged.set(depth, on);
  }

  /** How often integrands, their factors or bounds on them have been evaluated. */
  public long evaluations() {
    return reader.work();
  }

  private Integral find(Term integral) {
    Integral running = integrals.get(integral);
    if (running == null) {
      double own = Math.max(tolerance * Math.pow(TIGHTER, depth), TIGHTEST);
      running = new Integral(plans.of(integral), reader, own);
      integrals.put(integral, running);
    }
    return running;
  }

  private double doubt(Integral integral, double value, double time) {
    boolean diverges = integral.lost > DIVERGENT;
    // A pole within the step being tried may be gone from the next try.
    boolean certain = integral.lostTime <= reader.settledUntil() || integral.lostTime >= time;
    if (certain && !(diverges ? warnedOfDivergence : warnedOfError)) {
      warnedOfDivergence |= diverges;
      warnedOfError |= !diverges;
      monitor.warn(
          reader.subject(time)
              + (diverges
                  ? " has no value, because its expression grows without bound within its window. Look for a division by zero."
                  : " cannot meet the tolerance, because its expression grows without bound within its window. It may have only "
                      + (int) -Math.log10(integral.lost)
                      + " right digits."));
    }
    return diverges ? Double.NaN : value;
  }
}
