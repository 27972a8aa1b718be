package org.popdyn.engine.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.PointCurve;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** The meanings of the names and functions that only a model with continuous age has. */
final class AgeWords {
  static final String AGE = "age";

  private static final List<String> FUNCTIONS =
      List.of("total", "births", "stable", "stepwise", "linear");

  private final Declarations declarations;
  private final Terms terms;
  private final Faults faults;
  private final List<String> populations;

  /** The totals after the births, whose weights are known only when all lines have been read. */
  private final List<AgeStructure.Total> totals = new ArrayList<>();

  private final Map<AgeStructure.Total, Integer> places = new HashMap<>();
  private final Map<AgeStructure.Total, Span> written = new HashMap<>();
  private final Map<Term, Integer> depths = new HashMap<>();
  private final Map<AgeStructure.Stable, Span> stables = new LinkedHashMap<>();

  AgeWords(Declarations declarations, Terms terms, Faults faults) {
    this.declarations = declarations;
    this.terms = terms;
    this.faults = faults;
    populations = List.copyOf(declarations.populations.keySet());
    for (int p = 0; p < populations.size(); p++) {
      count(p);
    }
  }

  List<String> functions() {
    return declarations.kind() == ModelKind.AGE ? FUNCTIONS : List.of();
  }

  boolean isFunction(Expression.Call call) {
    return functions().contains(call.token().word());
  }

  /** The age or a population's density; null for any other name. */
  @Nullable Term meaningOf(String name) {
    if (declarations.populations.containsKey(name)) {
      return terms.variable(AgeStructure.density(populations.indexOf(name)));
    }
    return declarations.kind() == ModelKind.AGE && name.equals(AGE) ? age() : null;
  }

  int placeOf(Token population) {
    return populations.indexOf(population.text());
  }

  List<AgeStructure.Total> totalsAfterBirths() {
    return totals;
  }

  /** Where a weighted total was first written. */
  @Nullable Span spanOf(AgeStructure.Total total) {
    return written.get(total);
  }

  /** The stable age distributions under a birth rate that is given, and where that is written. */
  Map<AgeStructure.Stable, Span> givenStables() {
    return stables;
  }

  Term births(int population) {
    return terms.state(declarations.states.size() + population);
  }

  Term count(int population) {
    return total(new AgeStructure.Total(population, terms.constant(1)));
  }

  /** Why a name cannot be read at another time; null if it can. */
  @Nullable String whyNoBrackets(String name, @Nullable Term meaning) {
    if (declarations.populations.containsKey(name)) {
      return "a population takes no brackets. For those of some ages, write total("
          + Spelling.of(name)
          + ", age < 2), and for the newborn births("
          + Spelling.of(name)
          + ").";
    }
    if (meaningOf(name) != null || (meaning != null && meaning.hasFreeVariables())) {
      return Names.quote(name) + " takes no brackets: it is read at the present age and time.";
    }
    return declarations.kind() == ModelKind.AGE && meaning != null && meaning.usesState()
        ? "a model with continuous age has no delays. Write "
            + Spelling.of(name)
            + " without brackets, and let the ages do the waiting."
        : null;
  }

  Term call(Expression.Call call, Function<Expression, Term> resolve) {
    List<Expression> parts = call.parts();
    if (call.name().equals("stepwise") || call.name().equals("linear")) {
      return table(call, parts.stream().map(resolve).toList());
    }
    String longer =
        switch (call.name()) {
          case "total" -> "), or with a weight for each age, %s, age >= 2).";
          case "stable" -> "), or with a birth rate for each age, %s, 0.5 * (age >= 2)).";
          default -> ").";
        };
    boolean counts = call.name().equals("births");
    if (!(parts.get(0) instanceof Expression.Name name) || parts.size() > (counts ? 1 : 2)) {
      String example = call.name() + "(" + Spelling.of(populations.get(0));
      return fault(call.span(), "write " + example + longer.replace("%s", example));
    }
    int population = placeOf(name.token());
    if (population < 0) {
      faults.collect(() -> declarations.requirePopulation(name.token()));
      return terms.constant(Double.NaN);
    }
    if (counts) {
      return births(population);
    }
    if (call.name().equals("stable")) {
      return parts.size() == 1
          ? terms.variable(AgeStructure.stable(population))
          : stable(new AgeStructure.Stable(population, resolve.apply(parts.get(1))), call.span());
    }
    if (parts.size() == 1) {
      return count(population);
    }
    AgeStructure.Total total = new AgeStructure.Total(population, resolve.apply(parts.get(1)));
    written.putIfAbsent(total, call.span());
    return nested(total(total), total.weight(), call.span());
  }

