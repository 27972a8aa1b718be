package org.popdyn.nodes.orbit;

import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.orbit.OrbitFinder;

/** The finder of orbits for each kind of model. */
final class Finders {
  private Finders() {}

  static OrbitFinder of(ModelKind kind) {
    switch (kind) {
      case MATRIX, MAP, DIFFERENTIAL -> throw unsupported(kind);

      case AGE -> throw unsupported(kind);
    }
    throw unsupported(kind);
  }

  private static BadInputException unsupported(ModelKind kind) {
    return new BadInputException("Periodic Orbit does not take " + kind.phrase() + ".");
  }
}
