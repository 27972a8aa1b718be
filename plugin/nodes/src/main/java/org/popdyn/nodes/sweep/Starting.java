package org.popdyn.nodes.sweep;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.fit.track.Starts;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Rewriting;
import org.popdyn.engine.language.Span;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;

/** Gives a model's text parameters for the starting values that a sweep varies. */
final class Starting {
  private Starting() {}

  /** The text in which each of the varied things is a parameter, with its present value. */
  static EquationMember of(Model model, List<Varied> all, Monitor monitor) {
    EquationMember given = (EquationMember) model.typical();
    boolean starts = all.stream().anyMatch(each -> each.kind() == Varied.Kind.START);
    EquationMember text = starts ? given : Projection.started(given, monitor);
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
    Span span = state.initSpan();
    String written = span == null ? "" : text.text().substring(span.start(), span.end());
    // As long as it can, the start goes on following the parameters that it was written with.
    boolean follows =
        span != null
            && initial.isFixed()
            && Stream.concat(Stream.of("t"), equations.names().stream())
                .noneMatch(
                    name ->
                        !text.parameters().containsKey(name)
                            && Rewriting.mentions(written, name) > 0);
    String own =
        follows
            ? written
            : Numbers.exact(
                state.started()
                    ? values(model, text, monitor)[text.states().indexOf(varied.name())]
                    : 0);
    String parameter = Spelling.of(varied.parameter());
    return text.withStart(
        Map.of(varied.name(), parameter), "param " + parameter + " = " + own + "\n");
  }

  private static EquationMember total(
      Model model, EquationMember text, Varied varied, Monitor monitor) {
    requireFree(text, varied);
    double[] values = values(model, text, monitor);
    List<String> counted = requireNonNull(RunningTotals.populations(ModelSpec.of(model)));
    double sum = counted.stream().mapToDouble(name -> values[text.states().indexOf(name)]).sum();
    if (!(sum > 0)) {
      throw new BadInputException(
          "The total at the start is varied in the proportions of the model's own start, which is empty. Give starting values (initial).");
    }
    Map<String, String> shares = new HashMap<>();
    for (String name : counted) {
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
