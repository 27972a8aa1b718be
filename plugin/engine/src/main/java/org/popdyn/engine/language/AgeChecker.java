package org.popdyn.engine.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Statement.Definition;
import org.popdyn.engine.language.Statement.Effect;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Makes a model's {@link AgeStructure}, and keeps ages and densities to the lines that have them.
 */
final class AgeChecker {
  private final Declarations declarations;
  private final Resolver resolver;
  private final AgeWords words;
  private final Terms terms;
  private final Faults faults;
  private final List<Statement.Population> declared;
  private final List<AgeStructure.Population> populations = new ArrayList<>();
  private final AgeWindows windows;

  /** What a line may read beside the time, parameters and inputs. */
  private enum Place {
    WHOLE,
    STATE_START,
    RATE,
    DENSITY_START,
    DENSITY_CHANGE
  }

  AgeChecker(Declarations declarations, Resolver resolver, Terms terms, Faults faults) {
    this.declarations = declarations;
    this.resolver = resolver;
    this.terms = terms;
    this.faults = faults;
    words = resolver.ageWords();
    declared = List.copyOf(declarations.populations.values());
    windows = new AgeWindows(faults);
  }

  AgeStructure structure() {
    if (declared.isEmpty()) {
      return AgeStructure.NONE;
    }
    declared.forEach(each -> populations.add(population(each)));
    checkOtherLines();
    List<AgeStructure.Total> totals = new ArrayList<>();
    populations.forEach(each -> totals.add(new AgeStructure.Total(totals.size(), each.birth())));
    for (AgeStructure.Total total : words.totalsAfterBirths()) {
      totals.add(total);
      Span span = words.spanOf(total);
      if (span != null) {
        restrict(total.weight(), span, Place.RATE);
        windows.add(total.population(), total.weight(), span, "the weight", true);
      }
    }
    List<AgeStructure.Stable> stables = new ArrayList<>();
    populations.forEach(each -> stables.add(new AgeStructure.Stable(stables.size(), each.birth())));
    words
        .givenStables()
        .forEach(
            (stable, span) -> {
              stables.add(stable);
              restrict(stable.birth(), span, Place.RATE);
            });
    // Starting values are worked out among the states, so none may read a total by then.
    faults.throwIfAny();
    refuseCircles(totals);
    return new AgeStructure(populations, totals, stables);
  }

  /** The sizes, the other outputs, and the counts and births that the text does not show. */
  List<Equations.Output> withImplicit(List<Equations.Output> shown) {
    List<Equations.Output> outputs = new ArrayList<>(shown);
    outputs.sort(Comparator.comparing(output -> !isSize(output.name())));
    for (int p = 0; p < populations.size(); p++) {
      String name = populations.get(p).name();
      for (Equations.Output implicit :
          List.of(
              new Equations.Output("total_" + name, words.count(p)),
              new Equations.Output("births_" + name, words.births(p)))) {
        if (!declarations.declares(implicit.name())
            && shown.stream().noneMatch(each -> each.value().equals(implicit.value()))) {
          outputs.add(implicit);
        }
      }
    }
    return outputs;
  }

  /** Checks the ages, once the parameters have values, and gives the warnings. */
  List<String> checkValues(Evaluator evaluator) {
    for (int p = 0; p < populations.size(); p++) {
      Term last = populations.get(p).lastAge();
      double value = last == null ? 1 : evaluator.value(last);
      if (!(value > 0 && Double.isFinite(value))) {
        faults.add(
            requireNonNull(declared.get(p).lastAge()).span(),
            "the last age must be a finite number above 0.");
      }
    }
    faults.throwIfAny();
    return windows.check(populations, evaluator);
  }

  private boolean isSize(String name) {
    Definition definition = declarations.named.get(name);
    return definition != null && definition.kind() == Statement.Kind.SIZE;
  }

  private AgeStructure.Population population(Statement.Population population) {
    Token name = population.name();
    Term last = null;
    if (population.lastAge() != null) {
      last = resolver.resolve(population.lastAge().expression());
      if (!last.isFixed()) {
        faults.add(population.lastAge().span(), "the last age is made of numbers and parameters.");
      }
    }
    Definition init = declarations.inits.get(name.text());
    Term initial =
        init == null
            ? missing(name, "init", "exp(-age)")
            : ofAge(name, terms.constant(0), null, init.value(), Place.DENSITY_START);
    if (init != null) {
      windows.add(words.placeOf(name), initial, init.value().span(), "the starting density", true);
    }
    Term birth = rate(name, Effect.BIRTH);
    Term natural = rate(name, Effect.DEATH);
    List<Term> harvests = lines(name, Effect.HARVEST).stream().map(this::ownRate).toList();
    Term death = harvests.stream().reduce(natural, (sum, part) -> terms.apply(Op.ADD, sum, part));
    return new AgeStructure.Population(name.text(), last, birth, death, initial, natural, harvests);
  }

  /** A population's lines of one keyword, with those that add to another last. */
  private List<Statement.Vital> lines(Token population, Effect effect) {
    return declarations.vitals.stream()
        .filter(each -> each.effect() == effect && each.name().text().equals(population.text()))
        .sorted(Comparator.comparing(each -> each.op() != null))
        .toList();
  }

  private Term ownRate(Statement.Vital line) {
    Term own = ofAge(line.name(), terms.constant(0), null, line.rate(), Place.RATE);
    windows.add(words.placeOf(line.name()), own, line.rate().span(), "the rate", true);
    return own;
  }

