package org.popdyn.engine.equilibrium.models;

import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.age.AgeBalance;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.trajectory.Start;

/** Makes the equilibrium condition of a model of any kind. */
public final class Balances {
  private Balances() {}

  /**
   * That of a model with one member, or of seasons. Events that come in every step are part of it;
   * others are left out, with a warning.
   *
   * @param time at which the forcing is frozen; a forced model is refused without one
   * @param varied the parameters that will be changed, and so may switch a forcing on
   */
  public static Balance of(Model model, OptionalDouble time, List<String> varied, Monitor monitor) {
    if (model.typical() instanceof MatrixMember) {
      return new NumericSteps(model);
    }
    return of(Totals.setAside(model.equations()), time, varied, monitor);
  }

  /** The same for model text, whose running totals have been set aside. */
  public static Balance of(
      Equations equations, OptionalDouble time, List<String> varied, Monitor monitor) {
    Rates rates = Rates.of(equations, time);
    TimeDependence dependence = new TimeDependence(equations, varied);
    if (time.isEmpty()
        && (TimeDependence.isForced(equations, varied)
            || rates.updates().stream().anyMatch(dependence::isForced))) {
      throw new BadInputException(
          "The model is forced: its rates change with the time, so it has no equilibrium of its own. Give the time at which to freeze them (time). If the forcing repeats, Periodic Orbit (periodic-orbit) finds the cycle that it drives, given its period.");
    }
    time.ifPresent(when -> requireInputs(equations, when));
    time.ifPresent(when -> warnOfConditions(equations, when, monitor));
    rates.warnOfEvents(equations, monitor);
    if (equations.kind() == ModelKind.AGE) {
      return new OneSided(new AgeBalance(equations, time.orElse(Start.timeOf(equations))));
    }
    if (equations.kind().movesInSteps()) {
      TextSteps.depths(equations, rates.updates());
    }
    return new OneSided(new TextBalance(equations, rates.frozen(equations, time, dependence)));
  }

  /** Refuses a parameter that sets a delay of a map, as that is a whole number of steps. */
  public static void requireGradual(Model model, int parameter) {
    if (!model.kind().movesInSteps()) {
      return;
    }
    Equations equations = model.equations();
    Parameters p = Parameters.of(equations);
    List<Term> lags =
        Term.inOrder(Rates.of(equations, OptionalDouble.empty()).updates()).stream()
            .filter(part -> part.op() == Op.PAST)
            .map(part -> part.argument(0))
            .toList();
    if (Term.inOrder(lags).stream()
        .anyMatch(part -> part.op() == Op.PARAMETER && p.follows(part.index(), parameter))) {
      throw new BadInputException(
          Names.quote(p.names().get(parameter))
              + " sets a delay, which in a map is a whole number of steps and cannot change gradually. Use Stability Check (stability) at each of its values.");
    }
  }

  /** Warns of the require and expect lines about the time alone that fail at it. */
  private static void warnOfConditions(Equations equations, double time, Monitor monitor) {
    Evaluator then = Evaluator.at(time, equations.parameterValues());
    for (Event event : equations.events()) {
      if (event.trigger() instanceof Event.When when
          && when.complaint() != null
          && Term.inOrder(List.of(when.test())).stream()
              .allMatch(part -> !part.op().isInput() || part.isFixed() || part.op() == Op.TIME)
          && then.value(when.test()) > 0) {
        monitor.warn(
            "Line "
                + event.line()
                + " does not hold at the frozen time: "
                + when.complaint().claim());
      }
    }
  }

  private static void requireInputs(Equations equations, double time) {
    for (String input : equations.inputs()) {
      Term table = equations.meanings().get(input);
      if (table != null && table.op() == Op.TABLE && Double.isNaN(table.curve().value(time))) {
        throw new BadInputException(table.curve().complaint(time));
      }
    }
  }
}
