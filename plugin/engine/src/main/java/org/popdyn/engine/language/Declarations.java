package org.popdyn.engine.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Statement.Definition;
import org.popdyn.engine.language.Statement.Kind;

/** The statements of a model sorted by what they declare, with every clash of names refused. */
final class Declarations {
  static final String TOTAL = "total";

  /** The stages or states, and after them the tallies. */
  final Map<String, Token> states = new LinkedHashMap<>();

  final Map<String, Token> tallies = new LinkedHashMap<>();

  /** Parameters, named expressions and outputs. */
  final Map<String, Definition> named = new LinkedHashMap<>();

  /** Each state's differential equation or next value. */
  final List<Definition> updates = new ArrayList<>();

  final Map<String, Definition> inits = new LinkedHashMap<>();
  final Map<String, Definition> histories = new LinkedHashMap<>();
  final Map<String, Token> outputs = new LinkedHashMap<>();
  final List<Statement> seasonsAndFlows = new ArrayList<>();
  final List<String> inputs = new ArrayList<>();
  final List<Statement.Addition> additions = new ArrayList<>();
  final List<Statement.Event> events = new ArrayList<>();
  final List<Statement.Condition> conditions = new ArrayList<>();
  final Map<String, Statement.Population> populations = new LinkedHashMap<>();
  final List<Statement.Vital> vitals = new ArrayList<>();

  private final Map<String, Token> declared = new HashMap<>();
  private Statement.@Nullable Start start;
  private Statement.@Nullable Dated dated;
  private @Nullable ModelKind kind;
  private int kindLine;

