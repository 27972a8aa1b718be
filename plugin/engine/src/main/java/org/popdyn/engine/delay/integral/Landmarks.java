package org.popdyn.engine.delay.integral;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * The places within a window at which its kernel peaks or switches. Each brings the past back as a
 * delay does, while nothing may show at the limits, so a solver must look out for echoes there too.
 */
public final class Landmarks {
  /** How far a window is searched whose length is not fixed. */
  private static final double OLDEST = 1e5;

  private static final int MOST_MOVING = 4;

  private final Canonical form;
  private final Terms terms;
  private final Term age;
  private final boolean bounded;
  private final double youngest;
  private final double oldest;

  private Landmarks(Canonical form) {
    this.form = form;
    terms = form.terms;
    age = terms.state(Registers.AGE);
    double[] ages = form.fixedAges;
    bounded = Double.isFinite(ages[0] + ages[1]);
    youngest = bounded ? Math.min(ages[0], ages[1]) : 0;
    oldest = bounded ? Math.max(ages[0], ages[1]) : OLDEST;
  }

  /** The values of an integral's variable at its landmarks. It must have no free variables. */
  public static List<Term> of(Term integral, Equations equations) {
    Landmarks own = new Landmarks(new Canonical(integral, equations));
    Terms terms = own.terms;
    return Stream.concat(own.fixed(equations).stream().map(terms::constant), own.moving())
        .map(age -> own.form.countsBack ? age : terms.apply(Op.SUBTRACT, terms.time(), age))
        .toList();
  }

  /** Those of the integrand with 1 for each state, and for each part that has no age in it. */
  private List<Double> fixed(Equations equations) {
    Predicate<Term> ageless =
        term -> !term.hasFreeVariables() && !Registers.holds(term, age::equals);
    Term kernel =
        Registers.rewrite(
            terms,
            form.body,
            ageless,
            term ->
                term.op() == Op.PAST_AT || (!term.isFixed() && ageless.test(term))
                    ? terms.constant(1)
                    : term);
    if (!Registers.moves(kernel) || youngest == oldest) {
      return List.of();
    }
    Profile profile = new Profile(kernel, equations);
    // A kernel may overflow at ages that no run reaches.
    for (double end = oldest; end >= Math.min(oldest, 1); end /= 10) {
      if (profile.trace(youngest, end)) {
        return profile.landmarks();
      }
      if (bounded) {
        break;
      }
    }
    return List.of();
  }

  /** The ages at which a difference such as age - tau * N is zero, kept within the window. */
  private Stream<Term> moving() {
    List<Term> differences = new ArrayList<>();
    for (Term term : Term.inOrder(List.of(form.body), Term::isFixed)) {
      switch (term.op()) {
        case LESS, AT_MOST, MIN, MAX ->
            differences.add(terms.apply(Op.SUBTRACT, term.argument(0), term.argument(1)));
        default -> differences.addAll(Sum.isSum(term) ? List.of() : term.arguments());
      }
    }
    return differences.stream()
        .map(Sum::of)
        .filter(sum -> Math.abs(sum.count(age)) == 1)
        .map(this::root)
        .filter(root -> !root.isFixed() && !Registers.moves(root))
        .distinct()
        .limit(MOST_MOVING)
        .map(form.registers::restore)
        .map(root -> terms.apply(Op.MAX, root, terms.constant(youngest)))
        .map(root -> bounded ? terms.apply(Op.MIN, root, terms.constant(oldest)) : root);
  }

  private Term root(Sum sum) {
    Term rest = sum.only(addend -> !addend.equals(age)).term(terms);
    return sum.count(age) < 0 ? rest : Sum.of(terms.apply(Op.NEGATE, rest)).term(terms);
  }
}
