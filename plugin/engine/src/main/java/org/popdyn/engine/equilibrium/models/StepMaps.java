package org.popdyn.engine.equilibrium.models;

import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.equilibrium.StepMap;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;

/** Makes the step of a map or a matrix model. */
public final class StepMaps {
  private StepMaps() {}

  /**
   * That of a model with one member, or of seasons. Events that come in every step are part of it;
   * others are left out, with a warning.
   *
   * @param time at which the forcing is frozen; without one it is kept
   */
  public static StepMap of(Model model, OptionalDouble time, Monitor monitor) {
    if (model.typical() instanceof MatrixMember) {
      return new NumericSteps(model);
    }
    return of(model.equations(), time, monitor);
  }

  /** The same for checked text. */
  public static StepMap of(Equations equations, OptionalDouble time, Monitor monitor) {
    Rates rates = Rates.of(equations, time);
    rates.warnOfEvents(equations, monitor);
    return new TextSteps(
        equations,
        time.isEmpty()
            ? rates
            : rates.frozen(equations, time, new TimeDependence(equations, List.of())));
  }
}
