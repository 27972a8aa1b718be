package org.popdyn.engine.age.linear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.Start;

/**
 * A model's rates as terms of the age alone: at one time, with the states at their starting values
 * and the totals at 0, but for those that are given. A quotient that is 0/0 there has its limit.
 */
public final class FrozenRates {
  private static final int MOST_DERIVATIVES = 4;

  private final Equations equations;
  private final double time;
  private final Simplifier simple = new Simplifier(new Terms());
  private final Map<Term, String> given = new LinkedHashMap<>();

  /** Puts in the parameters and the given values. */
  private final Substitution known;

  /**
   * Freezes the rates.
   *
   * @param point its counts are values of sizes, other outputs or states
   */
  public FrozenRates(Equations equations, Point point) {
    this.equations = equations;
    time = point.time().orElse(Start.timeOf(equations));
    Map<String, Term> meanings = new LinkedHashMap<>();
    equations.outputs().forEach(output -> meanings.put(output.name(), output.value()));
    equations.stateNames().forEach(name -> meanings.put(name, equations.meanings().get(name)));
    for (String name : point.counts().keySet()) {
      Names.require("size or state", name, meanings.keySet());
      String twin = given.put(meanings.get(name), name);
      if (twin != null) {
        throw new BadInputException(
            Names.list(List.of(twin, name)) + " are the same. Give only one of them.");
      }
    }
    double[] parameters = equations.parameterValues();
    known =
        new Substitution(
            simple,
            term -> {
              Double value = given.containsKey(term) ? point.counts().get(given.get(term)) : null;
              return value != null
                  ? simple.number(value)
                  : term.op() == Op.PARAMETER ? simple.number(parameters[term.index()]) : null;
            });
  }

  public Equations equations() {
    return equations;
  }

  double time() {
    return time;
  }

  /**
   * A population's death rate, not yet frozen, without the harvests that read a size which is not
   * given. At zero density a quota would be the highest rate that it can ever take.
   */
  public Term death(int population) {
    AgeStructure.Population own = equations.ages().populations().get(population);
    return omitsHarvest(population)
        ? counted(population)
            .reduce(own.naturalDeath(), (sum, part) -> simple.terms().apply(Op.ADD, sum, part))
        : own.death();
  }

  /** Whether {@link #death} leaves out a harvest. */
  public boolean omitsHarvest(int population) {
    return equations.ages().populations().get(population).harvests().stream()
        .anyMatch(this::readsSize);
  }

  /** The harvests that {@link #death} holds, frozen. */
  public List<Term> harvests(int population) {
    return counted(population).map(this::of).toList();
  }

  private Stream<Term> counted(int population) {
    return equations.ages().populations().get(population).harvests().stream()
        .filter(harvest -> !readsSize(harvest));
  }

  private boolean readsSize(Term term) {
    return Term.inOrder(List.of(known.of(term))).stream().anyMatch(equations::isTotal);
  }

  /** A population's last age; infinity if it has none. */
  public double lastAge(int population) {
    Term last = equations.ages().populations().get(population).lastAge();
    return last == null
        ? Double.POSITIVE_INFINITY
        : Evaluator.of(equations.parameterValues()).value(last);
  }

  /** The given names that no birth or death rate reads. */
  public List<String> idleNames() {
    List<Term> rates = new ArrayList<>();
    equations.ages().populations().forEach(p -> rates.addAll(List.of(p.birth(), p.death())));
    Set<Term> read = Set.copyOf(Term.inOrder(rates));
    return given.keySet().stream().filter(term -> !read.contains(term)).map(given::get).toList();
  }