  /** A total, unless its weight holds too long a chain of others. */
  private Term nested(Term total, Term weight, Span span) {
    int depth = 1;
    for (Term part : Term.inOrder(List.of(weight), term -> !term.usesState())) {
      depth = Math.max(depth, 1 + depths.getOrDefault(part, 0));
    }
    if (depth > Limits.NESTING) {
      throw new ModelTextException(
          span,
          "with the names in it written out, this holds totals nested more than 200 deep, which is the limit.");
    }
    depths.put(total, depth);
    return total;
  }

  /** A term of the age after a line has set it, or added to it, within the line's window. */
  Term changed(
      Term before, @Nullable Op op, Statement.Value value, Function<Expression, Term> resolve) {
    Term given = resolve.apply(value.expression());
    Statement.Window window = value.window();
    if (window != null) {
      Term test = null;
      if (window.from() != null) {
        test = terms.apply(Op.AT_MOST, resolve.apply(window.from().expression()), age());
      }
      if (window.to() != null) {
        Term young = terms.apply(Op.AT_MOST, age(), resolve.apply(window.to().expression()));
        test = test == null ? young : terms.apply(Op.AND, test, young);
      }
      Term outside = op == null ? before : terms.constant(0);
      given = test == null ? given : terms.apply(Op.CHOOSE, test, given, outside);
    }
    return op == null ? given : terms.apply(op, before, given);
  }

  private Term age() {
    return terms.variable(AgeStructure.AGE);
  }

  private Term stable(AgeStructure.Stable stable, Span span) {
    stables.putIfAbsent(stable, span);
    int place = populations.size() + List.copyOf(stables.keySet()).indexOf(stable);
    return terms.variable(AgeStructure.stable(place));
  }

  private Term total(AgeStructure.Total total) {
    int place =
        places.computeIfAbsent(
            total,
            added -> {
              totals.add(added);
              return totals.size() - 1;
            });
    return terms.state(declarations.states.size() + populations.size() + place);
  }

  private Term table(Expression.Call call, List<Term> parts) {
    if (parts.size() < 3 || parts.size() % 2 == 0) {
      return fault(
          call.span(),
          "after the age come pairs of an age and its value, as in "
              + call.name()
              + "(age, 0, 0.5, 2, 0.1).");
    }
    double[] places = new double[parts.size() / 2];
    double[] values = new double[places.length];
    for (int i = 1; i < parts.size(); i++) {
      Term part = parts.get(i);
      Span span = call.parts().get(i).span();
      if (part.op() != Op.CONSTANT || !Double.isFinite(part.value())) {
        return fault(span, "a table holds finite numbers only. Multiply the whole by a parameter.");
      }
      int row = (i - 1) / 2;
      (i % 2 == 1 ? places : values)[row] = part.value();
      if (i % 2 == 1 && row > 0 && places[row] <= places[row - 1]) {
        return fault(
            span,
            "the ages of a table must rise, but "
                + Numbers.brief(places[row])
                + " follows "
                + Numbers.brief(places[row - 1])
                + ".");
      }
    }
    return terms.table(PointCurve.of(places, values, call.name().equals("linear")), parts.get(0));
  }

  private Term fault(Span span, String cause) {
    faults.add(span, cause);
    return terms.constant(Double.NaN);
  }
}
