package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.Model;

/** Recognises a running total that is written as a state, and so keeps a model from repeating. */
public final class Totals {
  private Totals() {}

  /** Sentences to follow the news that a column grows without bound; empty if it is no total. */
  public static String advice(Model model, int column) {
    return model.kind() == ModelKind.MAP ? advice(model.equations(), column) : "";
  }

  static String advice(Equations equations, int column) {
    boolean inSteps = equations.kind().movesInSteps();
    if (equations.stageCount() < 2 || column >= equations.stageCount()) {
      return "";
    }
    List<Term> rates = new ArrayList<>(equations.updates().subList(0, equations.stageCount()));
    if (inSteps) {
      rates.remove(column);
    }
    rates.addAll(equations.ages().ratesAndWeights());
    if (Term.withIntegrands(rates).stream()
        .anyMatch(part -> part.op().readsState() && part.index() == column)) {
      return "";
    }
    String name = equations.stages().get(column);
    return " No other rate depends on it. If it is a running total, write it as a tally, which need not repeat: the line 'tally "
        + name
        + "', and "
        + (inSteps ? "every 1: " + name : name + "'")
        + " += ... for its equation.";
  }
}