  /** What a population's rates depend on, and where they are taken; null if on the age alone. */
  public @Nullable String note(int population) {
    AgeStructure.Population own = equations.ages().populations().get(population);
    Term death = death(population);
    List<Term> parts = Term.inOrder(List.of(known.of(own.birth()), known.of(death)));
    List<String> places = new ArrayList<>();
    Term.inOrder(List.of(own.birth(), death), term -> noteGiven(term, places));
    if (parts.stream().anyMatch(equations::isTotal)) {
      places.add(places.isEmpty() ? "zero density" : "every other size 0");
    }
    parts.stream()
        .filter(part -> part.op() == Op.STATE && !equations.isTotal(part))
        .map(part -> equations.states().get(part.index()).name() + " as it starts")
        .forEach(places::add);
    if (parts.stream().anyMatch(part -> part.op() == Op.TIME)) {
      places.add("time " + Numbers.brief(time));
    }
    return places.isEmpty()
        ? null
        : "The rates depend on more than the age, and are frozen at: "
            + String.join(", ", places.stream().distinct().toList())
            + ".";
  }

  private boolean noteGiven(Term term, List<String> places) {
    String name = given.get(term);
    if (name != null) {
      places.add(name + " = " + Numbers.brief(known.of(term).value()));
    }
    return name != null;
  }

  /**
   * A term of the model, frozen.
   *
   * @throws BadInputException with a clause that says why it has no one value there
   */
  public Term of(Term term) {
    Term open = known.of(term);
    Limit even = new Limit(1);
    Term frozen = even.of(open);
    if (even.taken && differ(frozen, new Limit(1.13).of(open))) {
      throw new BadInputException(
          "a rate depends on the ratio of two sizes, which has no value at zero density. Give the sizes at which to take the rates");
    }
    return frozen;
  }

  /** Compares the numbers in two terms, which are otherwise alike unless one of those is 0 or 1. */
  private static boolean differ(Term a, Term b) {
    List<Term> first = Term.inOrder(List.of(a));
    List<Term> second = Term.inOrder(List.of(b));
    return first.size() != second.size()
        || IntStream.range(0, first.size())
            .anyMatch(
                i ->
                    Math.abs(first.get(i).value() - second.get(i).value())
                        > 1e-12 * Math.abs(first.get(i).value()));
  }

  /** L'Hôpital's rule, as the totals shrink to 0 in fixed proportions. */
  private final class Limit {
    private final double spread;
    private final Map<Term, Term> values = new HashMap<>();
    boolean taken;

    Limit(double spread) {
      this.spread = spread;
    }

    Term of(Term root) {
      for (Term term : Term.inOrder(List.of(root), values::containsKey)) {
        values.put(term, value(term));
      }
      return values.getOrDefault(root, root);
    }

    private Term value(Term term) {
      Term[] parts = term.arguments().stream().map(this::of).toArray(Term[]::new);
      if (term.op() == Op.TABLE
          && parts[0].op() == Op.CONSTANT
          && Double.isNaN(term.curve().value(parts[0].value()))) {
        throw new BadInputException(term.curve().complaint(parts[0].value()));
      }
      return switch (term.op()) {
        case TIME -> simple.number(time);
        case STATE -> equations.isTotal(term) ? simple.number(0) : startingValue(term.index());
        case DIVIDE -> quotient(term.argument(0), term.argument(1));
        default -> simple.like(term, parts);
      };
    }

    private Term startingValue(int state) {
      return simple.number(new Start(equations).initialValues()[state]);
    }

    private Term quotient(Term above, Term below) {
      List<Term> parts = List.of(above, below);
      for (int i = 0; i < MOST_DERIVATIVES && isZeroOverZero(parts); i++) {
        taken = true;
        int first = firstTotal(below);
        parts =
            Derivatives.of(
                simple.terms(),
                parts,
                term ->
                    equations.isTotal(term)
                        ? simple.number(Math.pow(spread, term.index() - first))
                        : null);
      }
      return simple.apply(Op.DIVIDE, of(parts.get(0)), of(parts.get(1)));
    }

    private boolean isZeroOverZero(List<Term> parts) {
      return parts.stream().allMatch(part -> of(part).is(0)) && firstTotal(parts.get(1)) >= 0;
    }

    private int firstTotal(Term term) {
      return Term.inOrder(List.of(term)).stream()
          .filter(equations::isTotal)
          .mapToInt(Term::index)
          .min()
          .orElse(-1);
    }
  }
}
