package org.popdyn.engine.age.leslie;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/** Lays a step out as the text of a stage model. */
final class StageText {
  private static final int STAGES_IN_LINE = 8;

  private final Source source;
  private final Equations equations;
  private final Parameters parameters;
  private final List<AgeClasses> classes;
  private final Step step;
  private final Script script;

  StageText(Source source, Parameters parameters, List<AgeClasses> classes) {
    this.source = source;
    this.parameters = parameters;
    this.classes = classes;
    equations = source.equations;
    step = new Step(source, classes);
    script = step.script();
  }

  /** Whether a term reads a state, which a Leslie matrix has no place for. */
  static boolean readsState(Term term, Equations equations) {
    return Term.inOrder(List.of(term)).stream()
        .anyMatch(part -> part.op() == Op.STATE && part.index() < equations.states().size());
  }

  /** The inputs that the text reads, once it is written. */
  List<String> inputs() {
    return List.copyOf(script.inputsRead());
  }

  String write() {
    List<String> stages = new ArrayList<>();
    List<String> flows = new ArrayList<>();
    List<String> starts = new ArrayList<>();
    List<String> outputs = outputs();
    for (int p = 0; p < classes.size(); p++) {
      List<Term> start = step.start(p);
      for (int i = 0; i < classes.get(p).count(); i++) {
        source.pulse.run();
        stages.add(script.print(step.stage(p, i)));
        starts.add("init " + script.print(step.stage(p, i)) + " = " + script.print(start.get(i)));
        flow("survive", p, i, step.next(p, i), step.survival(p, i), flows);
        flow("breed", p, i, 0, step.fertility(p, i), flows);
      }
    }
    List<String> head = declarations();
    StringBuilder list = new StringBuilder("stages ");
    for (int i = 0; i < stages.size(); i++) {
      list.append(i == 0 ? "" : i % STAGES_IN_LINE == 0 ? ",\n    " : ", ").append(stages.get(i));
    }
    head.add(list.toString());
    List<String> lets = script.lets().lines().toList();
    return List.of(comments(), head, outputs, flows, starts, lets).stream()
        .filter(lines -> !lines.isEmpty())
        .map(lines -> String.join("\n", lines) + "\n")
        .collect(Collectors.joining("\n"));
  }

  private void flow(String keyword, int p, int from, int to, Term rate, List<String> flows) {
    if (!rate.is(0)) {
      flows.add(
          "%s %s -> %s = %s"
              .formatted(
                  keyword,
                  script.print(step.stage(p, from)),
                  script.print(step.stage(p, to)),
                  script.print(rate)));
    }
  }

  private List<String> comments() {
    String width = Numbers.exact(classes.get(0).width());
    List<String> lines = new ArrayList<>();
    lines.add("# A Leslie model made from an age model. One step, and one class, is " + width);
    lines.add("# of its units of time. Lambda is per step, and generation times are in steps.");
    lines.add("# Names with _now are values at the census, with _end estimates for the next one,");
    lines.add("# and with _mid those halfway, at which the rates are taken. Those with");
    lines.add("# samples add up a rate at several times of the step, for its mean.");
    if (!parameters.builtIn().isEmpty()) {
      lines.add("# These are built into the classes. To change one, convert the age model again:");
      parameters
          .builtIn()
          .forEach(
              p -> lines.add("#   " + Spelling.of(p.name()) + " = " + Numbers.exact(p.value())));
    }
    return lines;
  }

  private List<String> declarations() {
    List<String> lines = new ArrayList<>();
    if (classes.get(0).width() == 1) {
      if (equations.calendar() != null) {
        lines.add(equations.calendar().statement());
      }
      lines.add("start " + Numbers.exact(source.start));
    }
    for (Equations.Parameter each : parameters.settable()) {
      String definition = script.print(parameters.keep(each.definition()));
      lines.add("param " + Spelling.of(each.name()) + " = " + definition);
    }
    script.inputsRead().forEach(input -> lines.add("input " + Spelling.of(input)));
    return lines;
  }

  private List<String> outputs() {
    List<String> lines = new ArrayList<>();
    if (classes.get(0).width() != 1) {
      String name = script.print(script.declare("model_time"));
      lines.add("output " + name + " = " + atCensus(source.simple.terms().time()));
    }
    for (Equations.Output each : equations.outputs()) {
      if (!readsState(each.value(), equations)) {
        lines.add("output " + Spelling.of(each.name()) + " = " + atCensus(each.value()));
      }
    }
    for (Event event : equations.events()) {
      if (event.trigger() instanceof Event.When when
          && when.complaint() != null
          && !readsState(when.test(), equations)) {
        String keyword = when.complaint().strict() ? "require " : "expect ";
        lines.add(keyword + atCensus(when.test().argument(0)));
      }
    }
    return lines;
  }

  private String atCensus(Term term) {
    return script.print(step.atCensus(parameters.keep(term)));
  }
}
