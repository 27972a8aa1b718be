package org.popdyn.engine.age;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Writes a rate or weight as a sum of products, each of a term of the age alone and a term without
 * it. The first can then be integrated once for a step, however often the second changes.
 */
final class Products {
  private static final int MOST = 12;

  /** A product. If a term cannot be separated, {@code ofAge} is all of it, and is tangled. */
  record Product(Term ofAge, Term ofTime) {}

  final Term zero;
  final Term one;

  private final Terms terms;
  private final Map<Term, List<Product>> known = new HashMap<>();
  private final Map<Term, Boolean> changing = new HashMap<>();

  Products(Terms terms) {
    this.terms = terms;
    one = terms.constant(1);
    zero = terms.constant(0);
  }

  /** Whether a term reads the time or a state. */
  boolean changes(Term root) {
    for (Term term : Term.inOrder(List.of(root), changing::containsKey)) {
      changing.put(
          term,
          term.op() == Op.TIME
              || term.usesState()
              || term.arguments().stream().anyMatch(part -> changing.getOrDefault(part, false)));
    }
    return requireNonNull(changing.get(root));
  }

  /** Whether a term reads both the age and something that changes. */
  boolean isTangled(Term term) {
    return term.usesVariable(AgeStructure.AGE) && changes(term);
  }

  List<Product> of(Term root) {
    for (Term term :
        Term.inOrder(List.of(root), part -> known.containsKey(part) || !isTangled(part))) {
      List<Product> found = separate(term);
      found = found == null ? null : gather(found);
      known.put(
          term, found == null || found.size() > MOST ? List.of(new Product(term, one)) : found);
    }
    return partsOf(root);
  }

  Term times(Term a, Term b) {
    return a.equals(one) ? b : b.equals(one) ? a : terms.apply(Op.MULTIPLY, a, b);
  }

  Term plus(Term a, Term b) {
    return a.equals(zero) ? b : terms.apply(Op.ADD, a, b);
  }

  private List<Product> partsOf(Term term) {
    if (isTangled(term)) {
      return requireNonNull(known.get(term));
    }
    if (term.is(0)) {
      return List.of();
    }
    return List.of(
        term.usesVariable(AgeStructure.AGE) ? new Product(term, one) : new Product(one, term));
  }

  private @Nullable List<Product> separate(Term term) {
    if (term.arguments().isEmpty()) {
      return null;
    }
    List<Product> a = partsOf(term.argument(0));
    List<Product> b = partsOf(term.argument(Math.min(1, term.op().arity() - 1)));
    return switch (term.op()) {
      case ADD -> joined(a, b);
      case SUBTRACT -> joined(a, negated(b));
      case NEGATE -> negated(a);
      case MULTIPLY -> a.stream().flatMap(x -> b.stream().map(y -> product(x, y))).toList();
      case DIVIDE -> b.size() == 1 ? a.stream().map(x -> quotient(x, b.get(0))).toList() : null;
      case AND -> isPlain(a) && isPlain(b) ? List.of(both(a.get(0), b.get(0))) : null;
      case CHOOSE -> isPlain(a) ? chosen(a.get(0), b, partsOf(term.argument(2))) : null;
      default -> null;
    };
  }

  private boolean isPlain(List<Product> products) {
    return products.size() == 1 && !isTangled(products.get(0).ofAge);
  }

  private List<Product> chosen(Product test, List<Product> ifTrue, List<Product> ifFalse) {
    List<Product> all = new ArrayList<>();
    for (Product each : ifTrue) {
      all.add(new Product(where(test.ofAge, each.ofAge), where(test.ofTime, each.ofTime)));
    }
    for (Product each : ifFalse) {
      if (!test.ofAge.equals(one)) {
        all.add(new Product(terms.apply(Op.CHOOSE, test.ofAge, zero, each.ofAge), each.ofTime));
      }
      if (!test.ofTime.equals(one)) {
        Term otherwise = terms.apply(Op.CHOOSE, test.ofTime, zero, each.ofTime);
        all.add(new Product(where(test.ofAge, each.ofAge), otherwise));
      }
    }
    return all;
  }

  private Term where(Term test, Term value) {
    return test.equals(one) ? value : terms.apply(Op.CHOOSE, test, value, zero);
  }

  private Product both(Product a, Product b) {
    return new Product(
        terms.apply(Op.AND, a.ofAge, b.ofAge), terms.apply(Op.AND, a.ofTime, b.ofTime));
  }

  private Product product(Product a, Product b) {
    return new Product(times(a.ofAge, b.ofAge), times(a.ofTime, b.ofTime));
  }

  private Product quotient(Product a, Product b) {
    return new Product(over(a.ofAge, b.ofAge), over(a.ofTime, b.ofTime));
  }

  private Term over(Term a, Term b) {
    return b.equals(one) ? a : terms.apply(Op.DIVIDE, a, b);
  }

  private List<Product> negated(List<Product> products) {
    UnaryOperator<Product> negate = p -> new Product(p.ofAge, terms.apply(Op.NEGATE, p.ofTime));
    return products.stream().map(negate).toList();
  }

  private static List<Product> joined(List<Product> a, List<Product> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  /** Adds up the products that share a factor. A fixed factor goes to the term of the age. */
  private List<Product> gather(List<Product> products) {
    Map<Term, Term> byAge = new LinkedHashMap<>();
    products.forEach(each -> byAge.merge(each.ofAge, each.ofTime, this::plus));
    Map<Term, Term> byTime = new LinkedHashMap<>();
    List<Product> apart = new ArrayList<>();
    byAge.forEach(
        (ofAge, ofTime) -> {
          if (isTangled(ofAge) || ofAge.equals(one)) {
            apart.add(new Product(ofAge, ofTime));
          } else if (ofTime.isFixed()) {
            byTime.merge(one, times(ofTime, ofAge), this::plus);
          } else {
            byTime.merge(ofTime, ofAge, this::plus);
          }
        });
    byTime.forEach((ofTime, ofAge) -> apart.add(new Product(ofAge, ofTime)));
    return apart;
  }
}
