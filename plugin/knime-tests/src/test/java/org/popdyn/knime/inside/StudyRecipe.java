package org.popdyn.knime.inside;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.popdyn.knime.studies.Canvas;
import org.popdyn.knime.studies.Flow.Node;
import org.popdyn.knime.studies.Flow.Wire;
import org.popdyn.knime.studies.Study;

/** Makes the workflow of a study from its script. */
record StudyRecipe(Study study) implements Consumer<Recipe> {
  private static final Pattern INITIAL = Pattern.compile("(?:^|-)(.)");

  @Override
  public void accept(Recipe recipe) {
    Canvas canvas = new Canvas(study);
    canvas.boxes().forEach(recipe::frame);
    Map<Node, Step> steps = new HashMap<>();
    for (Node node : canvas.nodes()) {
      Step step =
          node.isTable()
              ? recipe.table(node.label(), study.table(node.command()))
              : recipe.add(factory(node), node.label());
      // A dialog writes a list with spaces, and would take one without them for an edit.
      node.settings().forEach((key, value) -> step.set(key, value.replaceAll(",(?=\\S)", ", ")));
      node.inputs()
          .forEach((option, wire) -> step.input(port(node, option), option, output(wire, steps)));
      if (node.command().equals("sweep")) {
        step.chaotic().leavesEmpty(unwanted(node));
      }
      recipe.move(step, canvas.position(node));
      steps.put(node, step);
    }
  }

  private static String factory(Node node) {
    return INITIAL.matcher(node.command()).replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
  }

  private static Step.Output output(Wire wire, Map<Node, Step> steps) {
    Step source = steps.get(wire.source());
    return wire.output().isEmpty() ? new Step.Output(source, 1) : source.at(wire.output());
  }

  private static int port(Node node, String option) {
    return switch (option) {
      case "model", "classes" -> 1;
      case "data" -> node.command().matches("fit|plot-life-cycle") ? 2 : 1;
      case "values", "points", "curves" -> 2;
      case "state" -> 3;
      case "catastrophes" -> 5;
      case "scenarios" -> node.command().equals("viability") ? 6 : 2;
      default -> throw new IllegalArgumentException("Which port is --" + option + "?");
    };
  }

  /** The tables that a sweep is told to leave empty. */
  private static String[] unwanted(Node sweep) {
    return Stream.of(
            Map.entry("attractor-points", "attractor"),
            Map.entry("trajectory-points", "trajectories"))
        .filter(limit -> "0".equals(sweep.settings().get(limit.getKey())))
        .map(Map.Entry::getValue)
        .toArray(String[]::new);
  }
}
