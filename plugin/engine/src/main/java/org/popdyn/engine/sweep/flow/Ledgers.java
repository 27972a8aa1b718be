package org.popdyn.engine.sweep.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.models.Balances;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;

/**
 * Lends each point an equilibrium condition. That of a text without the time holds for all values
 * of its parameters, and so is compiled once for each thread. Safe to share between threads.
 */
final class Ledgers {
  private final Equations own;
  private final boolean timeless;
  private final Queue<Balance> idle = new ConcurrentLinkedQueue<>();

  Ledgers(Equations own) {
    this.own = own;
    List<Term> all = new ArrayList<>(own.updates());
    all.addAll(own.ages().ratesAndWeights());
    all.addAll(own.outputTerms());
    timeless = all.stream().noneMatch(Term::usesTime);
  }

  /** Null if the model has none. Forcing that has ended is frozen at a time. */
  @Nullable Balance borrow(Equations point, OptionalDouble time) {
    Balance kept = timeless ? idle.poll() : null;
    try {
      return kept != null
          ? kept
          : Balances.of(timeless ? own : point, time, List.of(), Monitor.silent(() -> {}));
    } catch (BadInputException none) {
      return null;
    }
  }

  void giveBack(Balance balance) {
    if (timeless) {
      idle.add(balance);
    }
  }
}
