package org.popdyn.engine.viability;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.trajectory.Start;

/** Picks those of a fit's draws that the model takes under every scenario. */
final class Estimates {
  private Estimates() {}

  /** None if the model has no uncertainty. Refuses a fit of which most draws are of no use. */
  static List<Map<String, Double>> usable(Model model, List<Scenario> scenarios, Monitor monitor) {
    Uncertainty uncertainty = model.uncertainty();
    if (uncertainty == null) {
      return List.of();
    }
    int count = uncertainty.draws().size();
    List<Map<String, Double>> kept =
        new ArrayList<>(IntStream.range(0, count).mapToObj(uncertainty::draw).toList());
    List<String> faults = new ArrayList<>();
    double start = Subject.startOf(model);
    for (Scenario scenario : scenarios) {
      Model changed = Viability.within(scenario, () -> scenario.applyTo(model));
      for (Member member : changed.members()) {
        Variants text = changed.variants((EquationMember) member);
        kept.removeIf(
            values -> {
              monitor.progress(0);
              String fault = fault(text, scenario.applyTo(values), start);
              return fault != null && faults.add(scenario.about(fault));
            });
      }
    }
    if (!faults.isEmpty()) {
      String message =
          "The model refuses %d of the fit's %d sets of parameter values"
              .formatted(faults.size(), count);
      if (2 * kept.size() < count) {
        throw new BadInputException(
            message
                + ". Fit with bounds, or leave out the uncertainty. The first: "
                + faults.get(0));
      }
      monitor.warn(message + ", which are left out. The first: " + faults.get(0));
    }
    return kept;
  }

  private static @Nullable String fault(Variants text, Map<String, Double> values, double start) {
    try {
      return Start.timeOf(text.with(values)) == start ? null : "It would move the start.";
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }
}
