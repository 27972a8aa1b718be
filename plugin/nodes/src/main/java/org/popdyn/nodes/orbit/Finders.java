package org.popdyn.nodes.orbit;

import org.popdyn.engine.ModelKind;
import org.popdyn.engine.orbit.OrbitFinder;
import org.popdyn.engine.orbit.age.AgeOrbits;
import org.popdyn.engine.orbit.delay.DelayOrbits;
import org.popdyn.engine.orbit.steps.StepOrbits;

/** The finder of orbits for each kind of model. */
final class Finders {
  private Finders() {}

  static OrbitFinder of(ModelKind kind) {
    return switch (kind) {
      case MATRIX, MAP -> new StepOrbits();
      case DIFFERENTIAL -> new DelayOrbits();
      case AGE -> new AgeOrbits();
    };
  }
}
