package org.popdyn.nodes.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.delay.DelaySolver;
import org.popdyn.engine.language.Attachments;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Span;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.engine.trajectory.OutputTimes;
import org.popdyn.engine.trajectory.Start;

/**
 * Attaches tables of history to a model, which then starts where they end if nothing forbids it.
 */
final class Histories {
  /**
   * Values that differ by less than this share are the same, but for the digits that were typed.
   */
  private static final double ROUNDING = 1e-6;

  private Histories() {}

  /**
   * The model with the tables.
   *
   * @param given the states and parameters that were given a value together with the tables
   */
  static Model attach(Model model, List<Series> tables, Set<String> given, Monitor monitor) {
    Model attached = model;
    for (Series table : tables) {
      attached = attached.withSeries(table);
    }
    EquationMember text = (EquationMember) model.typical();
    double start = Start.timeOf(text.equations());
    Map<String, Double> adopted = new LinkedHashMap<>();
    Map<String, Double> overruled = new LinkedHashMap<>();
    for (Series table : tables) {
      Equations.State state = state(text, table.name());
      double value = table.curve(model.clock()).value(start);
      if (state.initSpan() != null && !Double.isNaN(value)) {
        (yields(text, state, given) ? adopted : overruled).put(state.name(), value);
      }
    }
    attached = attached.map(member -> member.withStart(adopted));
    warnOfJumps(attached, overruled, monitor);
    warnOfUnread(attached, tables, monitor);
    return attached;
  }

  private static Equations.State state(EquationMember text, String name) {
    return text.equations().states().get(text.states().indexOf(name));
  }

  /** Whether the state's init is a plain value that also serves as its history. */
  private static boolean yields(EquationMember text, Equations.State state, Set<String> given) {
    Span span = requireNonNull(state.initSpan());
    String init = text.text().substring(span.start(), span.end()).strip();
    double number = Numbers.parse(init);
    if (given.contains(state.name())
        || given.contains(init)
        || (Double.isNaN(number) && !text.parameters().containsKey(init))) {
      return false;
    }
    // A history line may repeat the init, but then it does not follow another one.
    Equations.State moved =
        state(text.withStart(Map.of(state.name(), number == 1 ? 2.0 : 1.0)), state.name());
    return state.history().equals(state.initial()) && moved.history().equals(moved.initial());
  }

  private static void warnOfJumps(Model model, Map<String, Double> tabulated, Monitor monitor) {
    if (tabulated.isEmpty()) {
      return;
    }
    double[] initial = initialValues(model, monitor);
    List<String> states = model.typical().states();
    List<String> jumps = new ArrayList<>();
    tabulated.forEach(
        (name, value) -> {
          double start = initial[states.indexOf(name)];
          if (Double.isNaN(start) || Math.abs(start - value) > ROUNDING * Math.abs(value)) {
            jumps.add(
                Names.quote(name)
                    + " starts at "
                    + (Double.isNaN(start) ? "the value of its formula" : Numbers.brief(start))
                    + ", but its history table has "
                    + Numbers.brief(value)
                    + " at the start.");
          }
        });
    if (!jumps.isEmpty()) {
      monitor.warn(
          jumps.get(0)
              + (jumps.size() > 1 ? " " + (jumps.size() - 1) + " more differ." : "")
              + " Unless such a jump is meant, change the table or the starting value.");
    }
  }

  /** The starting values; NaN for those that cannot be worked out yet. */
  private static double[] initialValues(Model model, Monitor monitor) {
    Equations bare = ((EquationMember) model.typical()).equations();
    Evaluator fixed = Evaluator.of(bare.parameterValues());
    Equations bound = withHistories(model, curves(model));
    double[] values =
        bound.states().stream()
            .map(Equations.State::initial)
            .mapToDouble(term -> term.isFixed() ? fixed.value(term) : Double.NaN)
            .toArray();
    try {
      if (model.kind().movesInSteps()) {
        return new Start(model.equations()).initialValues();
      }
      // Only the solver computes integrals.
      DelaySolver.solve(
          model.equations(),
          OutputTimes.of(Start.timeOf(bare)),
          1e-8,
          (time, states, outputs) ->
              Arrays.setAll(values, i -> Double.isNaN(values[i]) ? states[i] : values[i]),
          monitor);
      return values;
    } catch (BadInputException | RunFailedException incomplete) {
      // A later node may supply what is lacking; if none does, the run reports it.
      return values;
    }
  }

  private static void warnOfUnread(Model model, List<Series> tables, Monitor monitor) {
    Map<String, Curve> curves = curves(model);
    Equations equations = withHistories(model, curves);
    List<Term> readings = equations.pastReadings();
    List<String> unread =
        tables.stream()
            .map(Series::name)
            .filter(
                name -> {
                  int state = equations.stateNames().indexOf(name);
                  return readings.stream().noneMatch(term -> term.index() == state)
                      && !startsOthers(equations, name, requireNonNull(curves.get(name)));
                })
            .toList();
    if (!unread.isEmpty()) {
      monitor.warn(
          "The model never reads "
              + Names.list(unread)
              + " in the past, so the history before the start has no effect there.");
    }
  }

  private static boolean startsOthers(Equations equations, String name, Curve table) {
    List<Term> others =
        equations.states().stream()
            .filter(state -> !state.name().equals(name))
            .flatMap(state -> Stream.of(state.initial(), state.history()))
            .toList();
    return Term.withIntegrands(others).stream()
        .anyMatch(term -> term.op() == Op.TABLE && term.curve().equals(table));
  }

  private static Map<String, Curve> curves(Model model) {
    return model.series().stream()
        .filter(series -> series.use() == Series.Use.HISTORY)
        .collect(Collectors.toMap(Series::name, series -> series.curve(model.clock())));
  }

  /** The equations without their inputs, which a later node may attach. */
  private static Equations withHistories(Model model, Map<String, Curve> curves) {
    return Equations.parse(
        ((EquationMember) model.typical()).text(),
        new Attachments(Attachments.NONE.input(), curves));
  }
}
