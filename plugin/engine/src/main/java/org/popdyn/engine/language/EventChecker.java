package org.popdyn.engine.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** Makes a model's events from their statements. */
final class EventChecker {
  private final Declarations declarations;
  private final Resolver resolver;
  private final Terms terms;
  private final Faults faults;
  private final List<String> seasons;
  private final List<Consumer<Evaluator>> valueChecks = new ArrayList<>();

  EventChecker(Declarations declarations, Resolver resolver, Terms terms, Faults faults) {
    this.declarations = declarations;
    this.resolver = resolver;
    this.terms = terms;
    this.faults = faults;
    seasons = declarations.seasonNames();
  }

  List<Event> events() {
    return declarations.events.stream()
        .map(
            each ->
                new Event(
                    inSeason(each.season(), trigger(each)),
                    changes(each),
                    each.keyword().span().line(),
                    densities(each)))
        .toList();
  }

  /** Checks the times, once the parameters have values. */
  void checkValues(Evaluator evaluator) {
    valueChecks.forEach(check -> check.accept(evaluator));
  }

  private Event.Trigger inSeason(@Nullable Token season, Event.Trigger trigger) {
    if (season == null) {
      return trigger;
    }
    if (!seasons.contains(season.text())) {
      faults.add(
          season.span(),
          "the model has no season "
              + season.quoted()
              + "."
              + (seasons.isEmpty()
                  ? " Only a stage model with season lines has any. For a first time, write from."
                  : Names.suggest(season.text(), seasons)));
    }
    return new Event.AfterSeason(seasons.indexOf(season.text()), trigger);
  }

  private Event.Trigger trigger(Statement.Event event) {
    Statement.Value head = event.heads().get(0);
    return switch (event.keyword().text()) {
      case "at" -> new Event.At(event.heads().stream().map(this::time).toList());
      case "every" -> every(event, head);
      default -> new Event.When(test(head), null);
    };
  }

  private Event.Every every(Statement.Event event, Statement.Value head) {
    Term period = time(head);
    Term first = event.first() == null ? null : time(event.first());
    Term last =
        event.last() == null ? terms.constant(Double.POSITIVE_INFINITY) : time(event.last());
    require(values -> values.value(period) > 0, head, "the period must be more than 0.");
    if (first != null && event.last() != null) {
      require(
          values -> values.value(first) <= values.value(last),
          event.last(),
          "the last time lies before the first.");
    }
    if (event.unit() != null) {
      if (declarations.calendar() == null) {
        faults.add(head.span(), "a period with a unit needs a line such as: calendar years");
      }
      require(
          values -> values.value(period) == Math.rint(values.value(period)),
          head,
          "a period with a unit must be a whole number. Use a smaller unit.");
    }
    return new Event.Every(
        period,
        first,
        last,
        event.unit(),
        event.first() != null && event.first().expression() instanceof Expression.Date);
  }

  private Term time(Statement.Value value) {
    Term term = resolver.resolve(value.expression());
    if (term.isFixed()) {
      require(values -> Double.isFinite(values.value(term)), value, "this is not a finite number.");
    } else {
      faults.add(
          value.span(),
          "the time of an event is made of numbers, dates and parameters, as in: at 1995. For an event that depends on a state, use when.");
    }
    return term;
  }

  private Term test(Statement.Value value) {
    Term test = resolver.resolve(value.expression());
    if (!declarations.kind().movesInSteps()
        && Term.inOrder(List.of(test), Term::isFixed).stream().anyMatch(EventChecker::isInstant)) {
      faults.add(
          value.span(),
          "no step can meet the instant at which two values are exactly equal. Test with >= or <=, or use at for a time.");
    } else if (!test.isFixed() && !isTest(test.op())) {
      faults.add(value.span(), "when needs a test, as in: when N > 90");
    }
    return test;
  }

  private static boolean isInstant(Term term) {
    return term.op() == Op.EQUAL
        && Term.inOrder(term.arguments(), Term::isFixed).stream()
            .noneMatch(part -> part.op() == Op.FLOOR || part.op() == Op.TABLE);
  }

  private static boolean isTest(Op op) {
    return switch (op) {
      case LESS, AT_MOST, EQUAL, AND, OR, NOT, CHOOSE, TABLE -> true;
      default -> false;
    };
  }

  private List<Event.Change> changes(Statement.Event event) {
    Map<String, Event.Change> changes = new LinkedHashMap<>();
    for (Statement.Change change : event.changes()) {
      Token name = change.name();
      if (declarations.populations.containsKey(name.text())) {
        continue;
      }
      faults.collect(() -> declarations.requireNoWindow(name, change.value()));
      Term value = resolver.resolve(change.value().expression());
      if (!declarations.states.containsKey(name.text())) {
        faults.add(name.span(), notAState(name));
        continue;
      }
      Term state = resolver.lookUp(name);
      Term result = change.op() == null ? value : terms.apply(change.op(), state, value);
      if (changes.put(name.text(), new Event.Change(state.index(), result)) != null) {
        faults.add(name.span(), "this event already changes " + name.quoted() + ".");
      }
    }
    return List.copyOf(changes.values());
  }

  private List<Event.Change> densities(Statement.Event event) {
    Map<String, Event.Change> changes = new LinkedHashMap<>();
    AgeWords words = resolver.ageWords();
    for (Statement.Change change : event.changes()) {
      Token name = change.name();
      if (declarations.populations.containsKey(name.text())) {
        Term before = resolver.lookUp(name);
        Term after = words.changed(before, change.op(), change.value(), resolver::resolve);
        if (changes.put(name.text(), new Event.Change(words.placeOf(name), after)) != null) {
          faults.add(name.span(), "this event already changes " + name.quoted() + ".");
        }
      }
    }
    return List.copyOf(changes.values());
  }

  private String notAState(Token name) {
    String text = name.text();
    Statement.Definition named = declarations.named.get(text);
    if (named != null && named.kind() == Statement.Kind.SIZE) {
      return name.quoted()
          + " is a size, which follows from the population. Change the population itself, as in: n = n / 2";
    }
    return "an event can change only states, and "
        + name.quoted()
        + " is none."
        + (declarations.named.containsKey(text)
            ? " Write let "
                + Spelling.of(text)
                + " = if(t < 5, ..., ...), or make it a state with "
                + (declarations.kind().movesInSteps() ? "tally %s." : "%s' = 0.")
                    .formatted(Spelling.of(text))
            : Names.suggest(text, declarations.changeable()));
  }

  private void require(Predicate<Evaluator> holds, Statement.Value value, String cause) {
    valueChecks.add(
        values -> {
          if (!holds.test(values)) {
            faults.add(value.span(), cause);
          }
        });
  }
}
