package org.popdyn.engine.evaluate;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;

/** Guesses how large a state gets, so that a curve over it shows the start and the equilibria. */
final class Reach {
  private static final int PER_DECADE = 10;
  private static final int FIRST_DECADE = -9;
  private static final int LAST_DECADE = 12;

  /** A rate that keeps changing its sign says nothing more about the scale. */
  private static final int MOST_TURNS = 3;

  private Reach() {}

  /**
   * The largest of the starting value, the sizes at which growth turns into decline, and the next
   * values below those; 0 if none can be told.
   */
  static double of(
      Reading reading,
      Varied varied,
      OptionalDouble time,
      Map<String, Double> held,
      Monitor monitor) {
    Equations equations = reading.equations();
    int state = equations.stateNames().indexOf(varied.name());
    Section section = new Section(reading, varied, time, held);
    double[] result = new double[1];
    new Functions(equations, List.of(section.of(equations.states().get(state).initial())), monitor)
        .evaluate(0, result);
    double reach = Double.isFinite(result[0]) ? Math.abs(result[0]) : 0;
    Term update;
    try {
      update = section.of(section.update(state));
    } catch (BadInputException lacksWhatTheExpressionsMayNotNeed) {
      return reach;
    }
    Functions function = new Functions(equations, List.of(update), monitor);
    boolean steps = equations.kind().movesInSteps();
    double highest = 0;
    boolean growing = false;
    int turns = 0;
    for (int i = FIRST_DECADE * PER_DECADE;
        i <= LAST_DECADE * PER_DECADE && turns < MOST_TURNS;
        i++) {
      monitor.progress(0);
      double size = Math.pow(10, (double) i / PER_DECADE);
      try {
        function.evaluate(size, result);
      } catch (RunFailedException tooHardAtThisSize) {
        break;
      }
      double growth = steps ? result[0] - size : result[0];
      if (growth > 0) {
        growing = true;
        highest = steps && Double.isFinite(growth) ? Math.max(highest, result[0]) : highest;
      } else if (growth < 0 && growing) {
        growing = false;
        turns++;
        reach = Math.max(reach, Math.max(size, highest));
      }
    }
    return reach;
  }
}
