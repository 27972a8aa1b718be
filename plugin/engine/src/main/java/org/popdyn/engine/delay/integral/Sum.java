package org.popdyn.engine.delay.integral;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** Terms that are added and subtracted, each with its count, so that t - (t - s) is s. */
final class Sum {
  private final Map<Term, Double> counts = new LinkedHashMap<>();

  private Sum() {}

  static boolean isSum(Term term) {
    return !term.isFixed() && term.op().sums();
  }

  static Sum of(Term root) {
    Sum sum = new Sum();
    sum.add(root, 1);
    List<Term> sums = Term.inOrder(List.of(root), term -> !isSum(term));
    for (int i = sums.size() - 1; i >= 0; i--) {
      Term term = sums.get(i);
      double count = sum.count(term);
      sum.counts.remove(term);
      sum.add(term.argument(0), term.op() == Op.NEGATE ? -count : count);
      if (term.op() != Op.NEGATE) {
        sum.add(term.argument(1), term.op() == Op.ADD ? count : -count);
      }
    }
    return sum;
  }

  double count(Term addend) {
    return counts.getOrDefault(addend, 0.0);
  }

  Set<Term> addends() {
    return counts.keySet();
  }

  /** The sum of the addends that pass a test. */
  Sum only(Predicate<Term> test) {
    Sum sum = new Sum();
    counts.forEach((addend, count) -> sum.add(addend, test.test(addend) ? count : 0));
    return sum;
  }

  /** This sum with one addend written out. */
  Sum replace(Term addend, Term meaning) {
    Sum sum = only(other -> !other.equals(addend));
    of(meaning).counts.forEach((part, count) -> sum.add(part, count * count(addend)));
    return sum;
  }

  Term term(Terms terms) {
    Term sum = null;
    for (Term addend : addends()) {
      double count = count(addend);
      Term size =
          Math.abs(count) == 1
              ? addend
              : terms.apply(Op.MULTIPLY, terms.constant(Math.abs(count)), addend);
      if (sum == null) {
        sum = count > 0 ? size : terms.apply(Op.NEGATE, size);
      } else {
        sum = terms.apply(count > 0 ? Op.ADD : Op.SUBTRACT, sum, size);
      }
    }
    return sum == null ? terms.constant(0) : sum;
  }

  private void add(Term addend, double count) {
    if (counts.merge(addend, count, Double::sum) == 0) {
      counts.remove(addend);
    }
  }
}
