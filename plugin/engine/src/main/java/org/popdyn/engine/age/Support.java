package org.popdyn.engine.age;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.age.piecewise.Basis;
import org.popdyn.engine.age.piecewise.Fit;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * The age beyond which a starting density or a release adds nothing to any total. It is sought in
 * blocks of ages, each twice as wide as the last.
 */
final class Support {
  private static final double FIRST = 0x1p-10;
  private static final double OLDEST = 0x1p44;

  /** A tail that falls as a power of the age may still hold this share at the oldest age. */
  private static final double TOLERABLE = 1e-11;

  private static final Basis NODES = Basis.gauss(8);

  private final Vitals vitals;
  private final Place place;
  private final Term added;
  private final Formula code;
  private final Scan scan;
  private final double[] result = new double[1];
  private final double[] weights;

  /** {@code density} may read densities, which count as 0. */
  Support(AgeSystem system, Cohorts cohorts, Term density) {
    vitals = cohorts.vitals;
    place = cohorts.step.place;
    added =
        system.terms.substitute(
            density,
            input ->
                input.op() == Op.VARIABLE && input.index() != AgeStructure.AGE
                    ? system.terms.constant(0)
                    : input);
    code = system.compile(List.of(added));
    scan = Scan.overAge(List.of(added), place);
    weights = new double[vitals.weights.size()];
  }

  /** That age, for the time and the state of the place. */
  double end(String subject) {
    double last = Math.min(vitals.lastAge, OLDEST);
    double[] sums = new double[weights.length];
    double end = 0;
    boolean matters = false;
    for (double from = 0; from < last && !isEmpty(from, last); ) {
      double to = Math.min(last, Math.max(FIRST, 2 * from));
      double[] masses = masses(from, to);
      // Far out a formula may overflow to 0 times infinity, which is no fault.
      boolean counts = Double.isNaN(masses[0]) && end == from;
      matters = false;
      for (int m = 0; m < sums.length && !Double.isNaN(masses[0]); m++) {
        sums[m] += masses[m];
        counts |= masses[m] > Accuracy.FAINT * sums[m];
        matters |= masses[m] > TOLERABLE * sums[m];
      }
      end = counts ? to : end;
      if (counts && Double.isNaN(masses[0])) {
        return end;
      }
      from = to;
    }
    if (matters && end >= OLDEST) {
      throw new BadInputException(
          subject
              + " does not fall off with age, so the population or one of its sizes would be infinite. Give it a window, as in: from age 0 to 10, or end the ages, as in: population "
              + Spelling.of(vitals.name)
              + " to age 15");
    }
    return end;
  }

  private boolean isEmpty(double from, double to) {
    scan.cover(from, to);
    return scan.of(added).mostSize() == 0;
  }

  /** Roughly what a block adds to each moment. The first is NaN if the density is undefined. */
  private double[] masses(double from, double to) {
    double[] masses = new double[weights.length];
    double first = from + Fit.inset(from, to);
    double last = to - Fit.inset(from, to);
    for (int i = 0; i < NODES.size(); i++) {
      sample(first + (last - first) * NODES.node(i), to - from, masses);
    }
    sample(first, (to - from) * 1e-6, masses);
    sample(last, to - from, masses);
    double peak = scan.hiddenPeak(first, last, NODES);
    if (!Double.isNaN(peak)) {
      sample(peak, to - from, masses);
    }
    return masses;
  }

  private void sample(double age, double width, double[] masses) {
    double mass = Math.abs(place.read(code, age, result)[0]) * width;
    masses[0] = Double.isFinite(mass) ? Math.max(masses[0], mass) : Double.NaN;
    place.read(vitals.weightCode, age, weights);
    for (int m = 1; m < weights.length; m++) {
      double own = Math.min(mass * Math.abs(weights[m]), 1e300);
      masses[m] = own > masses[m] ? own : masses[m];
    }
  }
}
