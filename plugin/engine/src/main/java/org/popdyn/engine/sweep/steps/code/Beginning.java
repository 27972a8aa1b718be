package org.popdyn.engine.sweep.steps.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** Works out what each point starts from, without reading the model again. For one thread. */
public final class Beginning {
  private final Formula formula;
  private final Layout layout;
  private final List<String> stages;
  private final int constants;
  private final int premises;
  private final double[] results;

  Beginning(Needs needs, Layout layout, StepTerms step) {
    this.layout = layout;
    Special special = needs.special();
    Terms terms = special.terms;
    stages = special.equations.stages();
    List<Term> all = new ArrayList<>(Collections.nCopies(layout.carried(), terms.constant(0)));
    layout.places().forEach((key, place) -> all.set(place, start(special, key.get(0), key.get(1))));
    all.addAll(step.constants);
    constants = all.size();
    all.addAll(step.premises);
    premises = all.size();
    for (Equations.Season season : special.equations.seasons()) {
      List<Term> sums = new ArrayList<>(Collections.nCopies(stages.size(), terms.constant(0)));
      for (Equations.Flow flow : season.flows()) {
        if (!flow.breeds()) {
          Term rate = atStart(special, layout, special.of(flow.rate()));
          sums.set(flow.from(), terms.apply(Op.ADD, sums.get(flow.from()), rate));
        }
      }
      all.addAll(sums);
    }
    formula = Special.onAxes(all);
    results = new double[all.size()];
  }

  private Beginning(Beginning other) {
    formula = other.formula.copy();
    layout = other.layout;
    stages = other.stages;
    constants = other.constants;
    premises = other.premises;
    results = other.results.clone();
  }

  Beginning copy() {
    return new Beginning(this);
  }

  private static Term start(Special special, int state, int lag) {
    Terms terms = special.terms;
    Equations.State given = special.equations.states().get(state);
    Term time =
        terms.apply(Op.SUBTRACT, special.of(special.equations.start()), terms.constant(lag));
    return lag == 0 ? special.of(given.initial()) : terms.at(special.of(given.history()), time);
  }

  private static Term atStart(Special special, Layout layout, Term rate) {
    return special.terms.substitute(
        rate,
        input ->
            switch (input.op()) {
              case TIME -> special.of(special.equations.start());
              case STATE -> start(special, input.index(), 0);
              case PAST -> start(special, input.index(), layout.delay(input));
              default -> input;
            });
  }

  /** Turns to the point with these values of the axes. */
  public void at(double[] values) {
    formula.evaluate(Double.NaN, values, Past.NONE, results);
  }

  /** What the point carries, before the events of the start. */
  public double[] state() {
    return Arrays.copyOf(results, layout.carried());
  }

  public double[] constants() {
    return Arrays.copyOfRange(results, layout.carried(), constants);
  }

  /** Whether the quick code is right for it. */
  public boolean isPlain() {
    boolean plain = true;
    for (int i = 0; i < layout.population(); i++) {
      plain &= results[i] >= 0;
    }
    for (int i = constants; i < premises; i++) {
      plain &= results[i] >= 0;
    }
    return plain;
  }

  /** A sentence if more than all of a stage survive, with the counts of the start. */
  public @Nullable String doubt() {
    for (int i = premises; i < results.length; i++) {
      if (results[i] > 1 + 1e-9) {
        return "Survival out of "
            + Names.quote(stages.get((i - premises) % stages.size()))
            + " sums to more than 1.";
      }
    }
    return null;
  }
}
