package org.popdyn.engine.delay.integral;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;

/** A model's integrals, each compiled when it is first met. Runs and threads may share them. */
public final class Plans {
  final Equations equations;
  private final Map<Term, Plan> plans = new ConcurrentHashMap<>();

  public Plans(Equations equations) {
    this.equations = equations;
  }

  Plan of(Term integral) {
    return plans.computeIfAbsent(integral, term -> new Plan(term, equations));
  }
}
