package org.popdyn.nodes.stability;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.roots.Roots;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.engine.stability.Equilibrium;
import org.popdyn.engine.stability.Kind;
import org.popdyn.engine.stability.Stability;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;

/** One equilibrium with its number and its stability, from which all the tables' rows come. */
final class Finding {
  /** Leading roots closer than this share of their size leave no one structure to settle on. */
  private static final double TIE = 1e-9;

  final int number;
  final Equilibrium equilibrium;
  final Stability stability;
  final Balance balance;
  private final Runnable pulse;
  private Complex @Nullable [] vector;

  Finding(int number, Balance balance, Equilibrium equilibrium, int wanted, Runnable pulse) {
    this.number = number;
    this.balance = balance;
    this.equilibrium = equilibrium;
    this.pulse = pulse;
    stability = judge(balance, equilibrium, wanted, pulse);
  }

  /** A failure at one equilibrium does not cost the others. */
  private static Stability judge(
      Balance balance, Equilibrium equilibrium, int wanted, Runnable pulse) {
    try {
      return Stability.of(balance, balance.parameters(), equilibrium, wanted, pulse);
    } catch (RunFailedException failure) {
      return Stability.undecided(String.valueOf(failure.getMessage()));
    }
  }

  /** The leading root, unless another may lead and be unstable. */
  Optional<Root> leading() {
    return stability.roots().leading().filter(root -> stability.verdict() != Verdict.UNDECIDED);
  }

  /** The rate at which the leading disturbance grows, as the exponent for a unit of time. */
  double rate() {
    return leading()
        .map(root -> balance.inSteps() ? Math.log(root.value().modulus()) : root.value().re())
        .orElse(Double.NaN);
  }

  /** The time in which it shrinks by the factor e; NaN unless the equilibrium is stable. */
  double returnTime() {
    return stability.verdict() == Verdict.STABLE ? Math.abs(1 / rate()) : Double.NaN;
  }

  /** The time between its peaks; NaN if it does not oscillate. */
  double period() {
    double period =
        leading()
            .map(Root::value)
            .map(z -> balance.inSteps() ? z.period() : 2 * Math.PI / z.im())
            .orElse(Double.NaN);
    return Double.isFinite(period) ? period : Double.NaN;
  }

  /** The leading disturbance of each unknown, with 1 as the largest; empty if there is none. */
  Complex[] vector() {
    Characteristic equations = stability.characteristic();
    if (equations == null || leading().isEmpty()) {
      return new Complex[0];
    }
    if (vector == null) {
      Complex[] free = Roots.vector(equations, leading().orElseThrow().value(), pulse);
      Complex[] all = new Complex[balance.size()];
      for (int i = 0, next = 0; i < all.length; i++) {
        all[i] = stability.held().get(i) ? Complex.ZERO : free[next++];
      }
      Complex largest =
          Collections.max(Arrays.asList(all), Comparator.comparingDouble(Complex::modulus));
      vector =
          Arrays.stream(all)
              .map(element -> largest.isZero() ? element : element.over(largest))
              .toArray(Complex[]::new);
    }
    return vector;
  }

  /** Whether a small population, or any in a linear model, comes to have the vector's structure. */
  boolean hasLimit() {
    List<Root> roots = stability.roots().roots();
    if (equilibrium.kind() != Kind.EXTINCT
        || vector().length == 0
        || !Double.isNaN(period())
        || !Double.isFinite(rate())) {
      return false;
    }
    Root first = roots.get(0);
    return (roots.size() == 1
            || first.excess() - roots.get(1).excess()
                > first.error() + TIE * first.value().modulus())
        && Arrays.stream(vector(), 0, balance.amounts()).allMatch(element -> element.re() > -TIE)
        && Arrays.stream(vector(), 0, balance.amounts()).anyMatch(element -> element.re() > 0);
  }

  /** Begins a row of any of the tables. */
  void label(RowSink rows) {
    rows.number(number);
    rows.text(equilibrium.kind().word());
  }

  /** The columns that {@link #label} fills. */
  static List<Column> labels() {
    return List.of(Column.number("equilibrium"), Column.text("kind"));
  }
}
