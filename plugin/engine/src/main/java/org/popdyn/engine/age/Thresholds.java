package org.popdyn.engine.age;

import java.util.List;
import org.popdyn.engine.age.piecewise.Bisection;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * The switches on sizes and states. Each is held on one side through a step, which is then cut
 * where the first would have flipped.
 */
final class Thresholds {
  private static final int SAMPLES_PER_NODE = 3;
  private static final int NARROWINGS = 40;

  /**
   * The unknowns as the last step left them. The next sums the moments anew, and that small
   * difference must not take a switch back across its threshold.
   */
  final double[] carried;

  private final Step step;
  private final Place place;
  private final List<Term> switches;
  private final Formula sideCode;
  private final Formula marginCode;
  private final double[] sides;

  /** For each sample, and one beyond each end, how far each switch is from its threshold. */
  private final double[][] margins;

  private final double[] margin;

  Thresholds(AgeSystem system, Step step) {
    this.step = step;
    place = step.place;
    switches = system.switches;
    carried = new double[system.unknowns()];
    Terms terms = system.terms;
    sideCode = system.compile(switches.stream().map(each -> Switches.side(each, terms)).toList());
    marginCode = system.compile(switches.stream().map(each -> marginOf(each, terms)).toList());
    sides = new double[switches.size()];
    margin = new double[switches.size()];
    margins = new double[SAMPLES_PER_NODE * step.nodes.size() + 3][switches.size()];
  }

  /** Positive where the side is 1; NaN for a switch with many thresholds. */
  private static Term marginOf(Term term, Terms terms) {
    return switch (term.op()) {
      case LESS, AT_MOST, MIN, MAX -> terms.apply(Op.SUBTRACT, term.argument(1), term.argument(0));
      case ABS -> terms.apply(Op.NEGATE, term.argument(0));
      default -> terms.constant(Double.NaN);
    };
  }

  boolean exist() {
    return sides.length > 0;
  }

  /** Holds each switch on the side where the carried values put it. */
  void hold() {
    System.arraycopy(carried, 0, place.state, 0, carried.length);
    place.time = step.timeAt(0);
    place.held[AgeSystem.HOLDING] = 0;
    place.read(sideCode, 0, sides);
    System.arraycopy(sides, 0, place.held, AgeSystem.HOLDING + 1, sides.length);
    place.held[AgeSystem.HOLDING] = 1;
  }

  /** The share of the solved step at which the first switch flips; above 1 if none does. */
  double firstFlip() {
    if (!exist()) {
      return Double.POSITIVE_INFINITY;
    }
    double holding = place.held[AgeSystem.HOLDING];
    place.held[AgeSystem.HOLDING] = 0;
    int count = margins.length - 3;
    for (int j = 0; j < margins.length; j++) {
      standAt((j - 1.0) / count);
      place.read(marginCode, 0, margins[j]);
    }
    double flipped = Double.POSITIVE_INFINITY;
    for (int j = 0; j <= count && flipped > 1; j++) {
      flipped =
          Math.min(graze(j, count), j > 0 && hasFlipped(1.0 * j / count) ? 1.0 * j / count : 2);
    }
    if (flipped <= 1) {
      double before = Math.max(0, Math.ceil(flipped * count - 1 - 1e-9)) / count;
      flipped = Bisection.firstChange(before, flipped, this::hasFlipped);
    }
    place.held[AgeSystem.HOLDING] = holding;
    return flipped;
  }

  /** Carries the values at a share of the step over to the next. */
  void carry(double share) {
    standAt(share);
    System.arraycopy(place.state, 0, carried, 0, carried.length);
  }

  /** A share near a sample at which a switch has flipped only to flip back; above 1 if none. */
  private double graze(int sample, int count) {
    double found = 2;
    for (int i = 0; i < sides.length; i++) {
      double sign = place.held[AgeSystem.HOLDING + 1 + i] == 0 ? -1 : 1;
      double here = sign * margins[sample + 1][i];
      double early = sign * margins[sample][i] - here;
      double late = sign * margins[sample + 2][i] - here;
      if (early > 0 && late > 0 && here < early + late) {
        double from = Math.max(0, sample - 1.0) / count;
        double nearest = nearest(i, sign, from, Math.min(count, sample + 1.0) / count);
        found = hasFlipped(nearest) ? Math.min(found, nearest) : found;
      }
    }
    return found;
  }

  private double nearest(int index, double sign, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < NARROWINGS; i++) {
      double third = (high - low) / 3;
      standAt(low + third);
      double early = sign * place.read(marginCode, 0, margin)[index];
      standAt(high - third);
      if (early < sign * place.read(marginCode, 0, margin)[index]) {
        high -= third;
      } else {
        low += third;
      }
    }
    return (low + high) / 2;
  }

  private boolean hasFlipped(double share) {
    standAt(share);
    place.read(sideCode, 0, sides);
    for (int i = 0; i < sides.length; i++) {
      if (Double.compare(sides[i] + 0.0, place.held[AgeSystem.HOLDING + 1 + i] + 0.0) != 0) {
        return true;
      }
    }
    return false;
  }

  private void standAt(double share) {
    step.standAt(share);
    for (int u = 0; u < carried.length; u++) {
      place.state[u] += (carried[u] - step.values[u][0]) * (1 - share);
    }
  }
}
