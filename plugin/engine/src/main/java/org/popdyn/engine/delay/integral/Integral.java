package org.popdyn.engine.delay.integral;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Op;

/** One integral during one run. */
final class Integral {
  /**
   * In a narrower window the nodes would underflow onto its ends, where a kernel may be infinite.
   */
  private static final double EMPTY = 1e-300;

  private final Plan plan;
  private final Reader reader;
  private final Formula present;
  private final double[] registers;
  private final Quadrature[] parts;
  private final Span window = new Span();

  /** The share of the last value that a singularity left uncertain, and where that lies. */
  double lost;

  double lostTime;

  /** By how much the last value may waver. */
  double noise;

  Integral(Plan plan, Reader reader, double tolerance) {
    this.plan = plan;
    this.reader = reader;
    present = plan.present.copy();
    registers = new double[plan.registerCount];
    parts = plan.parts.stream().map(part -> bind(part, tolerance)).toArray(Quadrature[]::new);
  }

  double value(double from, double to, double time, double[] state) {
    lost = 0;
    noise = 0;
    if (!Double.isFinite(to - from)) {
      return Double.NaN;
    }
    present.evaluate(time, state, reader, registers);
    double shift = registers[0];
    double fromTime = plan.countsBack ? shift - from : shift + from;
    double toTime = plan.countsBack ? shift - to : shift + to;
    double fromAge = age(0, from, time);
    double toAge = age(1, to, time);
    if (!Double.isFinite(shift) || Math.abs(to - from) + Math.abs(toAge - fromAge) < EMPTY) {
      return 0 * shift;
    }
    window.set(
        Math.min(fromTime, toTime),
        Math.max(fromTime, toTime),
        Math.max(fromAge, toAge),
        Math.min(fromAge, toAge));
    double value = 0;
    for (Quadrature part : parts) {
      value += part.over(window, time);
      noise += part.noise;
      if (part.lost > lost * part.size) {
        lost = part.lost / part.size;
        lostTime = part.lostTime;
      }
    }
    boolean forwards = from == to ? fromAge > toAge : from < to;
    return forwards ? value : -value;
  }

  private double age(int limit, double value, double time) {
    double fixed = plan.fixedAges[limit];
    return Double.isNaN(fixed) ? (plan.countsBack ? value : time - value) : fixed;
  }

  private Quadrature bind(Plan.Part part, double tolerance) {
    Factor source = new Factor(part.source(), reader, registers);
    boolean readsStates = Registers.holds(part.source().term(), term -> term.op() == Op.PAST_AT);
    Blocks blocks =
        part.lasting()
            ? new Blocks(reader, source, bind(part.survivalUntil()), readsStates, tolerance)
            : null;
    Estimator estimator = new Estimator(bind(part.kernel()), source, bind(part.survival()), blocks);
    return new Quadrature(reader, estimator, tolerance, span -> {});
  }

  private @Nullable Factor bind(@Nullable Code code) {
    return code == null ? null : new Factor(code, reader, registers);
  }
}
