package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum.HTML;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.knime.studies.Canvas;

/** The steps of an example, in the order of the numbers that KNIME gives their nodes. */
final class Recipe {
  private final List<Step> steps = new ArrayList<>();
  private final Map<Step, Point> positions = new HashMap<>();
  private final List<Canvas.Box> boxes = new ArrayList<>();
  private String note = "";

  /** The text above the workflow. */
  void note(String text) {
    note = text.strip();
  }

  /** Adds a frame with a text. */
  void frame(Canvas.Box box) {
    boxes.add(box);
  }

  /** Puts a node at a point of the canvas, instead of the next free place. */
  void move(Step step, Point position) {
    positions.put(step, position);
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
      Point at = positions.getOrDefault(step, new Point(180 + 200 * place.x, 260 + 150 * place.y));
      step.addTo(workflow).moveTo(at.x, at.y);
    }
    if (!note.isEmpty()) {
      workflow.annotate(note);
    }
    boxes.forEach(workflow::annotate);
  }

  void assertAnnotated(Workflow workflow) {
    assertThat(workflow.manager().getWorkflowAnnotations())
        .hasSize(boxes.size() + (note.isEmpty() ? 0 : 1))
        .extracting(
            a ->
                tuple(
                    a.getText(),
                    a.getContentType(),
                    new Rectangle(a.getX(), a.getY(), a.getWidth(), a.getHeight())))
        .containsAll(boxes.stream().map(b -> tuple(b.part().html(), HTML, b.bounds())).toList());
    for (Step step : steps) {
      assertThat(step.in(workflow).container().getNodeAnnotation().getText())
          .isEqualTo(step.label());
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
