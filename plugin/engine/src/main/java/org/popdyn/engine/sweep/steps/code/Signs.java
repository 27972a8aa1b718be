package org.popdyn.engine.sweep.steps.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/** Proves that a rate is not negative while no count is, so that no step has to test it. */
final class Signs {
  private Signs() {}

  /** The fixed terms that must not be negative for that; or null if it cannot be proved. */
  static @Nullable Set<Term> premises(Term rate, int stages) {
    Set<Term> premises = new LinkedHashSet<>();
    Set<Term> seen = new HashSet<>();
    List<Term> open = new ArrayList<>(List.of(rate));
    while (!open.isEmpty()) {
      Term term = open.remove(open.size() - 1);
      if (term.isFixed()) {
        premises.add(term);
      } else if (seen.add(term)) {
        List<Term> parts = parts(term, stages);
        if (parts == null) {
          return null;
        }
        open.addAll(parts);
      }
    }
    boolean possible =
        premises.stream().noneMatch(term -> term.op() == Op.CONSTANT && term.value() < 0);
    premises.removeIf(term -> term.op() == Op.CONSTANT);
    return possible ? premises : null;
  }

  private static @Nullable List<Term> parts(Term term, int stages) {
    List<Term> all = term.arguments();
    return switch (term.op()) {
      case STATE, PAST -> term.index() < stages ? List.of() : null;
      case EXP, ABS, SQRT, LESS, AT_MOST, EQUAL, AND, OR, NOT -> List.of();
      case ADD, MULTIPLY, DIVIDE, MIN -> all;
      case MAX -> all.get(1).isFixed() ? all.subList(1, 2) : all.subList(0, 1);
      case POWER -> all.subList(0, 1);
      case CHOOSE -> all.subList(1, 3);
      default -> null;
    };
  }
}
