package org.popdyn.nodes.targets;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.targets.Redraws;

/**
 * What the uncertainty of a fit leaves of one solution.
 *
 * @param value the interval of the solution
 * @param change that of its distance from the parameter's present value, which may be uncertain too
 * @param problem what limits them, or null
 */
record Margin(
    List<Redraws.Draw> draws, Redraws.Ends value, Redraws.Ends change, @Nullable String problem) {
  private static final Redraws.Ends OPEN = new Redraws.Ends(Double.NaN, Double.NaN);

  /** Each tail of an interval should hold so many draws. */
  private static final double FEWEST_IN_A_TAIL = 2;

  static Margin none(@Nullable String problem) {
    return new Margin(List.of(), OPEN, OPEN, problem);
  }

  /** That of some draws of a fit, for a parameter with this value in the model. */
  static Margin of(
      List<Redraws.Draw> draws, Uncertainty fit, String parameter, double own, double confidence) {
    int place = fit.parameters().indexOf(parameter);
    Redraws.Ends change =
        Redraws.interval(draws, i -> place < 0 ? own : fit.draws().get(i).get(place), confidence);
    if (fit.parameters().equals(List.of(parameter))) {
      return new Margin(
          draws,
          OPEN,
          change,
          "The fit estimates only %s, whose draws the solution replaces. So the solution has no interval, and only the change that it needs has one."
              .formatted(Names.quote(parameter)));
    }
    Redraws.Ends value = Redraws.interval(draws, i -> 0, confidence);
    List<String> problems = new ArrayList<>();
    if (count(draws, Redraws.Outcome.SOLVED) < draws.size()) {
      problems.add(unsolved(draws, value));
    }
    if (draws.size() * (1 - confidence) / 2 < FEWEST_IN_A_TAIL) {
      problems.add(
          "With only " + draws.size() + " draws the interval is too narrow for its level.");
    }
    return new Margin(draws, value, change, problems.isEmpty() ? null : String.join(" ", problems));
  }

  private static long count(List<Redraws.Draw> draws, Redraws.Outcome outcome) {
    return draws.stream().filter(draw -> draw.outcome() == outcome).count();
  }

  private static String unsolved(List<Redraws.Draw> draws, Redraws.Ends value) {
    boolean low = Double.isNaN(value.lower());
    boolean high = Double.isNaN(value.upper());
    List<String> kinds = new ArrayList<>();
    for (Redraws.Outcome outcome : Redraws.Outcome.values()) {
      long count = count(draws, outcome);
      if (outcome != Redraws.Outcome.SOLVED && count > 0) {
        kinds.add(
            count
                + switch (outcome) {
                  case BELOW_RANGE -> " as below the range";
                  case ABOVE_RANGE -> " as above the range";
                  default -> " as beyond either end, since the model fails or runs the other way";
                });
      }
    }
    return "There is no solution for %s of the %s draws. They count: %s. %s"
        .formatted(
            draws.size() - count(draws, Redraws.Outcome.SOLVED),
            draws.size(),
            String.join("; ", kinds),
            low || high
                ? "So the interval has no "
                    + (low && high ? "ends." : low ? "lower end." : "upper end.")
                : "The interval allows for them.");
  }

  /** How many draws have no solution; NaN if there were none. */
  double unsolved() {
    return draws.isEmpty() ? Double.NaN : draws.size() - count(draws, Redraws.Outcome.SOLVED);
  }
}
