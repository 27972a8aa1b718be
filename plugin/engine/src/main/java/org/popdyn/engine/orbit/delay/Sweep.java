package org.popdyn.engine.orbit.delay;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.orbit.Unresolved;

/**
 * One integral over a profile, by Gauss rules between the joints of the pieces that it reads. It
 * goes from the present backwards, so that a window without an end stops where it has faded.
 */
final class Sweep {
  private static final double ROUGH = 1e-9;
  private static final int DEEPEST = 24;
  private static final int MOST_RULES = 100_000;

  /** Only a window of more periods than this is cut short. */
  private static final int LONG = 20;

  static final double FADED = 1e-13;

  private final Reader reader;
  private final Term integral;
  private final Code body;
  private final double[] values = new double[GaussRule.SIZE];
  private final double[] result = new double[1];
  private double sum;
  private double mass;
  private int rules;

  Sweep(Reader reader, Term integral, Code body) {
    this.reader = reader;
    this.integral = integral;
    this.body = body;
  }

  /** The integral. A visitor is given the weight of each node, with the variable set to it. */
  double visit(double from, double to, @Nullable DoubleConsumer visitor) {
    if (!Double.isFinite(to - from)) {
      return Double.NaN;
    }
    boolean back = distance(to) < distance(from);
    double at = back ? to : from;
    double end = back ? from : to;
    double way = Math.signum(end - at);
    double sign = back ? -1 : 1;
    double period = reader.profile.period;
    double stride = period / 8;
    double marked = at;
    double massThen = 0;
    while (at != end && !Double.isNaN(sum)) {
      double length = Math.max(4 * Math.ulp(at), Math.min(stride, toJoint(at, way)));
      double next = length * (1 + 1e-9) >= Math.abs(end - at) ? end : at + way * length;
      cover(at, next, sign, 0, visitor);
      stride = Math.max(stride, 2 * length);
      at = next;
      if (Math.abs(at - marked) >= period) {
        boolean faded = mass > 0 ? mass - massThen < FADED * mass : rules > MOST_RULES / 50;
        if (faded && Math.abs(to - from) > LONG * period) {
          reader.truncated = true;
          break;
        }
        marked = at;
        massThen = mass;
      }
    }
    return sum;
  }

  /** How far a limit is from the present, whether the variable is a time or a lag. */
  private double distance(double limit) {
    body.derived();
    if (body.readingTimes().isEmpty()) {
      return Math.min(Math.abs(limit), Math.abs(limit - reader.time));
    }
    double reach = reader.reach;
    reader.setVariable(integral, limit);
    double when = Math.abs(limit) > 1e12 ? limit : reader.derived(body)[body.readingTimes().get(0)];
    reader.reach = reach;
    return Math.abs(when - reader.time);
  }

  /** How far the variable can move before a reading passes into another piece. */
  private double toJoint(double at, double way) {
    double nearest = Double.POSITIVE_INFINITY;
    reader.setVariable(integral, at);
    double[] results = body.readingTimes().isEmpty() ? result : reader.derived(body);
    Profile profile = reader.cuts == null ? reader.profile : reader.cuts;
    for (int reading : body.readingTimes()) {
      for (Code.Partial partial : body.partials(reading)) {
        double speed = way * results[partial.slot()] / profile.period;
        if (Reader.isIn(partial, integral) && Math.abs(speed) > 0) {
          double phase = (results[reading] - profile.origin) / profile.period;
          int piece = profile.pieceAt(phase + Math.signum(speed) * 8 * profile.blur());
          double gap = (profile.begin(speed > 0 ? piece + 1 : piece) - phase) / speed;
          nearest = gap > 0 ? Math.min(nearest, gap) : nearest;
        }
      }
    }
    return nearest;
  }

  private void cover(
      double from, double to, double sign, int depth, @Nullable DoubleConsumer visitor) {
    if (++rules > MOST_RULES) {
      throw new Unresolved("an integral reaches back over too many periods");
    }
    reader.pulse.run();
    double own = 0;
    double size = 0;
    for (int i = 0; i < GaussRule.SIZE; i++) {
      reader.setVariable(integral, from + (to - from) * GaussRule.node(i));
      reader.evaluate(body, result);
      values[i] = result[0];
      own += GaussRule.weight(i) * result[0];
      size += GaussRule.weight(i) * Math.abs(result[0]);
    }
    double width = Math.abs(to - from);
    if (depth < DEEPEST && GaussRule.roughness(values) * width > ROUGH * (mass + size * width)) {
      cover(from, (from + to) / 2, sign, depth + 1, visitor);
      cover((from + to) / 2, to, sign, depth + 1, visitor);
      return;
    }
    sum += sign * (to - from) * own;
    mass += width * size;
    for (int i = 0; visitor != null && i < GaussRule.SIZE; i++) {
      reader.setVariable(integral, from + (to - from) * GaussRule.node(i));
      visitor.accept(sign * (to - from) * GaussRule.weight(i));
    }
  }
}
