package org.popdyn.knime.inside;

import java.awt.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The steps of an example, in the order of the numbers that KNIME gives their nodes. */
final class Recipe {
  private final List<Step> steps = new ArrayList<>();
  private String note = "";

  /** The text above the workflow. */
  void note(String text) {
    note = text.strip();
  }

  Step table(String label, String csv) {
    return append(new Step(steps.size() + 1, "TableCreator", label, csv));
  }

  /** Adds KNIME's node that puts one table under another. */
  Step concatenate(String label, Step.Output top, Step.Output bottom) {
    return add(Step.CONCATENATE, label).input(1, "", top).input(2, "", bottom);
  }

  /** Adds the PopDyn node whose factory's name begins so. */
  Step add(String node, String label) {
    return append(new Step(steps.size() + 1, node, label, null));
  }

  /** Adds a node that takes a model at its first port. */
  Step add(String node, String label, Step model) {
    return add(node, label).input(1, "model", model);
  }

  Step plot(String node, String label, Step data) {
    return add(node, label).input(1, "data", data);
  }

  List<Step> steps() {
    return steps;
  }

  void build(Workflow workflow) throws Exception {
    Map<Step, Point> places = new HashMap<>();
    for (Step step : steps) {
      Point place = place(step, places);
      places.put(step, place);
      step.addTo(workflow).moveTo(180 + 200 * place.x, 260 + 150 * place.y);
    }
    if (!note.isEmpty()) {
      workflow.annotate(note);
    }
  }

  /** To the right of all its inputs, and level with the first or as near below as is free. */
  private static Point place(Step step, Map<Step, Point> taken) {
    List<Point> inputs =
        step.inputs().stream().map(input -> taken.get(input.source().step())).toList();
    Point place =
        new Point(
            inputs.stream().mapToInt(input -> input.x + 1).max().orElse(0),
            inputs.isEmpty() ? 0 : inputs.get(0).y);
    while (taken.containsValue(place)) {
      place.y++;
    }
    return place;
  }

  private Step append(Step step) {
    steps.add(step);
    return step;
  }
}
