package org.popdyn.engine.equilibrium.models;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** Recognises a running total that is written as a state, and so keeps a model from settling. */
public final class Totals {
  private Totals() {}

  /**
   * Differential equations in which the last states that no rate reads are tallies. Each becomes an
   * output too, so that the columns stay as they were.
   */
  public static Equations setAside(Equations given) {
    int kept = given.stageCount();
    while (given.kind() == ModelKind.DIFFERENTIAL && kept > 1 && !isRead(given, kept - 1)) {
      kept--;
    }
    List<Equations.Output> outputs = new ArrayList<>();
    for (int i = kept; i < given.stageCount(); i++) {
      outputs.add(new Equations.Output(given.stages().get(i), new Terms().state(i)));
    }
    outputs.addAll(given.outputs());
    return kept == given.stageCount()
        ? given
        : given.with(given.parameters(), outputs, given.states().size() - kept);
  }

  /** Sentences to follow the news that a column does not settle; empty if it is no total. */
  public static String advice(Equations equations, int column) {
    if (equations.kind() == ModelKind.MATRIX
        || equations.stageCount() < 2
        || column >= equations.stageCount()
        || isRead(equations, column)) {
      return "";
    }
    String name = equations.stages().get(column);
    return " No other rate depends on it. If it is a running total, write it as a tally, which need not repeat: the line 'tally "
        + name
        + "', and "
        + (equations.kind().movesInSteps() ? "every 1: " + name : name + "'")
        + " += ... for its equation.";
  }

  /** In a map, a state's own next value does not count. */
  private static boolean isRead(Equations equations, int state) {
    List<Term> rates = new ArrayList<>(equations.updates().subList(0, equations.stageCount()));
    if (equations.kind().movesInSteps()) {
      rates.remove(state);
    }
    rates.addAll(equations.ages().ratesAndWeights());
    return Term.withIntegrands(rates).stream()
        .anyMatch(part -> part.op().readsState() && part.index() == state);
  }
}
