package org.popdyn.engine.delay.integral;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** Splits an integrand into products of a kernel, which reads no past, and of what was. */
final class Separation {
  private static final int MOST_PRODUCTS = 8;
  private static final int MOST_VISITS = 200;

  /**
   * One addend of an integrand. Factors that it does not have are 1.
   *
   * @param kernel may depend on the present, but reads no state along the window
   * @param source depends on the time within the window alone
   * @param survival exp of an integral, from the time within the window on, of such a term
   * @param survivalUntil the same until t, which it takes for another time within the window
   */
  record Product(Term kernel, Term source, Term survival, Term survivalUntil) {}

  private final Terms terms;
  private final Coordinates coordinates;
  private final Term one;
  private int visits;
  private boolean inseparable;

  private Separation(Terms terms, Coordinates coordinates) {
    this.terms = terms;
    this.coordinates = coordinates;
    one = terms.constant(1);
  }

  /** The products that add up to an integrand; none if it has no such form. */
  static List<Product> of(Term body, Terms terms, Coordinates coordinates) {
    Separation separation = new Separation(terms, coordinates);
    List<Product> products = separation.split(body);
    return separation.inseparable ? List.of() : products;
  }

  private List<Product> split(Term term) {
    if (++visits > MOST_VISITS) {
      return fail();
    }
    if (!Registers.usesPresent(term)) {
      return List.of(new Product(one, term, one, one));
    }
    boolean reads = readsThePast(term);
    List<Product> products =
        switch (term.op()) {
          case NEGATE -> negate(split(term.argument(0)));
          case MULTIPLY -> multiply(split(term.argument(0)), split(term.argument(1)));
          case DIVIDE -> multiply(split(term.argument(0)), invert(split(term.argument(1))));
          case EXP -> exponential(term, reads);
          default -> reads ? addends(term) : kernel(term);
        };
    return products.size() > MOST_PRODUCTS ? fail() : products;
  }

  private List<Product> addends(Term term) {
    return switch (term.op()) {
      case ADD -> join(split(term.argument(0)), split(term.argument(1)));
      case SUBTRACT -> join(split(term.argument(0)), negate(split(term.argument(1))));
      case CHOOSE ->
          join(
              branch(term.argument(0), term.argument(1)),
              branch(terms.apply(Op.NOT, term.argument(0)), term.argument(2)));
      default -> fail();
    };
  }

  private List<Product> branch(Term test, Term value) {
    if (value.is(0)) {
      return List.of();
    }
    return readsThePast(test)
        ? fail()
        : withKernels(split(value), k -> terms.apply(Op.CHOOSE, test, k, terms.constant(0)));
  }

  private List<Product> exponential(Term term, boolean reads) {
    boolean integrates = Registers.holds(term, part -> part.op() == Op.INTEGRAL);
    return reads || integrates ? exp(term.argument(0), one) : kernel(term);
  }

  /** The exponential of a term times a fixed scale, as the product of those of its addends. */
  private List<Product> exp(Term term, Term scale) {
    Term whole = terms.apply(Op.EXP, times(scale, term));
    if (++visits > MOST_VISITS) {
      return fail();
    }
    if (!readsThePast(term) && !Registers.holds(term, part -> part.op() == Op.INTEGRAL)) {
      return kernel(whole);
    }
    if (!Registers.usesPresent(term)) {
      return split(whole);
    }
    Term a = term.argument(0);
    Term b = term.argument(term.op().arity() - 1);
    Term negated = terms.apply(Op.NEGATE, scale);
    return switch (term.op()) {
      case NEGATE -> exp(a, negated);
      case ADD -> multiply(exp(a, scale), exp(b, scale));
      case SUBTRACT -> multiply(exp(a, scale), exp(b, negated));
      case MULTIPLY ->
          a.isFixed()
              ? exp(b, times(scale, a))
              : b.isFixed() ? exp(a, times(scale, b)) : kernel(whole);
      case DIVIDE -> b.isFixed() ? exp(a, terms.apply(Op.DIVIDE, scale, b)) : kernel(whole);
      case INTEGRAL -> survival(term, scale, whole);
      default -> kernel(whole);
    };
  }

  private List<Product> survival(Term integral, Term scale, Term whole) {
    Term variable = terms.variable(integral.index());
    // The inner age is a term that occurs nowhere else, and counts as the present.
    Coordinates inner = new Coordinates(terms, integral, terms.state(-1), terms.state(-2));
    Term hazard = Registers.replace(terms, inner.body(), terms.state(-1), variable);
    if (Registers.moves(hazard) || Registers.usesPresent(hazard)) {
      Op op = integral.body().op();
      return op == Op.ADD || op == Op.SUBTRACT
          ? exp(terms.apply(op, addendOf(integral, 0), addendOf(integral, 1)), scale)
          : kernel(whole);
    }
    int moving = Registers.moves(integral.argument(0)) ? 0 : 1;
    Term from = coordinates.inTime(inner.timeAt(integral.argument(moving)));
    if (Registers.usesPresent(from) || Registers.moves(integral.argument(1 - moving))) {
      return kernel(whole);
    }
    Term until = Registers.replace(terms, from, terms.state(Registers.TIME), terms.time());
    Term sign = inner.countsBack() == (moving == 1) ? scale : terms.apply(Op.NEGATE, scale);
    Term exponent = times(sign, terms.integral(hazard, integral.index(), from, until));
    return List.of(new Product(one, one, whole, terms.apply(Op.EXP, exponent)));
  }

  private Term addendOf(Term integral, int position) {
    return terms.integral(
        integral.body().argument(position),
        integral.index(),
        integral.argument(0),
        integral.argument(1));
  }

  private List<Product> kernel(Term term) {
    return readsThePast(term) ? fail() : List.of(new Product(term, one, one, one));
  }

  private List<Product> negate(List<Product> products) {
    return multiply(products, List.of(new Product(one, terms.constant(-1), one, one)));
  }

  private List<Product> invert(List<Product> products) {
    if (products.size() != 1 || !products.get(0).survival().equals(one)) {
      return fail();
    }
    Term kernel = terms.apply(Op.DIVIDE, one, products.get(0).kernel());
    Term source = terms.apply(Op.DIVIDE, one, products.get(0).source());
    return List.of(new Product(kernel, source, one, one));
  }

  private List<Product> multiply(List<Product> left, List<Product> right) {
    List<Product> products = new ArrayList<>();
    for (Product a : left) {
      for (Product b : right) {
        products.add(
            new Product(
                times(a.kernel(), b.kernel()),
                times(a.source(), b.source()),
                times(a.survival(), b.survival()),
                times(a.survivalUntil(), b.survivalUntil())));
      }
    }
    return products;
  }

  private static List<Product> withKernels(List<Product> products, UnaryOperator<Term> change) {
    return products.stream()
        .map(
            p -> new Product(change.apply(p.kernel()), p.source(), p.survival(), p.survivalUntil()))
        .toList();
  }

  private static List<Product> join(List<Product> left, List<Product> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }

  private Term times(Term a, Term b) {
    return a.equals(one) ? b : b.equals(one) ? a : terms.apply(Op.MULTIPLY, a, b);
  }

  private List<Product> fail() {
    inseparable = true;
    return List.of();
  }

  /** Whether a term reads a state along the window, or a table at the time there. */
  private static boolean readsThePast(Term term) {
    return Registers.holds(
        term,
        part -> part.op() == Op.PAST_AT || (part.op() == Op.TABLE && !Registers.usesPresent(part)));
  }
}
