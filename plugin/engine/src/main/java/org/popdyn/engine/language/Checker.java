package org.popdyn.engine.language;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Statement.Definition;
import org.popdyn.engine.language.Statement.Kind;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** Checks a model's statements as a whole, and makes its {@link Equations}. */
final class Checker {
  private final Declarations declarations;
  private final Terms terms = new Terms();
  private final Faults faults = new Faults();
  private final Resolver resolver;
  private final List<Token> falseDates;
  private final Map<String, Integer> stateIndex = new HashMap<>();
  private final Map<String, Integer> parameterIndex = new LinkedHashMap<>();

  /** The parameters' own expressions, each after those that it uses. */
  private final Map<String, Term> parameterTerms = new LinkedHashMap<>();

  private final EventChecker eventChecker;
  private final Conditions conditions;
  private final AgeChecker ageChecker;

  /** The equations with the text's own values. */
  private final Equations typed;

  /** Those that hold whatever the parameters' values. */
  private final List<String> warnings;

  /** Checks the text, with its own parameter values. */
  Checker(String text, Attachments attachments) {
    this(text, attachments, Variations.NONE);
  }

  /** The same, where some parameters and inputs change with the time. */
  Checker(String text, Attachments attachments, Variations variations) {
    Limits.checkModelText(text.length());
    Limits.checkModelText(text.getBytes(StandardCharsets.UTF_8).length);
    Lexer.Result words = Lexer.read(text);
    falseDates = words.falseDates();
    declarations = new Declarations(Parser.parse(words.tokens()));
    resolver = new Resolver(declarations, terms, faults);
    defineStates(attachments, variations);
    defineNames(variations);
    Statement.Start given = declarations.start();
    Term start = given == null ? terms.constant(0) : fixed(given.value(), "the start");
    List<Term> updates = updates();
    eventChecker = new EventChecker(declarations, resolver, terms, faults);
    conditions = new Conditions(text, declarations, resolver, faults);
    List<Event> events = new ArrayList<>(eventChecker.events());
    events.addAll(conditions.events(terms));
    List<Equations.Season> seasons = seasons();
    List<Equations.Output> outputs = outputs();
    ageChecker = new AgeChecker(declarations, resolver, terms, faults);
    AgeStructure ages = ageChecker.structure();
    outputs = ageChecker.withImplicit(outputs);
    StartingValues startingValues =
        new StartingValues(declarations, resolver, terms, attachments.histories());
    warnings = undatedDates();
    warnings.addAll(resolver.warnings());
    words.doubts().forEach(doubt -> warnings.add(doubt.message()));
    Misreadings.in(text, words.tokens()).forEach(doubt -> warnings.add(doubt.message()));
    faults.throwIfAny();

    List<String> all = new ArrayList<>(warnings);
    List<Equations.Parameter> parameters = checkValues(Map.of(), start, all);
    typed =
        new Equations(
            declarations.kind(),
            parameters,
            start,
            startingValues.states(start),
            updates,
            seasons,
            outputs,
            events,
            declarations.inputs,
            resolver.meanings(),
            declarations.calendar(),
            all,
            declarations.tallies.size(),
            ages);
  }

  /** The equations, with these values in place of the text's own. */
  Equations equations(Map<String, Double> set) {
    if (set.isEmpty()) {
      return typed;
    }
    if (!parameterIndex.keySet().containsAll(set.keySet())) {
      throw new IllegalArgumentException("Not all parameters: " + set.keySet());
    }
    faults.clear();
    List<String> all = new ArrayList<>(warnings);
    return typed.with(checkValues(set, typed.start(), all), typed.outputs(), typed.tallies(), all);
  }

  List<Term> fixedTests() {
    return conditions.fixedTests();
  }

  /** Works out the parameters, checks all that depends on their values, and adds its warnings. */
  private List<Equations.Parameter> checkValues(
      Map<String, Double> set, Term start, List<String> doubts) {
    double[] values = new double[parameterIndex.size()];
    Evaluator evaluator = Evaluator.of(values);
    List<Equations.Parameter> parameters = parameters(set, values, evaluator);
    faults.throwIfAny();
    Statement.Start given = declarations.start();
    if (given != null) {
      requireFinite(evaluator.value(start), given.value().span(), "the start");
    }
    eventChecker.checkValues(evaluator);
    doubts.addAll(conditions.check(parameters, evaluator));
    doubts.addAll(ageChecker.checkValues(evaluator));
    resolver.delays().forEach(delay -> checkDelay(evaluator.value(delay.term()), delay.span()));
    faults.throwIfAny();
    return parameters;
  }

