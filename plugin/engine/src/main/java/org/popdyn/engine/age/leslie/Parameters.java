package org.popdyn.engine.age.leslie;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.popdyn.engine.age.linear.Simplifier;
import org.popdyn.engine.age.linear.Substitution;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;

/**
 * Tells the parameters that can still be set after a conversion from those that are built into the
 * classes, such as a last age or the edge of a window.
 */
final class Parameters {
  private final Equations equations;
  private final BitSet builtIn = new BitSet();
  private final Substitution substitution;
  private boolean hasMovingJump;

  /**
   * Sorts the parameters.
   *
   * @param lumped whether the last class is open even in a population with a last age
   */
  Parameters(Equations equations, boolean lumped, Simplifier simple) {
    this.equations = equations;
    List<Term> ofAge = new ArrayList<>();
    buildIn(equations.start());
    for (AgeStructure.Population each : equations.ages().populations()) {
      ofAge.addAll(List.of(each.birth(), each.death(), each.initial()));
      if (each.lastAge() != null) {
        buildIn(each.lastAge());
      }
      if (each.lastAge() == null || lumped) {
        Product.of(each.initial(), simple).forEach(product -> buildIn(product.shape()));
      }
    }
    equations.ages().totals().forEach(total -> ofAge.add(total.weight()));
    for (Term term : Term.inOrder(ofAge)) {
      if (Switches.isOne(term) && term.usesVariable(AgeStructure.AGE)) {
        boolean moves = Product.moves(term);
        hasMovingJump |= moves && !term.op().bends();
        if (!moves) {
          buildIn(term);
        }
      }
    }
    substitution =
        new Substitution(
            simple,
            term ->
                term.op() == Op.PARAMETER && builtIn.get(term.index())
                    ? simple.number(equations.parameters().get(term.index()).value())
                    : null);
  }

  private void buildIn(Term root) {
    List<Term> pending = new ArrayList<>(List.of(root));
    while (!pending.isEmpty()) {
      for (Term part : Term.inOrder(List.of(pending.remove(pending.size() - 1)))) {
        if (part.op() == Op.PARAMETER && !builtIn.get(part.index())) {
          builtIn.set(part.index());
          pending.add(equations.parameters().get(part.index()).definition());
        }
      }
    }
  }

  /** A term with numbers for the parameters that are built in. */
  Term keep(Term term) {
    return substitution.of(term);
  }

  /** Whether a rate or a weight jumps at an age that depends on the time or a size. */
  boolean hasMovingJump() {
    return hasMovingJump;
  }

  List<Equations.Parameter> builtIn() {
    return builtIn.stream().mapToObj(equations.parameters()::get).toList();
  }

  List<Equations.Parameter> settable() {
    List<Equations.Parameter> settable = new ArrayList<>(equations.parameters());
    settable.removeAll(builtIn());
    return settable;
  }
}
