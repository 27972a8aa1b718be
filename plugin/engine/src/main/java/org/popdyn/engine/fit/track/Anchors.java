package org.popdyn.engine.fit.track;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.fit.data.Group;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;

/**
 * Writes the events that set a model's state to what was observed. An observed state takes its
 * value. An observed count, which is an output that adds up states, scales those states.
 */
final class Anchors {
  /** Stands in a series for a time at which the variable was not observed. */
  private static final double UNSEEN = -1e300;

  private final Equations equations;
  private final List<String> variables;

  Anchors(Equations equations, List<String> variables) {
    this.equations = equations;
    this.variables = variables;
  }

  /** The name, made longer until it is none of these. */
  static String freeName(String wanted, Collection<String> taken) {
    String name = wanted;
    while (taken.contains(name)) {
      name += "_";
    }
    return name;
  }

  boolean isState(int variable) {
    return equations.stateNames().contains(variables.get(variable));
  }

  /** The states and populations that an observation of a variable sets; none if it cannot. */
  List<String> changedBy(int variable) {
    String name = variables.get(variable);
    if (isState(variable)) {
      return List.of(name);
    }
    Term output = equations.outputs().get(equations.outputNames().indexOf(name)).value();
    Map<Term, Boolean> adds = new HashMap<>();
    Set<String> counted = new LinkedHashSet<>();
    for (Term term : Term.inOrder(List.of(output), Term::isFixed)) {
      adds.put(term, addsUp(term, part -> adds.getOrDefault(part, false)));
      if (term.op() == Op.STATE) {
        counted.add(nameOf(term));
      }
    }
    return adds.getOrDefault(output, false) ? List.copyOf(counted) : List.of();
  }

  /** Whether a term is a sum of states, each times something that reads none. */
  private boolean addsUp(Term term, Predicate<Term> adds) {
    List<Term> parts = term.arguments();
    return switch (term.op()) {
      case STATE -> totalOf(term).map(total -> !total.weight().usesState()).orElse(true);
      case ADD -> parts.stream().allMatch(adds);
      case MULTIPLY ->
          parts.stream().anyMatch(adds) && parts.stream().anyMatch(part -> !part.usesState());
      case DIVIDE -> adds.test(parts.get(0)) && !parts.get(1).usesState();
      default -> false;
    };
  }

  private Optional<AgeStructure.Total> totalOf(Term state) {
    int place = state.index() - equations.states().size();
    return place < 0 ? Optional.empty() : Optional.of(equations.ages().totals().get(place));
  }

  private String nameOf(Term state) {
    return totalOf(state)
        .map(total -> equations.ages().names().get(total.population()))
        .orElseGet(() -> equations.stateNames().get(state.index()));
  }

  /** The variables that can be set, with the widest count first and the states last. */
  List<Integer> inOrder() {
    return IntStream.range(0, variables.size())
        .filter(variable -> !changedBy(variable).isEmpty())
        .boxed()
        .sorted(Comparator.comparingInt(each -> isState(each) ? 0 : -changedBy(each).size()))
        .toList();
  }

  /** The states and populations that any of the variables sets. */
  List<String> changed() {
    return inOrder().stream().map(this::changedBy).flatMap(List::stream).distinct().toList();
  }

  /** The line that scales the states of a count to one value, at one time. */
  String scaling(int variable, double time, String value) {
    return "at " + Numbers.exact(time) + ": " + changes(variable, value, "") + "\n";
  }

  /** The changes that give a variable a value, which is an expression of its present one. */
  String changing(int variable, UnaryOperator<String> value) {
    String now = read(variable);
    return isState(variable)
        ? now + " = " + value.apply(now)
        : changes(variable, "(" + value.apply(now) + ")", "");
  }

  /** The state in which {@link #throughout} keeps the prediction of a variable. */
  String predictionOf(int variable) {
    return freeName("predicted_" + variable, equations.names());
  }

  /** The model that notes its predictions at each of a group's times, and then takes the data. */
  Model throughout(Model model, Group group) {
    double[] times = group.times();
    String head =
        DoubleStream.of(times)
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(",", "at ", ": "));
    StringBuilder lines = new StringBuilder();
    List<String> notes = new ArrayList<>();
    for (int variable = 0; variable < variables.size(); variable++) {
      lines.append("input %s\ntally %s\n".formatted(inputOf(variable), predictionOf(variable)));
      notes.add(
          "%s = if(%s, %s, 0)".formatted(predictionOf(variable), seen(variable), read(variable)));
    }
    lines.append(head).append(String.join(", ", notes)).append('\n');
    for (int variable : inOrder()) {
      lines.append(head).append(changes(variable, inputOf(variable), seen(variable))).append('\n');
    }
    Model anchored = model.map(member -> ((EquationMember) member).withLines(lines.toString()));
    for (int variable = 0; variable < variables.size(); variable++) {
      anchored = anchored.withSeries(series(inputOf(variable), times, group.means(variable)));
    }
    return anchored;
  }

  /** Each value holds on both sides of its time, so that rounding cannot pick its neighbour. */
  private static Series series(String name, double[] times, Map<Double, Double> means) {
    List<Double> knots = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      knots.add(i == 0 ? times[0] - 1 : (times[i - 1] + times[i]) / 2);
      values.add(means.getOrDefault(times[i], UNSEEN));
    }
    knots.add(times[times.length - 1] + 1);
    values.add(UNSEEN);
    return new Series(name, Series.Use.STEPWISE_INPUT, knots, values);
  }

  private String changes(int variable, String value, String test) {
    if (isState(variable)) {
      return "%1$s = if(%2$s, %3$s, %1$s)".formatted(read(variable), test, value);
    }
    String factor =
        "if(%s%2$s > 0, %3$s / %2$s, 1)"
            .formatted(test.isEmpty() ? "" : test + " and ", read(variable), value);
    return changedBy(variable).stream()
        .map(Spelling::of)
        .map(state -> state + " = " + state + " * " + factor)
        .collect(Collectors.joining(", "));
  }

  private String inputOf(int variable) {
    return freeName("observed_" + variable, equations.names());
  }

  private String seen(int variable) {
    return inputOf(variable) + " > " + Numbers.exact(UNSEEN);
  }

  /** A variable as an expression. The columns total_n and births_n are no names in the text. */
  private String read(int variable) {
    String name = variables.get(variable);
    if (equations.names().contains(name)) {
      return Spelling.of(name);
    }
    int mark = name.indexOf('_');
    return name.substring(0, mark) + "(" + Spelling.of(name.substring(mark + 1)) + ")";
  }
}
