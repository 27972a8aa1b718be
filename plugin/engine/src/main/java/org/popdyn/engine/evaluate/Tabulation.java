package org.popdyn.engine.evaluate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.Model;

/**
 * Expressions of a model as functions of one state, one parameter or the time.
 *
 * <p>The other states stay at their starting values, and each state has always had its present
 * value. Parameters, starting values and the start that are defined by a varied parameter follow
 * it. Events play no part, but for those that are part of every step of a model that moves in
 * steps.
 */
public final class Tabulation {
  /** Why a model of numeric matrices is refused. */
  public static final String NEEDS_TEXT =
      "Only a model that is written as text has expressions, and this one is made of matrices. Write its stages in Equation Model (equation-model).";

  /** Takes the rows. NaN stands for an undefined value, and the array is used again. */
  public interface Sink {
    void accept(double varied, double[] values);
  }

  private final Model model;
  private final List<Query> queries;
  private final Varied varied;
  private final OptionalDouble time;
  private final Map<String, Double> held;
  private final Reading reading;
  private final Section section;
  private final List<Term> terms;

  /**
   * Checks the expressions against a model that is written as text.
   *
   * @param time the value of t unless that is varied; the model's start if it is empty
   * @throws BadQueryException with the place and the cause, if an expression is wrong
   */
  public Tabulation(Model model, List<Query> queries, Varied varied, OptionalDouble time) {
    this(model, queries, varied, time, Map.of());
  }

  /**
   * The same for a model with continuous age.
   *
   * @param held the values of the age and of sizes. A size without one is 0, with a warning.
   */
  public Tabulation(
      Model model,
      List<Query> queries,
      Varied varied,
      OptionalDouble time,
      Map<String, Double> held) {
    this.held = Map.copyOf(held);
    this.model = model;
    this.queries = List.copyOf(queries);
    this.varied = varied;
    this.time = time;
    reading = new Reading(model, queries);
    section = new Section(reading, varied, time, held);
    terms = reading.terms().stream().map(section::of).toList();
  }

  /** How a state's rate of change or next value is written in an expression. */
  public static String updateOf(ModelKind kind, String state) {
    return kind.movesInSteps() ? "next " + Spelling.of(state) : Spelling.of(state) + "'";
  }

  /** A guess at how large the varied state, age or size gets, or 0 if nothing tells. */
  public double reach(Monitor monitor) {
    return switch (varied.kind()) {
      case AGE -> AgeReach.ofAge(reading.equations(), monitor);
      case SIZE -> AgeReach.ofSize(reading.equations(), varied.name(), monitor);
      default -> Reach.of(reading, varied, time, held, monitor);
    };
  }

  /** Gives a row for each value of the range, and one warning for all undefined values. */
  public void run(Range range, Sink sink, Monitor monitor) {
    reading.warnings().forEach(monitor::warn);
    section.warnings().forEach(monitor::warn);
    if (varied.kind() == Varied.Kind.PARAMETER) {
      warnOfRefusedEnds(range, monitor);
    }

    Functions functions = new Functions(reading.equations(), terms, monitor);
    double[] values = new double[terms.size()];
    Set<String> undefined = new LinkedHashSet<>();
    long empty = 0;
    String first = "";
    for (int row = 0; row < range.count(); row++) {
      monitor.progress((double) row / range.count());
      double value = range.value(row);
      functions.evaluate(value, values);
      for (int i = 0; i < values.length; i++) {
        if (!Double.isFinite(values[i])) {
          if (empty++ == 0) {
            first =
                varied.name() + " = " + Numbers.brief(value) + ". " + whyUndefined(functions, i);
          }
          undefined.add(queries.get(i).column());
          values[i] = Double.NaN;
        }
      }
      sink.accept(value, values);
    }
    if (empty > 0) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "%,d %s of %s %s left empty, being undefined or infinite, %sat %s",
              empty,
              empty == 1 ? "value" : "values",
              Names.list(undefined),
              empty == 1 ? "is" : "are",
              empty == 1 ? "" : "first ",
              first));
    }
  }

  /** An end at 0, where a range begins by default, is only a limit, and is not held against it. */
  private void warnOfRefusedEnds(Range range, Monitor monitor) {
    for (double end : new double[] {range.from(), range.to()}) {
      try {
        if (end != 0) {
          model.map(member -> member.withParameters(Map.of(varied.name(), end)));
        }
      } catch (BadInputException e) {
        monitor.warn(
            "The range goes beyond where the model has a meaning, at "
                + varied.name()
                + " = "
                + Numbers.brief(end)
                + ". "
                + e.getMessage());
      }
    }
  }

  private String whyUndefined(Functions functions, int column) {
    if (reading.equations().kind() == ModelKind.AGE) {
      return "A rate has no value beyond its population's ages. " + functions.whyUndefined(column);
    }
    boolean staged = reading.equations().kind() == ModelKind.MATRIX;
    return functions.whyUndefined(column)
        + (staged
            ? " A negative survival or fertility, or an event that takes more than there is, leaves the next count undefined too."
            : "");
  }
}