  private Term rate(Token population, Effect effect) {
    List<Statement.Vital> lines = lines(population, effect);
    if (lines.isEmpty() || lines.get(0).op() != null) {
      return missing(population, effect == Effect.BIRTH ? "birth" : "death", "0.1");
    }
    Term rate = terms.constant(0);
    for (Statement.Vital line : lines) {
      if (line.op() == null && !line.equals(lines.get(0))) {
        faults.add(
            line.name().span(),
            "this rate is already given, on line "
                + lines.get(0).name().span().line()
                + ". To add to it, write +=.");
      }
      Term own = ownRate(line);
      rate = line.op() == null ? own : terms.apply(line.op(), rate, own);
    }
    return rate;
  }

  private Term ofAge(
      Token population, Term before, @Nullable Op op, Statement.Value value, Place place) {
    Statement.Window window = value.window();
    if (window != null) {
      Stream.of(window.from(), window.to()).forEach(limit -> restrict(limit, Place.WHOLE));
    }
    Term term = words.changed(before, op, value, resolver::resolve);
    restrict(term, value.span(), place);
    if (place == Place.DENSITY_CHANGE) {
      Term effect = words.changed(terms.constant(0), null, value, resolver::resolve);
      windows.add(words.placeOf(population), effect, value.span(), "the change", op != null);
    }
    return term;
  }

  private Term missing(Token population, String keyword, String example) {
    faults.add(
        population.span(),
        population.quoted()
            + " has no "
            + keyword
            + " line. Add one, such as: "
            + keyword
            + " "
            + Spelling.of(population.text())
            + " = "
            + example);
    return terms.constant(Double.NaN);
  }

  private void checkOtherLines() {
    declarations.updates.forEach(update -> restrict(update.value(), Place.WHOLE));
    declarations.additions.forEach(addition -> restrict(addition.value(), Place.WHOLE));
    declarations.conditions.forEach(condition -> restrict(condition.test(), Place.WHOLE));
    declarations
        .outputs
        .values()
        .forEach(name -> restrict(resolver.lookUp(name), name.span(), Place.WHOLE));
    declarations.inits.values().stream()
        .filter(init -> words.placeOf(init.name()) < 0)
        .forEach(init -> restrict(init.value(), Place.STATE_START));
    for (Statement.Event event : declarations.events) {
      event.heads().forEach(head -> restrict(head, Place.WHOLE));
      for (Statement.Change change : event.changes()) {
        Token name = change.name();
        if (words.placeOf(name) < 0) {
          restrict(change.value(), Place.WHOLE);
        } else {
          ofAge(name, resolver.lookUp(name), change.op(), change.value(), Place.DENSITY_CHANGE);
        }
      }
    }
  }

  private void restrict(Statement.@Nullable Value value, Place place) {
    if (value != null) {
      restrict(resolver.resolve(value.expression()), value.span(), place);
    }
  }

  private void restrict(Term term, Span span, Place place) {
    for (Term part : Term.inOrder(List.of(term), Term::isFixed)) {
      String cause =
          switch (part.op()) {
            case VARIABLE -> misplaced(part.index(), place);
            case STATE -> misplacedState(part.index(), place);
            case EQUAL ->
                part.arguments().stream().anyMatch(AgeChecker::flows)
                    ? "ages and times are continuous, so a test with == holds for no while at all. Give it a window, as in: age >= 2 and age < 3"
                    : null;
            default -> null;
          };
      if (cause != null) {
        faults.add(span, cause);
        return;
      }
    }
  }

  /** Whether a term is the age or the time, or their place in a period. */
  private static boolean flows(Term term) {
    Term inner = term.op() == Op.MOD ? term.argument(0) : term;
    return inner.op() == Op.TIME
        || (inner.op() == Op.VARIABLE && inner.index() == AgeStructure.AGE);
  }

  private @Nullable String misplacedState(int index, Place place) {
    if (place == Place.DENSITY_START) {
      return "a starting density cannot depend on a size or a state. Use parameters.";
    }
    return place == Place.STATE_START && index >= declarations.states.size()
        ? "a starting value cannot depend on a size. Use parameters."
        : null;
  }

  private @Nullable String misplaced(int variable, Place place) {
    if (variable == AgeStructure.AGE) {
      return place == Place.WHOLE || place == Place.STATE_START
          ? "this depends on the age, where one number is needed. To add it up over a population, write total("
              + Spelling.of(declared.get(0).name().text())
              + ", ...)."
          : null;
    }
    int population = (variable - 1) / 2;
    if (variable == AgeStructure.stable(population)) {
      return place == Place.DENSITY_START ? null : "stable(...) is for a population's init line.";
    }
    String name = declared.get(population).name().text();
    return place == Place.DENSITY_CHANGE
        ? null
        : Names.quote(name)
            + " is a density by age, which only an event's change of a population can read. For the number of individuals, write total("
            + Spelling.of(name)
            + ").";
  }

  /** Named sizes have been checked, so any circle that is left runs through births. */
  private void refuseCircles(List<AgeStructure.Total> totals) {
    int first = declarations.states.size();
    Dependencies.order(
        IntStream.range(0, totals.size()).boxed().toList(),
        total ->
            Term.inOrder(List.of(totals.get(total).weight()), Term::isFixed).stream()
                .filter(part -> part.op() == Op.STATE && part.index() >= first)
                .map(part -> part.index() - first)
                .toList(),
        circle -> {
          int population = totals.get(circle.stream().min(Integer::compare).orElse(0)).population();
          Token name = declared.get(population).name();
          return new ModelTextException(
              lines(name, Effect.BIRTH).get(0).name().span(),
              "the births of "
                  + name.quoted()
                  + " depend on themselves. Let the birth rate read a size instead, such as the eggs laid: total("
                  + Spelling.of(name.text())
                  + ", fecundity).");
        });
  }
}
