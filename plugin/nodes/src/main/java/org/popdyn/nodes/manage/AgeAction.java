package org.popdyn.nodes.manage;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.language.Spelling;

/** What an action does to some ages of a population, as pieces of model text. */
final class AgeAction {
  /** A quota alone would need an endless rate to take the last individuals. */
  private static final double HIGHEST_RATE = 20;

  private final Action action;
  private final Addition addition;
  private final String name;
  private final String size;
  private final String population;
  private final String window;
  private final String width;

  /** The number of individuals of these ages. */
  private final String stock;

  /**
   * Declares the ages as parameters.
   *
   * @param name that of the parameter for the action's size
   */
  AgeAction(Action action, String name, Addition addition) {
    this.action = action;
    this.addition = addition;
    this.name = name;
    size = Spelling.of(name);
    population = Spelling.of(action.state());
    List<String> tests = new ArrayList<>();
    String from = "";
    String to = "";
    if (action.ages().from().isPresent()) {
      from =
          parameter(
              "_from_age", action.ages().from().getAsDouble(), "the youngest that it acts on");
      addition.line("require " + from + " >= 0  # an age cannot be negative");
      tests.add("age >= " + from);
    }
    if (action.ages().to().isPresent()) {
      to = parameter("_to_age", action.ages().to().getAsDouble(), "the oldest");
      tests.add("age <= " + to);
    }
    window = (from.isEmpty() ? "" : " from age " + from) + (to.isEmpty() ? "" : " to age " + to);
    width = from.isEmpty() ? to : "(" + to + " - " + from + ")";
    stock =
        "total(" + population + (tests.isEmpty() ? "" : ", " + String.join(" and ", tests)) + ")";
  }

  /** The words that end a line which acts on these ages. */
  String window() {
    return window;
  }

  /** The individuals that a further death rate takes in a unit of time. */
  String flow(String rate) {
    return rate + " * " + stock;
  }

  /** The further death rate of a continuous action. A quota's limit is declared here. */
  String rate() {
    if (action.kind() == Action.Kind.HARVEST) {
      return size;
    }
    String limit =
        parameter("_max_rate", HIGHEST_RATE, "the most that is taken per head, when few are left");
    addition.line("require " + limit + " > 0  # the limit must be above 0");
    return "if(" + size + " > 0, " + size + " / max(" + stock + ", " + size + " / " + limit
        + "), 0)";
  }

  /** The change that a pulse makes to the density. A quota takes the same share of each age. */
  String pulse() {
    return population
        + switch (action.kind()) {
          case HARVEST -> " -= " + size + " * " + population;
          case QUOTA ->
              " -= if("
                  + stock
                  + " > "
                  + size
                  + ", "
                  + size
                  + " / "
                  + stock
                  + ", 1) * "
                  + population;
          case RELEASE -> " += " + size + " / " + width;
        }
        + window;
  }

  /** The individuals that a pulse takes or adds. */
  String pulseSize() {
    return switch (action.kind()) {
      case HARVEST -> flow(size);
      case QUOTA -> "min(" + size + ", " + stock + ")";
      case RELEASE -> size;
    };
  }

  private String parameter(String suffix, double value, String meaning) {
    return Spelling.of(addition.parameter(name + suffix, value, meaning));
  }
}
