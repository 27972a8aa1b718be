package org.popdyn.nodes.sweep;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.fit.track.Starts;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Rewriting;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;

/** Gives a model's text parameters for the starting values that a sweep varies. */
final class Starting {
  private Starting() {}

  /** The text in which each of the varied things is a parameter. */
  static EquationMember of(Model model, List<Varied> all, Monitor monitor) {
    EquationMember text = (EquationMember) model.typical();
    for (Varied varied : all) {
      text =
          switch (varied.kind()) {
            case PARAMETER -> text;
            case START -> state(model, text, varied, monitor);
            case TOTAL_START -> total(model, text, varied, monitor);
            case DENSITY ->
                new EquationMember(
                    text.name(),
                    Rewriting.withScaledDensity(text.text(), varied.name(), varied.parameter()));
          };
    }
    return text;
  }

  private static EquationMember state(
      Model model, EquationMember text, Varied varied, Monitor monitor) {
    Equations equations = text.equations();
    Equations.State state = equations.states().get(text.states().indexOf(varied.name()));
    Term initial = state.initial();
    if (initial.op() == Op.PARAMETER
        && equations.parameters().get(initial.index()).name().equals(varied.parameter())) {
      return text;
    }
    requireFree(text, varied);
    Overrides.warnOfLostConsistency(text, Set.of(varied.name()), monitor);
    if (Rewriting.withHistory(text.text()).contains(varied.name())
        || model.series().stream().anyMatch(series -> series.name().equals(varied.name()))) {
      monitor.warn(
          "The history of %s stays as it is, and only its value at the start is varied. To vary the history too, write it with a parameter."
              .formatted(Names.quote(varied.name())));
    }
    boolean whole =
        equations.states().stream()
            .limit(equations.stageCount())
            .allMatch(Equations.State::started);
    double own = whole ? values(model, text, monitor)[text.states().indexOf(varied.name())] : 1;
    return text.withStartParameters(
        Map.of(varied.name(), varied.parameter()), Map.of(varied.name(), own));
  }

  /**
   * The start that a model has by itself, for a state or for the total.
   *
   * @param values for the parameters of the others; NaN where they keep their own
   */
  static double own(
      Model model, Varied wanted, List<Varied> all, double[] values, Monitor monitor) {
    Map<String, Double> parameters = new HashMap<>();
    Map<String, Double> starts = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i]) && all.get(i).kind() == Varied.Kind.PARAMETER) {
        parameters.put(all.get(i).name(), values[i]);
      } else if (!Double.isNaN(values[i]) && all.get(i).kind() == Varied.Kind.START) {
        starts.put(all.get(i).name(), values[i]);
      }
    }
    EquationMember text =
        ((EquationMember) model.typical()).withParameters(parameters).withStart(starts);
    double[] start = values(model, text, monitor);
    return wanted.kind() == Varied.Kind.START
        ? start[text.states().indexOf(wanted.name())]
        : sum(model, start);
  }

  private static double sum(Model model, double[] start) {
    List<String> states = model.typical().states();
    return counted(model).stream().mapToDouble(name -> start[states.indexOf(name)]).sum();
  }

  private static List<String> counted(Model model) {
    return requireNonNull(RunningTotals.populations(ModelSpec.of(model)));
  }

  private static EquationMember total(
      Model model, EquationMember text, Varied varied, Monitor monitor) {
    requireFree(text, varied);
    double[] values = values(model, text, monitor);
    double sum = sum(model, values);
    if (!(sum > 0)) {
      throw new BadInputException(
          "The total at the start is varied in the proportions of the model's own start, which is empty. Give starting values (initial).");
    }
    Map<String, String> shares = new HashMap<>();
    for (String name : counted(model)) {
      String share = Numbers.exact(values[text.states().indexOf(name)]);
      shares.put(name, share + " * " + varied.parameter() + " / " + Numbers.exact(sum));
    }
    Overrides.warnOfLostConsistency(text, shares.keySet(), monitor);
    return text.withStart(
        shares, "param " + varied.parameter() + " = " + Numbers.exact(sum) + "\n");
  }

  private static double[] values(Model model, EquationMember text, Monitor monitor) {
    return Starts.initialValues(model.equations(text), monitor);
  }

  private static void requireFree(EquationMember text, Varied varied) {
    if (text.equations().names().contains(varied.parameter())) {
      throw new BadInputException(
          "The start of %s would be the column %s, but the model uses that name for something else. Vary that, or rename it."
              .formatted(Names.quote(varied.name()), Names.quote(varied.parameter())));
    }
  }
}
