package org.popdyn.nodes.builder;

import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.delay.DelaySolver;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.biology.AgeClass;
import org.popdyn.nodes.biology.Nesting;

/**
 * Compares given starting numbers with the survivors of past births. Only those survivors ever age
 * out of a class, so a difference stays in it and fades at the class's death rate.
 */
final class StartCheck {
  /** Numbers that were copied to three digits still count as consistent. */
  private static final double TOLERANCE = 0.01;

  private StartCheck() {}

  static void warn(Nesting model, List<ClassRow> rows, Timeline time, Monitor monitor) {
    if (model.consistent() && rows.stream().allMatch(row -> row.numbers().isEmpty())) {
      return;
    }
    Equations equations = time.model(model.withConsistentStart(false).text()).equations();
    double[] history = new Start(equations).initialValues();
    double[] consistent = new double[history.length];
    // The survivors may be integrals, which only the solver computes.
    DelaySolver.solve(
        time.model(model.withConsistentStart(true).text()).equations(),
        OutputTimes.of(time.start()),
        1e-8,
        (when, states, outputs) -> System.arraycopy(states, 0, consistent, 0, consistent.length),
        monitor);
    int count = 0;
    int worst = -1;
    double most = 0;
    for (int state = 0; state < consistent.length; state++) {
      ClassRow row = rows.get(state / AgeClass.GROUPS.size());
      double given = history[state];
      double gap = Math.abs(given - consistent[state]);
      boolean compared = !model.consistent() || !row.numbers().isEmpty();
      if (compared && gap > TOLERANCE * Math.max(given, consistent[state])) {
        count++;
        worst = gap > most ? state : worst;
        most = Math.max(most, gap);
      }
    }
    if (count > 0) {
      double given = history[worst];
      monitor.warn(
          "The starting numbers are inconsistent with past births: "
              + Names.quote(equations.stateNames().get(worst))
              + " is given as "
              + Numbers.brief(given)
              + ", but the survivors of those births are "
              + Numbers.brief(consistent[worst])
              + (count > 1 ? ", and " + (count - 1) + " more differ. " : ". ")
              + (model.consistent()
                  ? "The model starts from the survivors, and takes the given numbers as its history."
                  : consequence(
                      given > consistent[worst], rows.get(worst / AgeClass.GROUPS.size()))));
    }
  }

  private static String consequence(boolean surplus, ClassRow row) {
    return "The "
        + (surplus ? "surplus" : "deficit")
        + " never ages out of its class, and "
        + (row.death() == 0
            ? "never fades"
            : "takes " + Numbers.brief(Math.ceil(Math.log(2) / row.death())) + " years to halve")
        + ". A deficit can make a class negative. To avoid both, start from the survivors ("
        + Names.quote(NestingSettings.INIT.label())
        + ").";
  }
}
