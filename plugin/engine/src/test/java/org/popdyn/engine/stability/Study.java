package org.popdyn.engine.stability;

import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.Run;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.models.Balances;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.roots.Verdict;

/** The equilibria of model text, in which a semicolon stands for a line break. */
final class Study {
  final Run monitor = new Run();
  final Balance balance;
  final Equilibria found;

  Study(String text) {
    this(text, OptionalDouble.empty());
  }

  Study(String text, OptionalDouble time) {
    balance = Balances.of(ModelFile.read(text.replace(';', '\n')), time, List.of(), monitor);
    found = Equilibria.find(balance, balance.parameters(), List.of(), () -> {});
  }

  /** The first unknown of each equilibrium. */
  double[] firsts() {
    return found.all().stream().mapToDouble(each -> each.x()[0]).toArray();
  }

  Equilibrium last() {
    return found.all().get(found.all().size() - 1);
  }

  Stability of(Equilibrium equilibrium) {
    return Stability.of(balance, balance.parameters(), equilibrium, 4, () -> {});
  }

  List<Verdict> verdicts() {
    return found.all().stream().map(each -> of(each).verdict()).toList();
  }

  /** The leading root of the last equilibrium. */
  Complex leading() {
    return of(last()).roots().leading().orElseThrow().value();
  }
}