  private List<Term> updates() {
    List<Term> updates = new ArrayList<>();
    declarations.updates.forEach(each -> updates.add(resolver.resolve(each.value().expression())));
    for (Token tally : declarations.tallies.values()) {
      if (declarations.kind() != ModelKind.MATRIX) {
        updates.add(
            declarations.kind() == ModelKind.MAP ? resolver.lookUp(tally) : terms.constant(0));
      }
    }
    for (Statement.Addition addition : declarations.additions) {
      int state = requireNonNull(stateIndex.get(addition.name().text()));
      Term more = resolver.resolve(addition.value().expression());
      updates.set(state, terms.apply(addition.op(), updates.get(state), more));
    }
    return updates;
  }

  /** Arithmetic that looks like a date is never meant beside a calendar, or as an event's time. */
  private List<String> undatedDates() {
    List<String> warnings = new ArrayList<>();
    boolean dated = declarations.calendar() != null;
    for (Token date : falseDates) {
      String cause =
          date.quoted()
              + (dated
                  ? " looks like a date. Write a date in full, year first, as in 2020-03-31. For arithmetic, put spaces around the signs."
                  : " is read as arithmetic, because the model has no calendar. For a date, write it as in 2020-03-31 and add a line such as: calendar years");
      if (dated || declarations.events.stream().anyMatch(event -> event.timeHolds(date.span()))) {
        faults.add(date.span(), cause);
      } else if (warnings.isEmpty()) {
        warnings.add(date.span().place() + ": " + cause);
      }
    }
    return warnings;
  }

  private void defineStates(Attachments attachments, Variations variations) {
    Term total = null;
    for (String name : declarations.states.keySet()) {
      Term state = terms.state(stateIndex.size());
      stateIndex.put(name, state.index());
      resolver.define(name, state);
      if (!declarations.tallies.containsKey(name)) {
        total = total == null ? state : terms.apply(Op.ADD, total, state);
      }
    }
    for (String name : declarations.inputs) {
      Term table = terms.table(attachments.input().apply(name), terms.time());
      resolver.define(name, variations.meaning(name, table, terms));
    }
    if (declarations.hasImplicitTotal()) {
      resolver.define(Declarations.TOTAL, requireNonNull(total));
    }
  }

  private void defineNames(Variations variations) {
    for (Definition definition : declarations.named.values()) {
      if (definition.kind() == Kind.PARAM) {
        parameterIndex.put(definition.name().text(), parameterIndex.size());
      }
    }
    Function<String, Collection<String>> uses =
        name -> resolver.uses(named(name).value().expression());
    for (String name : Dependencies.order(declarations.named.keySet(), uses, this::circular)) {
      Integer index = parameterIndex.get(name);
      if (index == null) {
        resolver.define(name, resolver.resolve(named(name).value().expression()));
      } else if (variations.changes(index)) {
        Term written = resolver.resolve(named(name).value().expression());
        Term usual = written.isFixed() ? terms.parameter(index) : written;
        parameterTerms.put(name, variations.fixedDefinition(index));
        resolver.define(name, variations.meaning(name, usual, terms));
      } else {
        parameterTerms.put(name, fixed(named(name).value(), "the parameter " + Names.quote(name)));
        resolver.define(name, terms.parameter(index));
      }
    }
  }

  private List<Equations.Parameter> parameters(
      Map<String, Double> set, double[] values, Evaluator evaluator) {
    Equations.Parameter[] parameters = new Equations.Parameter[values.length];
    parameterTerms.forEach(
        (name, written) -> {
          Double value = set.get(name);
          Term term = value == null ? written : new Terms().constant(value);
          int index = requireNonNull(parameterIndex.get(name));
          Span span = named(name).value().span();
          values[index] = evaluator.value(term);
          requireFinite(values[index], span, "the parameter " + Names.quote(name));
          parameters[index] = new Equations.Parameter(name, values[index], term, span);
        });
    return List.of(parameters);
  }

