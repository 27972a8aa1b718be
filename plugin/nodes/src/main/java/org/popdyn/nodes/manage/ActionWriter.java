package org.popdyn.nodes.manage;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.nodes.port.ModelSpec;

/** Writes actions as text for one kind of model. */
interface ActionWriter {
  /**
   * The text for these actions, in order.
   *
   * @param counted whether the model gains running totals of what is taken and released
   */
  Addition write(ModelSpec model, List<Action> actions, boolean counted);

  /** The writer for a kind of model. A kind that has none is refused. */
  static ActionWriter of(ModelKind kind) {
    return switch (kind) {
      case DIFFERENTIAL -> DifferentialActions::write;
      case MATRIX, MAP ->
          throw new BadInputException(
              "The model is "
                  + kind.phrase()
                  + ", and management actions can be added only to differential equations. Write the harvest or release into the model's own rates.");
    };
  }
}
