package org.popdyn.engine.age;

import java.util.Arrays;
import org.popdyn.engine.age.piecewise.Basis;

/**
 * The death rate beyond the baseline, integrated along a cohort's path through a step. Each
 * pressure is a polynomial in time, so the path gives a weight for each of its coefficients.
 */
final class Hazard {
  /** The polynomials of the pressures, one after another. */
  final double[] pressures;

  /** The rate that all ages share, integrated from the start of the step. */
  final double[] shared;

  private final Vitals vitals;
  private final Step step;
  private final Tangles tangles;
  private final Basis rule;
  private final double[] exposures;
  private final double[] rest;
  private final double[] scratch;

  Hazard(Vitals vitals, Step step, Tangles tangles) {
    this.vitals = vitals;
    this.step = step;
    this.tangles = tangles;
    int size = step.nodes.size();
    rule = Basis.gauss(size / 2 + 2);
    exposures = new double[vitals.exposures.size()];
    rest = new double[vitals.tangledDeaths.size()];
    pressures = new double[exposures.length * size];
    scratch = new double[pressures.length];
    shared = new double[size + 1];
  }

  boolean isTangled() {
    return rest.length > 0;
  }

  /** The share of any cohort that the shared rate leaves after so long. */
  double sharedSurvival(double elapsed) {
    return elapsed == 0 ? 1 : Math.exp(-Basis.valueOf(shared, elapsed / step.length));
  }

  /** All but the shared hazard of the cohort that has an age after so much of the step. */
  double of(Mesh mesh, double[] smoothCuts, double age, double elapsed) {
    weigh(mesh, age, elapsed, scratch, 0);
    return apply(scratch, 0) + tangled(smoothCuts, age, elapsed);
  }

  /** The hazard of the pressures on a path whose weights start at a place. */
  double apply(double[] weights, int first) {
    double sum = 0;
    for (int i = 0; i < pressures.length; i++) {
      double weight = weights[first + i];
      // Those who are not exposed are not hurt by a pressure that is undefined.
      sum += weight == 0 ? 0 : weight * pressures[i];
    }
    return sum;
  }

  /** Writes the weights of that cohort's path. */
  void weigh(Mesh mesh, double age, double elapsed, double[] into, int first) {
    Arrays.fill(into, first, first + pressures.length, 0);
    double ageAtStart = age - elapsed;
    double from = Math.max(0, ageAtStart);
    double[] cuts = mesh.exposureCuts;
    for (int piece = Cuts.after(cuts, from); piece < cuts.length && from < age; piece++) {
      double to = Math.min(age, cuts[piece]);
      if (mesh.levels[piece].length > 0) {
        addLevel(mesh.levels[piece], from - ageAtStart, to - ageAtStart, into, first);
      } else {
        for (int i = 0; i < rule.size(); i++) {
          double reached = from + (to - from) * rule.node(i);
          step.place.read(vitals.exposureCode, reached, exposures);
          addPoint(reached - ageAtStart, (to - from) * rule.weight(i), into, first);
        }
      }
      from = to;
    }
  }

  /** The hazard of the pressures on a path along which the exposures are constant. */
  double ofLevel(double[] levels, double elapsed) {
    Arrays.fill(scratch, 0);
    addLevel(levels, 0, elapsed, scratch, 0);
    return apply(scratch, 0);
  }

  private void addPoint(double elapsed, double width, double[] into, int first) {
    int size = step.nodes.size();
    double x = 2 * elapsed / step.length - 1;
    for (int k = 0; k < exposures.length; k++) {
      double power = width * exposures[k];
      for (int r = first + k * size; r < first + (k + 1) * size; r++) {
        into[r] += power;
        power *= x;
      }
    }
  }

  private void addLevel(double[] levels, double from, double to, double[] into, int first) {
    int size = step.nodes.size();
    double x = 2 * from / step.length - 1;
    double y = 2 * to / step.length - 1;
    double power = 1;
    // The sum of all products of r factors x or y, so that a short path loses no digits.
    double products = 1;
    for (int r = 0; r < size; r++) {
      double integral = (to - from) * products / (r + 1);
      for (int k = 0; k < levels.length; k++) {
        into[first + k * size + r] += levels[k] * integral;
      }
      power *= x;
      products = products * y + power;
    }
  }

  /** The tangled hazard on that path. It moves the place. */
  double tangled(double[] smoothCuts, double age, double elapsed) {
    double ageAtStart = age - elapsed;
    double sum = 0;
    double from = Math.max(0, ageAtStart);
    while (isTangled() && from < age) {
      double to = tangles.nextEdge(ageAtStart, from, Cuts.next(smoothCuts, from, age, 0));
      for (int i = 0; i < rule.size(); i++) {
        double reached = from + (to - from) * rule.node(i);
        step.standAt((reached - ageAtStart) / step.length);
        for (double rate : step.place.read(vitals.tangledCode, reached, rest)) {
          sum += (to - from) * rule.weight(i) * rate;
        }
      }
      from = to;
    }
    return sum;
  }
}
