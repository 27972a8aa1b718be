package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** What of a model in continuous time must repeat for it to be on an orbit. */
public final class Watched {
  private Watched() {}

  /**
   * The columns that show it. The states say all, but a population with age is seen only through
   * those outputs that read neither the time nor a tally.
   */
  public static int[] columns(Equations equations) {
    int stages = equations.stageCount();
    int outputs = equations.kind() == ModelKind.AGE ? equations.outputs().size() : 0;
    BitSet acts = new BitSet();
    withWeights(roots(equations), acts, equations);
    return IntStream.range(0, stages + outputs)
        .filter(
            column ->
                column < stages
                    || Term.inOrder(
                            withWeights(
                                List.of(equations.outputTerms().get(column - stages)),
                                (BitSet) acts.clone(),
                                equations))
                        .stream()
                        .noneMatch(part -> part.op() == Op.TIME || isTally(part, equations)))
        .toArray();
  }

  /** Whether a tally acts on the rest, as the catch under a quota does. */
  static boolean talliesAct(Equations equations) {
    return Term.withIntegrands(acting(equations)).stream()
        .anyMatch(part -> isTally(part, equations));
  }

  /** The rates, and the values and tests of the events that change more than tallies. */
  public static List<Term> acting(Equations equations) {
    return withWeights(roots(equations), new BitSet(), equations);
  }

  /** Terms, and the weights of the totals that they lead to. It skips and marks those in a set. */
  private static List<Term> withWeights(List<Term> roots, BitSet seen, Equations equations) {
    List<Term> all = new ArrayList<>(roots);
    for (int i = 0; i < all.size() && equations.kind() == ModelKind.AGE; i++) {
      for (Term part : Term.inOrder(List.of(all.get(i)))) {
        int total = part.op() == Op.STATE ? part.index() - equations.states().size() : -1;
        if (total >= 0 && !seen.get(total)) {
          seen.set(total);
          all.add(equations.ages().totals().get(total).weight());
        }
      }
    }
    return all;
  }

  private static List<Term> roots(Equations equations) {
    int stages = equations.stageCount();
    List<Term> acting = new ArrayList<>(equations.updates().subList(0, stages));
    List<AgeStructure.Population> populations = equations.ages().populations();
    for (int p = 0; p < populations.size(); p++) {
      acting.add(populations.get(p).death());
      acting.add(new Terms().state(equations.states().size() + equations.ages().births(p)));
    }
    for (Event event : equations.events()) {
      int before = acting.size();
      event.changes().stream()
          .filter(each -> each.state() < stages)
          .forEach(each -> acting.add(each.value()));
      event.densities().forEach(each -> acting.add(each.value()));
      if (event.trigger() instanceof Event.When when && acting.size() > before) {
        acting.add(when.test());
      }
    }
    return acting;
  }

  /** A term, and the weights of the totals that it leads to. */
  public static List<Term> withWeights(Term term, Equations equations) {
    return withWeights(List.of(term), new BitSet(), equations);
  }

  public static boolean readsTally(Term term, Equations equations) {
    return Term.withIntegrands(withWeights(term, equations)).stream()
        .anyMatch(part -> isTally(part, equations));
  }

  private static boolean isTally(Term part, Equations equations) {
    return part.op().readsState()
        && part.index() >= equations.stageCount()
        && part.index() < equations.states().size();
  }
}