  private List<Equations.Output> outputs() {
    Map<String, Token> shown = new LinkedHashMap<>();
    if (declarations.kind().movesInSteps() && !stateIndex.containsKey(Declarations.TOTAL)) {
      shown.put(
          Declarations.TOTAL, new Token(Token.Type.NAME, Declarations.TOTAL, new Span(0, 0, 1, 1)));
      if (parameterIndex.containsKey(Declarations.TOTAL)) {
        faults.add(
            named(Declarations.TOTAL).name().span(),
            "the result already has a column 'total'. Choose another name.");
      }
    }
    shown.putAll(declarations.outputs);
    return shown.entrySet().stream()
        .map(output -> new Equations.Output(output.getKey(), resolver.lookUp(output.getValue())))
        .toList();
  }

  private List<Equations.Season> seasons() {
    Map<String, List<Equations.Flow>> seasons = new LinkedHashMap<>();
    Map<List<String>, Span> seen = new HashMap<>();
    String season = "";
    for (Statement statement : declarations.seasonsAndFlows) {
      if (statement instanceof Statement.Season header) {
        if (season.isEmpty() && !seasons.isEmpty()) {
          faults.add(
              header.name().span(),
              "the survive and breed lines above belong to no season. Put a season line before them.");
        }
        season = header.name().text();
        if (seasons.putIfAbsent(season, new ArrayList<>()) != null) {
          faults.add(
              header.name().span(), "there is already a season " + Names.quote(season) + ".");
        }
      } else if (statement instanceof Statement.Flow flow) {
        List<String> key =
            List.of(
                season, flow.breeds() ? "breed" : "survive", flow.from().text(), flow.to().text());
        Span earlier = seen.putIfAbsent(key, flow.from().span());
        if (earlier != null) {
          faults.add(
              flow.from().span(), "this rate is already given, on line " + earlier.line() + ".");
        }
        seasons.computeIfAbsent(season, name -> new ArrayList<>()).add(flow(flow));
      }
    }
    if (declarations.kind() == ModelKind.MATRIX
        && (seasons.isEmpty() || seasons.containsValue(List.of()))) {
      faults.add(
          emptySeason(seasons),
          "no survive or breed line follows, so nothing would be left after one step.");
    }
    return seasons.entrySet().stream()
        .map(s -> new Equations.Season(s.getKey(), s.getValue()))
        .toList();
  }

  private Span emptySeason(Map<String, List<Equations.Flow>> seasons) {
    for (Statement statement : declarations.seasonsAndFlows) {
      if (statement instanceof Statement.Season header
          && List.of().equals(seasons.get(header.name().text()))) {
        return header.name().span();
      }
    }
    return declarations.states.values().iterator().next().span();
  }

  private Equations.Flow flow(Statement.Flow flow) {
    faults.collect(() -> declarations.requireStage(flow.from()));
    faults.collect(() -> declarations.requireStage(flow.to()));
    return new Equations.Flow(
        flow.breeds(),
        stateIndex.getOrDefault(flow.from().text(), 0),
        stateIndex.getOrDefault(flow.to().text(), 0),
        resolver.resolve(flow.rate().expression()),
        flow.rate().span());
  }

  private Term fixed(Statement.Value value, String what) {
    Term term = resolver.resolve(value.expression());
    if (!term.isFixed()) {
      faults.add(
          value.span(),
          what
              + " cannot depend on the time or a state, nor hold an input or an integral. Use let for a value that changes.");
    }
    return term;
  }

  private void checkDelay(double delay, Span span) {
    requireFinite(delay, span, "the delay");
    if (delay < 0) {
      faults.add(
          span,
          "this looks "
              + Numbers.brief(-delay)
              + " into the future. A delay must be 0 or more, and is written with a minus, as in N(t - 1).");
    } else if (delay > Math.floor(delay) && declarations.kind().movesInSteps()) {
      faults.add(
          span,
          "the model moves in whole steps, so the delay cannot be " + Numbers.exact(delay) + ".");
    }
  }

  private void requireFinite(double value, Span span, String what) {
    if (!Double.isFinite(value)) {
      faults.add(
          span,
          what
              + " is not a finite number. Look for a division by zero, or the log or root of a negative number.");
    }
  }

  private Definition named(String name) {
    return requireNonNull(declarations.named.get(name));
  }

  private ModelTextException circular(List<String> circle) {
    String through =
        circle.size() == 1 ? "" : ", through " + Names.list(circle.subList(1, circle.size()));
    Token first = named(circle.get(0)).name();
    return new ModelTextException(
        first.span(), first.quoted() + " depends on itself" + through + ".");
  }
}
