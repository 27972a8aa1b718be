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
   * The step that goes with the balance of a model with one member, or of seasons.
   *
   * @param time at which the forcing is frozen; without one, an output that needs it is NaN
   */
  public static StepMap frozen(Model model, OptionalDouble time) {
    if (model.typical() instanceof MatrixMember) {
      return new NumericSteps(model);
    }
    Equations equations = model.equations();
    TimeDependence dependence = new TimeDependence(equations, List.of());
    return new TextSteps(equations, Rates.of(equations, time).frozen(equations, time, dependence));
  }

  /**
   * That of checked text, with its forcing. Events that come in every step are part of it; others
   * are left out, with a warning.
   */
  public static StepMap of(Equations equations, Monitor monitor) {
    Rates rates = Rates.of(equations, OptionalDouble.empty());
    rates.warnOfEvents(equations, monitor);
    return new TextSteps(equations, rates);
  }
}
