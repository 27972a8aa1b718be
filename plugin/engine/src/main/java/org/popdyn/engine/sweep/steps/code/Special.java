package org.popdyn.engine.sweep.steps.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import org.popdyn.engine.language.Dependencies;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * A model's terms for one sweep. Its only parameters are the varied ones, by their place among the
 * axes, and all others are worked into the numbers. Values keep their bits, except that 0 times a
 * state or the forcing is always 0. For one thread.
 */
final class Special {
  final Equations equations;
  final Terms terms = new Terms();
  private final List<String> axes;
  private final Map<Term, Term> known = new HashMap<>();

  Special(Equations equations, List<String> axes) {
    this.equations = equations;
    this.axes = axes;
    // In this order no definition has to wait for another, however long their chain.
    for (int place : Dependencies.order(equations.parameters())) {
      of(equations.parameters().get(place).definition());
    }
  }

  Term of(Term root) {
    return replace(root, terms, known, (original, term) -> fold(term));
  }

  /** Rewrites a term from the inside out, its fixed parts too. */
  static Term replace(Term root, Terms terms, Map<Term, Term> done, BinaryOperator<Term> change) {
    for (Term term : Term.inOrder(List.of(root), done::containsKey)) {
      Term[] parts = new Term[term.arguments().size()];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = requireNonNull(done.get(term.argument(i)));
      }
      done.put(term, change.apply(term, terms.like(term, parts)));
    }
    return requireNonNull(done.get(root));
  }

  /** Code for fixed terms, which takes the values of the axes for its states. */
  static Formula onAxes(List<Term> fixed) {
    Terms terms = new Terms();
    Map<Term, Term> done = new HashMap<>();
    List<Term> results = new ArrayList<>();
    for (Term root : fixed) {
      results.add(
          replace(
              root,
              terms,
              done,
              (original, term) -> term.op() == Op.PARAMETER ? terms.state(term.index()) : term));
    }
    return new Kernel(results).bind(new double[0]);
  }

  /** All terms of the rates, or of a map's next values, for the states that pass a test. */
  List<Term> rates(IntPredicate state) {
    List<Term> rates = new ArrayList<>();
    for (int i = 0; i < equations.updates().size(); i++) {
      if (state.test(i)) {
        rates.add(of(equations.updates().get(i)));
      }
    }
    for (Equations.Season season : equations.seasons()) {
      season.flows().forEach(flow -> rates.add(of(flow.rate())));
    }
    return rates;
  }

  /** Likewise all that an event reads, if it changes such a state. */
  List<Term> read(Event event, IntPredicate state) {
    List<Term> read = new ArrayList<>();
    for (Event.Change change : event.changes()) {
      if (state.test(change.state())) {
        read.add(of(change.value()));
      }
    }
    if (event.plainTrigger() instanceof Event.When when
        && (when.complaint() != null || !read.isEmpty())) {
      read.add(of(when.test()));
    }
    return read;
  }

  private Term fold(Term term) {
    if (term.op() == Op.PARAMETER) {
      Equations.Parameter parameter = equations.parameters().get(term.index());
      int axis = axes.indexOf(parameter.name());
      return axis >= 0 ? terms.parameter(axis) : of(parameter.definition());
    }
    if (term.op().isInput()) {
      return term;
    }
    Term a = term.argument(0);
    Term b = term.argument(term.op().arity() - 1);
    return switch (term.op()) {
      case CHOOSE -> a.is(0) ? b : a.is(1) ? term.argument(1) : term;
      case ADD -> a.is(0) ? b : b.is(0) ? a : term;
      case SUBTRACT -> b.is(0) ? a : term;
      case MULTIPLY -> a.is(1) || vanishes(b, a) ? b : b.is(1) || vanishes(a, b) ? a : term;
      case DIVIDE -> b.is(1) ? a : term;
      case POWER -> b.op() == Op.CONSTANT ? power(term, a, b.value()) : term;
      default -> term;
    };
  }

  private static boolean vanishes(Term factor, Term other) {
    return factor.is(0) && (other.op().readsState() || (other.usesTime() && !other.usesState()));
  }

  /** The products of {@code Arithmetic.power} in its order, as a call would not be vectorised. */
  private Term power(Term term, Term base, double exponent) {
    if (exponent != Math.rint(exponent) || exponent < 1 || exponent > 16) {
      return term;
    }
    Term result = null;
    Term square = base;
    for (int bits = (int) exponent; bits > 0; bits >>= 1) {
      if ((bits & 1) != 0) {
        result = result == null ? square : terms.apply(Op.MULTIPLY, result, square);
      }
      square = terms.apply(Op.MULTIPLY, square, square);
    }
    return requireNonNull(result);
  }
}
