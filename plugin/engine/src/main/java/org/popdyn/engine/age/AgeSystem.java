package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.age.linear.StableAges;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.Events;
import org.popdyn.engine.trajectory.Start;

/**
 * A model as the solver sees it. Its unknowns are the model's states and then the moments:
 * integrals of a density times a weight, of which every total is made. The first moments are the
 * populations' counts. Each switch on the unknowns can be held on one side. For one thread.
 */
final class AgeSystem {
  /** The held number that is 1 while the switches are held. Their sides follow it. */
  static final int HOLDING = 0;

  final Equations equations;
  final Start start;
  final int states;
  final List<Vitals> populations = new ArrayList<>();
  final List<Term> updates;
  final List<Term> outputs;
  final List<Event> events;

  /** The weight of each total, as the model has it. */
  final List<AgeStructure.Total> totals = new ArrayList<>();

  /** The switches on the unknowns, in the order of their held numbers. */
  final List<Term> switches;

  /** The largest parts of the equations that depend on the time alone. */
  final List<Term> forcings = new ArrayList<>();

  /** The states' rates, and for each population its births, shared death rate and pressures. */
  final List<Term> rates = new ArrayList<>();

  final Formula rateCode;
  final Formula outputCode;
  final Terms terms = new Terms();

  private final Products products = new Products(terms);
  private final Map<AgeStructure.Total, Integer> moments = new LinkedHashMap<>();
  private final Map<Integer, Term> expanded = new HashMap<>();
  private final Map<Integer, Term> stable = new HashMap<>();
  private final Map<List<Term>, Formula> compiled = new HashMap<>();
  private final Map<Term, Integer> sides = new LinkedHashMap<>();

  AgeSystem(Equations equations) {
    this.equations = equations;
    start = new Start(equations);
    states = equations.states().size();
    AgeStructure ages = equations.ages();
    int count = ages.populations().size();
    IntStream.range(0, count).forEach(p -> moment(p, products.one));
    updates = equations.updates().stream().map(this::convert).toList();
    events = equations.events().stream().map(this::convert).toList();
    List<Vitals.Given> given = ages.populations().stream().map(this::convert).toList();
    for (AgeStructure.Total total : ages.totals()) {
      expand(totals.size());
      totals.add(new AgeStructure.Total(total.population(), convert(total.weight(), true)));
    }
    outputs = equations.outputTerms().stream().map(output -> convert(output, false)).toList();
    switches = List.copyOf(sides.keySet());

    rates.addAll(updates);
    for (int p = 0; p < count; p++) {
      Vitals vitals = vitals(p, given.get(p));
      populations.add(vitals);
      rates.add(expand(ages.births(p)));
      rates.add(vitals.shared);
      rates.addAll(vitals.pressures);
    }
    rateCode = equations.compile(rates);

    outputCode = equations.compile(outputs);
    findForcings(
        Stream.of(
                rates,
                switches,
                Events.testsOf(events),
                populations.stream().flatMap(each -> each.tangled().stream()).toList())
            .flatMap(List::stream)
            .toList());
  }

  int unknowns() {
    return states + moments.size();
  }

  /** The place among the unknowns of a population's count. */
  int countOf(int population) {
    return states + population;
  }

  /** Code for some terms, which all runs share. */
  Formula compile(List<Term> roots) {
    return compiled.computeIfAbsent(roots, equations::compile);
  }

  Place newPlace() {
    return new Place(
        equations.parameterValues(), unknowns(), populations.size(), 1 + switches.size());
  }

  private Vitals vitals(int population, Vitals.Given given) {
    List<AgeStructure.Total> own =
        moments.keySet().stream().filter(each -> each.population() == population).toList();
    return new Vitals(
        given,
        own.stream().map(AgeStructure.Total::weight).toList(),
        own.stream().mapToInt(each -> moment(population, each.weight()).index()).toArray(),
        products,
        equations);
  }

  private void findForcings(List<Term> roots) {
    List<Term> candidates = new ArrayList<>(roots);
    Vitals.switchesOfAge(roots).stream()
        .filter(Vitals::isOfBirth)
        .forEach(table -> candidates.add(terms.like(table, terms.time())));
    Term.inOrder(roots, part -> !part.usesState() && !part.hasFreeVariables())
        .forEach(mixed -> candidates.addAll(mixed.arguments()));
    candidates.stream()
        .filter(part -> !part.usesState() && !part.hasFreeVariables() && products.changes(part))
        .distinct()
        .forEach(forcings::add);
  }

  private Vitals.Given convert(AgeStructure.Population population) {
    Term last = population.lastAge();
    return new Vitals.Given(
        population.name(),
        last == null
            ? Double.POSITIVE_INFINITY
            : Evaluator.of(equations.parameterValues()).value(last),
        convert(population.birth()),
        convert(population.death()),
        Stream.concat(Stream.of(population.naturalDeath()), population.harvests().stream())
            .map(this::convert)
            .toList(),
        convert(population.initial()));
  }

  private Event convert(Event event) {
    Event.Trigger trigger =
        event.trigger() instanceof Event.When when
            ? new Event.When(convert(when.test()), when.complaint())
            : event.trigger();
    return new Event(trigger, convert(event.changes()), event.line(), convert(event.densities()));
  }

  private List<Event.Change> convert(List<Event.Change> changes) {
    return changes.stream()
        .map(change -> new Event.Change(change.state(), convert(change.value(), false)))
        .toList();
  }

  private Term convert(Term term) {
    return convert(term, true);
  }

  /**
   * A term in the unknowns.
   *
   * @param acts whether it acts within steps, so that these must end where its switches flip
   */
  private Term convert(Term root, boolean acts) {
    return terms
        .rewrite(
            List.of(root),
            (original, term) -> {
              if (term.op() == Op.STATE && term.index() >= states) {
                return expand(term.index() - states);
              }
              if (term.op() == Op.VARIABLE && term.index() != AgeStructure.AGE) {
                return density(term);
              }
              boolean held =
                  acts && Switches.isOne(term) && term.usesState() && !term.hasFreeVariables();
              return held ? hold(term) : term;
            })
        .get(0);
  }

  private Term density(Term variable) {
    int population = (variable.index() - 1) / 2;
    return variable.index() == AgeStructure.stable(population)
        ? stable.computeIfAbsent(population, p -> StableAges.density(equations, p, terms))
        : variable;
  }

  private Term hold(Term term) {
    Term side = terms.held(HOLDING + 1 + sides.computeIfAbsent(term, added -> sides.size()));
    return terms.apply(Op.CHOOSE, terms.held(HOLDING), Switches.held(term, side, terms), term);
  }

  /** A total as a sum of moments. One that is 0 adds 0, even if its factor is undefined. */
  private Term expand(int index) {
    Term sum = expanded.get(index);
    if (sum == null) {
      AgeStructure.Total total = equations.ages().totals().get(index);
      sum = products.zero;
      for (Products.Product part : products.of(convert(total.weight()))) {
        Term moment = moment(total.population(), part.ofAge());
        Term share = products.times(part.ofTime(), moment);
        sum =
            products.plus(
                sum,
                part.ofTime().isFixed()
                    ? share
                    : terms.apply(Op.CHOOSE, moment, share, products.zero));
      }
      expanded.put(index, sum);
    }
    return sum;
  }

  private Term moment(int population, Term weight) {
    return terms.state(
        states
            + moments.computeIfAbsent(
                new AgeStructure.Total(population, weight), added -> moments.size()));
  }
}
