package org.popdyn.engine.sweep.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.roots.RootSet;
import org.popdyn.engine.roots.Roots;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.engine.stability.Equilibrium;
import org.popdyn.engine.stability.Nearby;
import org.popdyn.engine.stability.Stability;
import org.popdyn.engine.sweep.flow.run.Stretch;
import org.popdyn.engine.sweep.flow.run.View;

/** An equilibrium, whose roots are found when they are first asked for. */
final class Station {
  private static final double SAME = 1e-9;

  private final Subject subject;
  private final Balance balance;

  /** The unknowns, of which the first stand for the parts. */
  private final double[] x;

  private final double[] values;
  private final Map<BitSet, RootSet> faces = new HashMap<>();
  private @Nullable Stability stability;

  Station(Subject subject, Balance balance, double[] x) {
    this.subject = subject;
    this.balance = balance;
    this.x = x;
    values = balance.values(x, subject.parameters);
  }

  /** The one that Newton's method reaches from the end of a window, without some parts; or null. */
  static @Nullable Station near(Chase chase, Window window, BitSet dying) {
    Subject subject = chase.subject;
    Balance balance = subject.balance();
    if (balance == null) {
      return null;
    }
    View view = subject.view;
    Stretch end = window.quarters[3];
    double[] means = new double[view.width()];
    Arrays.setAll(
        means, c -> c >= view.amounts() ? Double.NaN : dying.get(view.partOf(c)) ? 0 : end.mean(c));
    double[] guess = balance.unknownsNear(means, subject.parameters);
    double[] units = Arrays.stream(guess).map(Math::abs).toArray();
    for (int i = dying.nextClearBit(0); i < view.stages(); i = dying.nextClearBit(i + 1)) {
      units[i] = chase.diary.hasChangedSign(i) ? chase.diary.peak(i) : end.size(i);
    }
    return Arrays.stream(units).allMatch(Double::isFinite)
        ? Nearby.find(balance, subject.parameters, guess, units, subject.pulse)
            .map(found -> new Station(subject, balance, found))
            .orElse(null)
        : null;
  }

  boolean isAt(Station other) {
    return IntStream.range(0, x.length)
        .allMatch(i -> Math.abs(x[i] - other.x[i]) <= SAME * Math.abs(x[i]));
  }

  double value(int column) {
    return values[column];
  }

  Verdict verdict() {
    return stability().verdict();
  }

  /** The real part of the rightmost root: 0 if it is within its error of that, NaN without one. */
  double exponent() {
    return exponent(stability().roots());
  }

  /** The same for disturbances that leave some parts at 0. */
  double exponentWithout(BitSet parts) {
    return exponent(rootsWithout(parts));
  }

  /** That exponent if it is surely positive, or else 0. */
  double growthWithout(BitSet parts) {
    RootSet roots = rootsWithout(parts);
    return roots.verdict() == Verdict.UNSTABLE ? exponent(roots) : 0;
  }

  private static double exponent(RootSet roots) {
    return roots.verdict() == Verdict.NEUTRAL
        ? 0
        : roots.leading().map(Root::excess).orElse(Double.NaN);
  }

  private RootSet rootsWithout(BitSet parts) {
    if (parts.isEmpty() || verdict() != Verdict.UNSTABLE) {
      return stability().roots();
    }
    BitSet held = (BitSet) parts.clone();
    held.or(stability().held());
    return held.cardinality() == subject.view.parts()
        ? RootSet.unknown("Nothing is left.")
        : faces.computeIfAbsent(
            held,
            zeros ->
                Roots.rightmost(
                    balance.characteristic(x, subject.parameters).without(zeros),
                    1,
                    subject.pulse));
  }

  private Stability stability() {
    if (stability == null) {
      try {
        Equilibrium point = Equilibrium.at(balance, subject.parameters, x);
        stability = Stability.of(balance, subject.parameters, point, 1, subject.pulse);
      } catch (BadInputException none) {
        stability = Stability.undecided(String.valueOf(none.getMessage()));
      }
    }
    return stability;
  }
}
