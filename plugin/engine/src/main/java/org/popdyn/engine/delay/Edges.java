package org.popdyn.engine.delay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.delay.integral.Landmarks;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * An integral changes as its integrand does at its two limits and its kernel's landmarks. So those
 * terms tell a solver where it is not smooth, and how far back it reads.
 */
final class Edges {
  private Edges() {}

  /** These terms, and the integrand at those places of every integral in them, nested ones too. */
  static List<Term> with(List<Term> roots, Equations equations, Terms terms) {
    List<Term> all = new ArrayList<>(roots);
    Set<Term> seen = new HashSet<>();
    for (int done = 0; done < all.size(); ) {
      List<Term> parts =
          Term.inOrder(
              all.subList(done, all.size()), term -> term.isFixed() || seen.contains(term));
      done = all.size();
      seen.addAll(parts);
      for (Term integral : parts) {
        if (integral.op() == Op.INTEGRAL) {
          Stream.concat(integral.arguments().stream(), Landmarks.of(integral, equations).stream())
              .forEach(place -> all.add(cancelTime(terms.integrandAt(integral, place), terms)));
        }
      }
    }
    return all;
  }

  /** A term with differences in which the time cancels, as in t - (t - 3), made free of it. */
  static Term cancelTime(Term root, Terms terms) {
    return terms
        .rewrite(
            List.of(root),
            (original, term) ->
                switch (term.op()) {
                  case SUBTRACT -> difference(term, terms);
                  case PAST_AT -> terms.pastAt(term.index(), term.argument(0));
                  default -> term;
                })
        .get(0);
  }

  private static Term difference(Term term, Terms terms) {
    Term first = delayOf(term.argument(0), terms);
    Term second = delayOf(term.argument(1), terms);
    return first == null || second == null ? term : terms.apply(Op.SUBTRACT, second, first);
  }

  /** The d of t - d, fixed or not; null if a time has another form. */
  private static @Nullable Term delayOf(Term time, Terms terms) {
    Term varying = null;
    Term rest = time;
    Term fixed = terms.fixedDelayOf(rest);
    while (fixed == null && (rest.op() == Op.SUBTRACT || rest.op() == Op.ADD)) {
      Op op = rest.op() == Op.ADD ? Op.SUBTRACT : Op.ADD;
      varying = terms.apply(op, varying == null ? terms.constant(0) : varying, rest.argument(1));
      rest = rest.argument(0);
      fixed = terms.fixedDelayOf(rest);
    }
    return fixed == null || varying == null ? fixed : terms.apply(Op.ADD, fixed, varying);
  }
}
