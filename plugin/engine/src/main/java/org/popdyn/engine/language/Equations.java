package org.popdyn.engine.language;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Checked model text. Its terms number the parameters and states as these lists do.
 *
 * @param start the time of the initial values
 * @param updates each state's rate of change or next value; empty for a matrix model
 * @param seasons the parts of a matrix model's step, in order; a model without season lines has one
 * @param inputs the names of the input series
 * @param meanings the term of each name that the text defines
 * @param tallies how many of the last states are no part of the population
 * @param warnings what is doubtful in the text, for whoever runs it to pass on
 * @param ages the populations with continuous age, if any. They are not among the states.
 */
public record Equations(
    ModelKind kind,
    List<Parameter> parameters,
    Term start,
    List<State> states,
    List<Term> updates,
    List<Season> seasons,
    List<Output> outputs,
    List<Event> events,
    List<String> inputs,
    Map<String, Term> meanings,
    @Nullable Calendar calendar,
    List<String> warnings,
    int tallies,
    AgeStructure ages) {

  /**
   * A parameter.
   *
   * @param definition how its value follows from numbers and other parameters
   * @param span the text of that definition
   */
  public record Parameter(String name, double value, Term definition, Span span) {}

  /**
   * A state or stage.
   *
   * @param initial a term without the time or states; fixed, unless it has a table or an integral
   * @param history a term of the time alone
   * @param started whether the text gives either of them; if not, both are 0
   * @param initSpan the text of the initial value, if there is one
   */
  public record State(
      String name,
      Span span,
      Term initial,
      Term history,
      boolean started,
      @Nullable Span initSpan) {}

  /** A part of a matrix model's step. The name is empty if the model has no season lines. */
  public record Season(String name, List<Flow> flows) {
    public Season {
      flows = List.copyOf(flows);
    }

    public List<Term> rates() {
      return flows.stream().map(Flow::rate).toList();
    }
  }

  /** Survival or reproduction, per head, from one stage into another. */
  public record Flow(boolean breeds, int from, int to, Term rate, Span span) {}

  /** A further result column. */
  public record Output(String name, Term value) {}

  public Equations {
    states = List.copyOf(states);
    updates = List.copyOf(updates);
    events = List.copyOf(events);
    inputs = List.copyOf(inputs);
    meanings = Collections.unmodifiableMap(new LinkedHashMap<>(meanings));
    warnings = List.copyOf(warnings);
  }

  /** Equations without continuous age. */
  public Equations(
      ModelKind kind,
      List<Parameter> parameters,
      Term start,
      List<State> states,
      List<Term> updates,
      List<Season> seasons,
      List<Output> outputs,
      List<Event> events,
      List<String> inputs,
      Map<String, Term> meanings,
      @Nullable Calendar calendar,
      List<String> warnings,
      int tallies) {
    this(
        kind,
        parameters,
        start,
        states,
        updates,
        seasons,
        outputs,
        events,
        inputs,
        meanings,
        calendar,
        warnings,
        tallies,
        AgeStructure.NONE);
  }

  /** Equations without tallies. */
  public Equations(
      ModelKind kind,
      List<Parameter> parameters,
      Term start,
      List<State> states,
      List<Term> updates,
      List<Season> seasons,
      List<Output> outputs,
      List<Event> events,
      List<String> inputs,
      Map<String, Term> meanings,
      @Nullable Calendar calendar,
      List<String> warnings) {
    this(
        kind,
        parameters,
        start,
        states,
        updates,
        seasons,
        outputs,
        events,
        inputs,
        meanings,
        calendar,
        warnings,
        0);
  }

  /** Equations without events, inputs or a calendar. */
  public Equations(
      ModelKind kind,
      List<Parameter> parameters,
      Term start,
      List<State> states,
      List<Term> updates,
      List<Season> seasons,
      List<Output> outputs) {
    this(
        kind,
        parameters,
        start,
        states,
        updates,
        seasons,
        outputs,
        List.of(),
        List.of(),
        Map.of(),
        null,
        List.of());
  }

  /**
   * Reads and checks model text.
   *
   * @throws ModelTextException with the line, column and cause of each fault
   */
  public static Equations parse(String text) {
    return parse(text, Attachments.NONE);
  }

  /** The same, with tables for the inputs and histories. */
  public static Equations parse(String text, Attachments attachments) {
    return new Checker(text, attachments).equations(Map.of());
  }

  /** The faults in model text, in order; none if it is sound. */
  public static List<Diagnostic> faults(String text) {
    try {
      parse(text);
      return List.of();
    } catch (ModelTextException e) {
      return e.diagnostics();
    } catch (BadInputException beyondLimit) {
      return List.of(
          new Diagnostic(new Span(0, 0, 1, 1), String.valueOf(beyondLimit.getMessage())));
    }
  }

  public double[] parameterValues() {
    double[] values = new double[parameters.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = parameters.get(i).value();
    }
    return values;
  }

  public List<String> parameterNames() {
    return parameters.stream().map(Parameter::name).toList();
  }

  /** The names of the parameters that are given as numbers, and so follow no others. */
  public List<String> freeParameters() {
    return parameters.stream()
        .filter(
            each ->
                Term.inOrder(List.of(each.definition())).stream()
                    .noneMatch(part -> part.op() == Op.PARAMETER))
        .map(Parameter::name)
        .toList();
  }

  /** Code for some of this model's terms, with its present parameter values. */
  public Formula compile(List<Term> terms) {
    return Kernel.of(terms).bind(parameterValues());
  }

  public Formula compileOutputs() {
    return compile(outputTerms());
  }

  public List<Term> outputTerms() {
    return outputs.stream().map(Output::value).toList();
  }

  /** The survivals and fertilities of all seasons. */
  public List<Term> flowRates() {
    return seasons.stream().flatMap(season -> season.rates().stream()).toList();
  }

  /** A new list of the updates, the flows' rates, and the rates and weights by age. */
  public List<Term> rates() {
    List<Term> rates = new ArrayList<>(updates);
    rates.addAll(flowRates());
    rates.addAll(ages.ratesAndWeights());
    return rates;
  }

  /** A new list of what moves the model on: its rates, and its events' values and tests. */
  public List<Term> drivingTerms() {
    List<Term> terms = rates();
    for (Event event : events) {
      event.changes().forEach(change -> terms.add(change.value()));
      event.densities().forEach(change -> terms.add(change.value()));
      if (event.plainTrigger() instanceof Event.When when && when.complaint() == null) {
        terms.add(when.test());
      }
    }
    return terms;
  }

  /** What a run reads of earlier states, in those terms, its outputs and its complaints. */
  public List<Term> pastReadings() {
    List<Term> terms = drivingTerms();
    terms.addAll(outputTerms());
    for (Event event : events) {
      if (event.plainTrigger() instanceof Event.When when && when.complaint() != null) {
        terms.add(when.test());
      }
    }
    return Term.withIntegrands(terms).stream().filter(term -> term.op().readsPast()).toList();
  }

  /** Terms, and the weights of the totals that they lead to. It skips and marks those in a set. */
  public List<Term> withWeights(List<Term> roots, BitSet seen) {
    List<Term> all = new ArrayList<>(roots);
    for (int i = 0; i < all.size() && kind == ModelKind.AGE; i++) {
      for (Term part : Term.inOrder(List.of(all.get(i)))) {
        int total = part.index() - states.size();
        if (isTotal(part) && !seen.get(total)) {
          seen.set(total);
          all.add(ages.totals().get(total).weight());
        }
      }
    }
    return all;
  }

  /** Whether a term is one of the totals over age. */
  public boolean isTotal(Term term) {
    return term.op() == Op.STATE && term.index() >= states.size();
  }

  /** Whether a term is a tally, now or earlier. */
  public boolean isTally(Term term) {
    return term.op().readsState() && term.index() >= stageCount() && term.index() < states.size();
  }

  /** Whether the present state alone decides the future, without the time or the past. */
  public boolean isMemoryless() {
    List<Term> rates = new ArrayList<>(updates());
    rates.addAll(flowRates());
    return events.stream().allMatch(event -> event.changes().isEmpty())
        && Term.inOrder(rates).stream()
            .map(Term::op)
            .noneMatch(op -> op == Op.TIME || (op.isInput() && op.arity() > 0));
  }

  /** Every name that the text defines. */
  public Set<String> names() {
    return meanings.keySet();
  }

  public List<String> stateNames() {
    return states.stream().map(State::name).toList();
  }

  /** The names of the states that are part of the population. They come first among the states. */
  public List<String> stages() {
    return stateNames().subList(0, stageCount());
  }

  public int stageCount() {
    return states.size() - tallies;
  }

  /** Whether the text gives any stage or state, other than a tally, a starting value. */
  public boolean hasStart() {
    return states.stream().limit(stageCount()).anyMatch(State::started);
  }

  public List<String> outputNames() {
    return outputs.stream().map(Output::name).toList();
  }

  /** The same text with other values of its parameters, other outputs, or more tallies. */
  public Equations with(List<Parameter> parameters, List<Output> outputs, int tallies) {
    return with(parameters, outputs, tallies, warnings);
  }

  /** The same parameters, seasons and names in a system that is rewritten for a solver. */
  public Equations with(
      Term start,
      List<State> states,
      List<Term> updates,
      List<Output> outputs,
      List<Event> events,
      int tallies,
      AgeStructure ages) {
    return new Equations(
        kind,
        parameters,
        start,
        states,
        updates,
        seasons,
        outputs,
        events,
        inputs,
        meanings,
        calendar,
        warnings,
        tallies,
        ages);
  }

  /** The same with other events. */
  public Equations with(List<Event> others) {
    return with(parameters, outputs, tallies, warnings, others);
  }

  Equations with(
      List<Parameter> parameters, List<Output> outputs, int tallies, List<String> warnings) {
    return with(parameters, outputs, tallies, warnings, events);
  }

  private Equations with(
      List<Parameter> parameters,
      List<Output> outputs,
      int tallies,
      List<String> warnings,
      List<Event> events) {
    return new Equations(
        kind,
        parameters,
        start,
        states,
        updates,
        seasons,
        outputs,
        events,
        inputs,
        meanings,
        calendar,
        warnings,
        tallies,
        ages);
  }
}
