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
    equations.withWeights(roots(equations), acts);
    return IntStream.range(0, stages + outputs)
        .filter(
            column ->
                column < stages
                    || Term.inOrder(
                            equations.withWeights(
                                List.of(equations.outputTerms().get(column - stages)),
                                (BitSet) acts.clone()))
                        .stream()
                        .noneMatch(part -> part.op() == Op.TIME || equations.isTally(part)))
        .toArray();
  }

  /** Whether a tally acts on the rest, as the catch under a quota does. */
  static boolean talliesAct(Equations equations) {
    return Term.withIntegrands(acting(equations)).stream().anyMatch(equations::isTally);
  }

  /** The rates, and the values and tests of the events that change more than tallies. */
  public static List<Term> acting(Equations equations) {
    return equations.withWeights(roots(equations), new BitSet());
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
      event.changesAmong(stages).forEach(each -> acting.add(each.value()));
      event.densities().forEach(each -> acting.add(each.value()));
      if (event.trigger() instanceof Event.When when && acting.size() > before) {
        acting.add(when.test());
      }
    }
    return acting;
  }

  /** A term, and the weights of the totals that it leads to. */
  public static List<Term> withWeights(Term term, Equations equations) {
    return equations.withWeights(List.of(term), new BitSet());
  }

  public static boolean readsTally(Term term, Equations equations) {
    return Term.withIntegrands(withWeights(term, equations)).stream().anyMatch(equations::isTally);
  }
}
