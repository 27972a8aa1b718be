package org.popdyn.engine.age;

import org.popdyn.engine.age.piecewise.Place;

/** What a population's ages are like, whoever has them: who survives, and what each counts for. */
public final class Lifeline {
  private final Vitals vitals;
  private final Mesh mesh;
  private final Place place;

  /** Keeps the place, which has the time and the unknowns that weights may read. */
  Lifeline(Vitals vitals, Mesh mesh, Place place) {
    this.vitals = vitals;
    this.mesh = mesh;
    this.place = place;
  }

  /** Infinite if the ages have no end. */
  public double lastAge() {
    return vitals.lastAge;
  }

  /** The baseline death rate, which depends on the age alone, integrated from birth. */
  public double hazard(double age) {
    return mesh.baseline.value(age);
  }

  /** The weight of an age in each of the integrals from which the totals are made. */
  public double[] weights(double age) {
    return place.read(vitals.weightCode, age, new double[vitals.weights.size()]);
  }
}
