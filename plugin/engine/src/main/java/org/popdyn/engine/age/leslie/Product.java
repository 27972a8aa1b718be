package org.popdyn.engine.age.leslie;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.popdyn.engine.age.linear.Simplifier;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * A summand of a rate: a factor without the age, times a shape. Most shapes read nothing but the
 * age, so their mean over a class is a number, and the factor can stay a formula.
 */
record Product(Term factor, Term shape) {
  private static final int MOST_SUMMANDS = 16;

  /** A term as a sum of products. What cannot be taken apart stays whole, as a shape. */
  static List<Product> of(Term root, Simplifier simple) {
    Map<Term, List<Product>> parts = new HashMap<>();
    Term one = simple.number(1);
    for (Term term : Term.inOrder(List.of(root))) {
      List<Product> sum = List.of(new Product(one, term));
      if (!term.usesVariable(AgeStructure.AGE) && term.op() != Op.CONSTANT) {
        sum = List.of(new Product(term, one));
      } else if (!term.arguments().stream().map(parts::get).allMatch(Product::isPlain)) {
        List<Product> split = split(term, parts, simple);
        sum = split.isEmpty() || split.size() > MOST_SUMMANDS ? sum : merged(split, simple);
      }
      parts.put(term, sum);
    }
    return requireNonNull(parts.get(root));
  }

  private static boolean isPlain(List<Product> sum) {
    return sum.size() == 1 && sum.get(0).isNumeric();
  }

  /** Whether a term reads the time, a size or a state. */
  static boolean moves(Term term) {
    return Term.inOrder(List.of(term)).stream()
        .anyMatch(part -> part.op() == Op.TIME || part.op() == Op.STATE);
  }

  /** Whether the shape reads nothing but the age. */
  boolean isPure() {
    return Term.inOrder(List.of(shape)).stream()
        .noneMatch(
            part -> part.op().isInput() && part.op() != Op.CONSTANT && part.op() != Op.VARIABLE);
  }

  /** Whether the factor does not read anything either. */
  boolean isNumeric() {
    return factor.op() == Op.CONSTANT && isPure();
  }

  /** The summands of a term, from those of its arguments; none if it has no such form. */
  private static List<Product> split(Term term, Map<Term, List<Product>> known, Simplifier simple) {
    List<Product> first = requireNonNull(known.get(term.argument(0)));
    List<Product> last = requireNonNull(known.get(term.argument(term.op().arity() - 1)));
    List<Product> sum = new ArrayList<>();
    switch (term.op()) {
      case ADD, SUBTRACT, NEGATE -> {
        sum.addAll(term.op() == Op.NEGATE ? List.of() : first);
        double sign = term.op() == Op.ADD ? 1 : -1;
        last.forEach(each -> sum.add(each.withShape(shape -> simple.times(sign, shape))));
      }
      case MULTIPLY, DIVIDE -> {
        for (Product b : term.op() == Op.DIVIDE && last.size() > 1 ? List.<Product>of() : last) {
          first.forEach(
              a ->
                  sum.add(
                      new Product(
                          simple.apply(term.op(), a.factor, b.factor),
                          simple.apply(term.op(), a.shape, b.shape))));
        }
      }
      case CHOOSE -> {
        Term test = term.argument(0);
        requireNonNull(known.get(term.argument(1)))
            .forEach(each -> sum.add(each.only(test, true, simple)));
        last.forEach(each -> sum.add(each.only(test, false, simple)));
      }
      default -> {}
    }
    return sum;
  }

  private Product withShape(UnaryOperator<Term> change) {
    return new Product(factor, change.apply(shape));
  }

  /** This product where a test has an outcome, and 0 elsewhere. */
  private Product only(Term test, boolean outcome, Simplifier simple) {
    Term zero = simple.number(0);
    UnaryOperator<Term> guard =
        term -> simple.apply(Op.CHOOSE, test, outcome ? term : zero, outcome ? zero : term);
    return test.usesVariable(AgeStructure.AGE)
        ? withShape(guard)
        : new Product(guard.apply(factor), shape);
  }

  /** Adds up the pure shapes that have one factor, and leaves out what is 0. */
  private static List<Product> merged(List<Product> sum, Simplifier simple) {
    Map<Term, Term> shapes = new LinkedHashMap<>();
    List<Product> merged = new ArrayList<>();
    for (Product each : sum) {
      if (!each.isPure()) {
        merged.add(each);
      } else if (!each.shape.is(0)) {
        shapes.merge(each.factor, each.shape, simple::plus);
      }
    }
    shapes.forEach((factor, shape) -> merged.add(new Product(factor, shape)));
    return merged;
  }
}