  Declarations(List<Statement> statements) {
    Faults faults = new Faults();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Population population) {
        setKind(ModelKind.AGE, population.name());
      }
    }
    statements.forEach(statement -> faults.collect(() -> add(statement)));
    faults.throwIfAny();
    vitals.forEach(vital -> faults.collect(() -> requirePopulation(vital.name())));
    faults.throwIfAny();
    if (states.isEmpty() && populations.isEmpty()) {
      throw new ModelTextException(
          new Span(0, 0, 1, 1),
          "the model has no states. Add a differential equation (N' = ...), a map (next N = ...), stages (stages young, adult) or a population with continuous age (population n).");
    }
    states.putAll(tallies);
    Stream.concat(inits.values().stream(), histories.values().stream())
        .forEach(value -> faults.collect(() -> checkStart(value)));
    additions.forEach(addition -> faults.collect(() -> requireEquation(addition.name())));
    outputs.values().forEach(name -> faults.collect(() -> checkColumn(name, false)));
    states.values().forEach(name -> faults.collect(() -> checkColumn(name, true)));
    populations.values().forEach(each -> faults.collect(() -> checkColumn(each.name(), true)));
    faults.throwIfAny();
  }

  ModelKind kind() {
    return requireNonNull(kind);
  }

  Statement.@Nullable Start start() {
    return start;
  }

  @Nullable Calendar calendar() {
    return dated == null ? null : dated.calendar();
  }

  boolean declares(String name) {
    return declared.containsKey(name);
  }

  /** Whether a name was declared in backticks, and so leaves the plain word its own meaning. */
  boolean declaresQuoted(String name) {
    Token token = declared.get(name);
    return token != null && token.isQuoted();
  }

  /** Whether {@code total} is supplied, as the sum of the states. */
  boolean hasImplicitTotal() {
    return kind().movesInSteps() && !declared.containsKey(TOTAL);
  }

  void requireState(Token name) {
    if (!states.containsKey(name.text())) {
      throw new ModelTextException(
          name.span(),
          name.quoted()
              + " is not a "
              + (kind == ModelKind.MATRIX
                  ? "stage."
                  : kind == ModelKind.AGE
                      ? "population, nor a state with an equation."
                      : "state with an equation.")
              + Names.suggest(name.text(), changeable()));
    }
  }

  /** The names that can be given a starting value, or changed by an event. */
  List<String> changeable() {
    return Stream.concat(populations.keySet().stream(), states.keySet().stream()).toList();
  }

  void requirePopulation(Token name) {
    if (!populations.containsKey(name.text())) {
      throw new ModelTextException(
          name.span(),
          name.quoted()
              + " is not a population."
              + (populations.isEmpty()
                  ? " Add a line such as: population " + Spelling.of(name.text()) + " to age 15"
                  : Names.suggest(name.text(), populations.keySet())));
    }
  }

  /** Refuses ages after anything but a population's density. */
  void requireNoWindow(Token name, Statement.Value value) {
    if (value.window() != null) {
      throw new ModelTextException(
          value.window().span(), name.quoted() + " is not a population, so it has no ages.");
    }
  }

  private void checkStart(Definition given) {
    if (kind == ModelKind.AGE && given.kind() == Kind.HISTORY) {
      throw new ModelTextException(
          given.name().span(), "a model with continuous age has no history. Write init.");
    }
    if (!populations.containsKey(given.name().text())) {
      requireState(given.name());
      requireNoWindow(given.name(), given.value());
    }
  }

  /** Refuses a name that no survive or breed line can have. */
  void requireStage(Token name) {
    requireState(name);
    if (tallies.containsKey(name.text())) {
      throw new ModelTextException(
          name.span(), name.quoted() + " is a tally, which only events can change.");
    }
  }

  List<String> seasonNames() {
    return seasonsAndFlows.stream()
        .filter(Statement.Season.class::isInstance)
        .map(season -> ((Statement.Season) season).name().text())
        .toList();
  }

  private void requireEquation(Token name) {
    if (populations.containsKey(name.text())) {
      throw new ModelTextException(
          name.span(),
          name.quoted()
              + " is a population, so it has no equation. To remove some, write: harvest "
              + Spelling.of(name.text())
              + " = 0.1");
    }
    requireState(name);
    setKind(ModelKind.DIFFERENTIAL, name);
  }

  private void add(Statement statement) {
    if (statement instanceof Definition definition) {
      add(definition);
    } else if (statement instanceof Statement.Stage stage) {
      addState(stage.name(), ModelKind.MATRIX);
    } else if (statement instanceof Statement.Tally tally) {
      declare(tally.name());
      tallies.put(tally.name().text(), tally.name());
      Limits.checkStates(tallies.size());
    } else if (statement instanceof Statement.Shown shown) {
      once(
          outputs.putIfAbsent(shown.name().text(), shown.name()),
          shown.name(),
          "is already an output");
    } else if (statement instanceof Statement.Start given) {
      once(start == null ? null : start.keyword(), given.keyword(), "is already given");
      start = given;
    } else if (statement instanceof Statement.Dated given) {
      once(dated == null ? null : dated.keyword(), given.keyword(), "is already given");
      dated = given;
    } else if (statement instanceof Statement.Input input) {
      declare(input.name());
      inputs.add(input.name().text());
    } else if (statement instanceof Statement.Addition addition) {
      additions.add(addition);
    } else if (statement instanceof Statement.Event event) {
      events.add(event);
    } else if (statement instanceof Statement.Condition condition) {
      conditions.add(condition);
    } else if (statement instanceof Statement.Population population) {
      declare(population.name());
      populations.put(population.name().text(), population);
      Limits.checkStates(populations.size());
    } else if (statement instanceof Statement.Vital vital) {
      vitals.add(vital);
    } else {
      setKind(
          ModelKind.MATRIX,
          statement instanceof Statement.Flow flow
              ? flow.from()
              : ((Statement.Season) statement).name());
      seasonsAndFlows.add(statement);
    }
  }

  private void add(Definition definition) {
    Token name = definition.name();
    switch (definition.kind()) {
      case PARAM, LET, OUTPUT, SIZE -> {
        declare(name);
        named.put(name.text(), definition);
        if (definition.kind() == Kind.OUTPUT || definition.kind() == Kind.SIZE) {
          outputs.put(name.text(), name);
        }
      }
      case RATE, NEXT -> {
        addState(name, definition.kind() == Kind.RATE ? ModelKind.DIFFERENTIAL : ModelKind.MAP);
        updates.add(definition);
      }
      case INIT, HISTORY -> {
        boolean init = definition.kind() == Kind.INIT;
        Definition earlier = (init ? inits : histories).putIfAbsent(name.text(), definition);
        once(
            earlier == null ? null : earlier.name(),
            name,
            init ? "already has a starting value" : "already has a history");
      }
    }
  }

  private void addState(Token name, ModelKind impliedKind) {
    setKind(impliedKind, name);
    declare(name);
    states.put(name.text(), name);
    Limits.checkStates(states.size());
  }

  private void setKind(ModelKind implied, Token place) {
    if (kind == null) {
      kind = implied;
      kindLine = place.span().line();
    } else if (kind != implied && !(kind == ModelKind.AGE && implied == ModelKind.DIFFERENTIAL)) {
      throw new ModelTextException(
          place.span(),
          "this line belongs in "
              + implied.phrase()
              + ", but line "
              + kindLine
              + " makes the model "
              + kind.phrase()
              + ". A model is of one kind.");
    }
  }

  private void declare(Token name) {
    if (name.word().equals("t")) {
      throw new ModelTextException(
          name.span(), "'t' is the time. Choose another name, or write it in backticks: `t`");
    }
    if (kind == ModelKind.AGE && name.text().equals(AgeWords.AGE)) {
      throw new ModelTextException(
          name.span(), "'age' is the age of an individual. Choose another name.");
    }
    once(declared.putIfAbsent(name.text(), name), name, "is already defined");
  }

  private void checkColumn(Token name, boolean isState) {
    if (name.text().equals("time")
        || (kind == ModelKind.AGE && name.text().equals(AgeStructure.ERROR_COLUMN))
        || (isState
            && (kind == ModelKind.MATRIX || (kind != ModelKind.AGE && tallies.containsKey(TOTAL)))
            && name.text().equals(TOTAL))) {
      throw new ModelTextException(
          name.span(),
          "the result already has a column " + name.quoted() + ". Choose another name.");
    }
    if (!isState && states.containsKey(name.text())) {
      throw new ModelTextException(
          name.span(), name.quoted() + " is a state, so it is in the result already.");
    }
  }

  private static void once(@Nullable Token earlier, Token name, String complaint) {
    if (earlier != null) {
      throw new ModelTextException(
          name.span(),
          name.quoted() + " " + complaint + ", on line " + earlier.span().line() + ".");
    }
  }
}
