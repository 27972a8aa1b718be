package org.popdyn.engine.age.linear;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Term;

/** Replaces parts of terms, parameters too, and simplifies what is left. */
public final class Substitution {
  private final Simplifier simple;
  private final Function<Term, @Nullable Term> replacement;
  private final Map<Term, Term> done = new HashMap<>();

  /**
   * A substitution that works from the inside out.
   *
   * @param replacement what stands for a part of the original; null for one that is only rebuilt
   */
  public Substitution(Simplifier simple, Function<Term, @Nullable Term> replacement) {
    this.simple = simple;
    this.replacement = replacement;
  }

  public Term of(Term root) {
    for (Term term : Term.inOrder(List.of(root), done::containsKey)) {
      Term given = replacement.apply(term);
      done.put(
          term,
          given != null
              ? given
              : simple.like(term, term.arguments().stream().map(done::get).toArray(Term[]::new)));
    }
    return requireNonNull(done.get(root));
  }
}
