package org.popdyn.nodes.lifetable;

import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.SparseMatrix;

/** Finds the lambda that, assumed within the stages, is also the lambda of the whole matrix. */
final class AssumedLambda {
  private static final double LEAST = 1e-3;

  private AssumedLambda() {}

  static EquationMember set(EquationMember member, String parameter, Runnable pulse) {
    Equations equations = member.equations();
    double[] values = equations.parameterValues();
    int index = List.copyOf(member.parameters().keySet()).indexOf(parameter);
    double[] empty = new double[equations.seasons().size()];
    DoublePredicate tooLow =
        assumed -> {
          pulse.run();
          values[index] = assumed;
          SparseMatrix step = SeasonRates.of(equations, values, 0, empty).step();
          step.forEach((from, to, rate) -> requireFound(Double.isFinite(rate)));
          requireFound(assumed > LEAST);
          return Growth.of(step, pulse).lambda() > assumed;
        };
    double low = 1;
    while (!tooLow.test(low)) {
      low *= 0.8;
    }
    return member.withParameters(Map.of(parameter, SeasonRates.boundary(low, tooLow)));
  }

  private static void requireFound(boolean found) {
    if (!found) {
      throw new BadInputException(
          "The population dies out too fast to have stable ages within its stages. Set "
              + LifeTableSettings.mention(LifeTableSettings.DURATIONS)
              + " to 'cohort' or 'ages'.");
    }
  }
}
