package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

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
    return IntStream.range(0, stages + outputs)
        .filter(
            column ->
                column < stages
                    || Term.inOrder(List.of(equations.outputTerms().get(column - stages))).stream()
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
    int stages = equations.stageCount();
    List<Term> acting = new ArrayList<>(equations.updates().subList(0, stages));
    acting.addAll(equations.ages().ratesAndWeights());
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

  public static boolean readsTally(Term term, Equations equations) {
    return Term.inOrder(List.of(term)).stream().anyMatch(part -> isTally(part, equations));
  }

  private static boolean isTally(Term part, Equations equations) {
    return part.op().readsState()
        && part.index() >= equations.stageCount()
        && part.index() < equations.states().size();
  }
}
