package org.popdyn.engine.stability;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.roots.RootSet;
import org.popdyn.engine.roots.Roots;
import org.popdyn.engine.roots.Verdict;

/**
 * What becomes of small disturbances of an equilibrium.
 *
 * @param characteristic their equations; null where the rates have no derivative
 * @param problem why the verdict is open, or what limits it; null if nothing does
 * @param held the unknowns that a rate which jumps, such as a quota, holds at 0. The roots are
 *     those of the others, and the equations have only those.
 */
public record Stability(
    RootSet roots, @Nullable Characteristic characteristic, @Nullable String problem, BitSet held) {
  /** An equilibrium with more digits than this cannot move a root by more than its own error. */
  private static final double SHARP = 1e-13;

  /** What may be left of a difference such as 0.3 - 0.1 - 0.2 that was worked out beforehand. */
  private static final double CANCELLED = 4e-16;

  /**
   * That of an equilibrium, with at least so many roots.
   *
   * @param pulse is run now and then, and may cancel
   */
  public static Stability of(
      Balance balance, Parameters p, Equilibrium equilibrium, int wanted, Runnable pulse) {
    double[] x = equilibrium.x();
    Surroundings around = new Surroundings(balance, p, x);
    BitSet held = new BitSet();
    for (Map.Entry<Integer, Boolean> jump :
        (balance.isLinear() ? Map.<Integer, Boolean>of() : around.jumps()).entrySet()) {
      if (!jump.getValue() || balance.inSteps()) {
        return open(
            "The rate of "
                + name(balance, jump.getKey())
                + " jumps here, so it has no derivative, and there are no roots.");
      }
      held.set(jump.getKey());
    }
    UnaryOperator<Characteristic> free = whole -> held.isEmpty() ? whole : whole.without(held);
    Characteristic whole = balance.characteristic(x, p);
    Characteristic equations = free.apply(whole);
    RootSet roots = Roots.rightmost(equations, wanted, pulse).widened(root -> CANCELLED);
    for (Characteristic side : balance.isLinear() ? List.<Characteristic>of() : around.sides()) {
      Set<Integer> rows = around.differences(whole, side);
      RootSet other = rows.isEmpty() ? roots : Roots.rightmost(free.apply(side), 1, pulse);
      if (!rows.isEmpty() && !leadAlike(roots, other)) {
        String problem =
            bend(name(balance, rows.iterator().next()), roots, other, balance.inSteps());
        Optional<Stability> proportional =
            equilibrium.kind() == Kind.EXTINCT && held.isEmpty()
                ? Proportions.judge(balance, p, around.sides(), wanted, pulse)
                : Optional.empty();
        return proportional.orElseGet(() -> open(problem));
      }
    }
    if (!equilibrium.isolated()) {
      roots = withExactZero(roots, balance.inSteps());
    } else if (equilibrium.vagueness() > SHARP) {
      RootSet moved =
          Roots.rightmost(
              free.apply(balance.characteristic(equilibrium.drifted(), p)), wanted, pulse);
      roots = roots.widened(root -> shift(root, moved));
    }
    return new Stability(roots, equations, roots.problem(), held);
  }

  public Verdict verdict() {
    return roots.verdict();
  }

  /** That of an equilibrium whose roots are unknown. */
  public static Stability undecided(String problem) {
    return new Stability(RootSet.unknown(problem), null, problem, new BitSet());
  }

  private static Stability open(String problem) {
    return undecided(problem + " To see what happens, run the model from a start close to it.");
  }

  private static String name(Balance balance, int row) {
    return row < balance.size() ? Names.quote(balance.unknowns().get(row)) : "the oldest ages";
  }

  /**
   * A bend in a rate that feeds nothing back, or in a part that fades fast, leaves the lead alone.
   */
  private static boolean leadAlike(RootSet one, RootSet other) {
    if (one.roots().isEmpty() || other.roots().isEmpty()) {
      return one.roots().isEmpty() == other.roots().isEmpty() && one.verdict() == other.verdict();
    }
    Root first = one.roots().get(0);
    Root second = other.roots().get(0);
    double room =
        1e-5 * first.value().modulus()
            + Math.min(1e9 * first.error(), 1e3 * Math.sqrt(first.error()));
    return Math.abs(first.excess() - second.excess()) <= room;
  }

  private static String bend(String name, RootSet one, RootSet other, boolean inSteps) {
    String sentence =
        "The rate of "
            + name
            + " has no derivative here: its slope depends on the side, or is infinite.";
    double[] leads =
        Stream.of(one, other)
            .flatMap(roots -> roots.leading().stream())
            .mapToDouble(root -> root.excess() + (inSteps ? 1 : 0))
            .sorted()
            .toArray();
    return leads.length < 2 || Vectors.largest(leads) > 1e6
        ? sentence
        : sentence
            + " The leading root has the "
            + (inSteps ? "modulus " : "real part ")
            + Numbers.brief(leads[0], 3)
            + " on one side and "
            + Numbers.brief(leads[1], 3)
            + " on another.";
  }

  /** A move along a line of equilibria neither grows nor fades. */
  private static RootSet withExactZero(RootSet roots, boolean inSteps) {
    ToDoubleFunction<Root> distance =
        root -> root.value().minus(Complex.real(inSteps ? 1 : 0)).modulus();
    double least = roots.roots().stream().mapToDouble(distance).min().orElse(0);
    return roots.widened(root -> distance.applyAsDouble(root) == least ? least : 0);
  }

  /** Near a fold, rounding moves an equilibrium far, and its roots with it. */
  private static double shift(Root root, RootSet moved) {
    return root.excess() < moved.line()
        ? 0
        : 8
            * moved.roots().stream()
                .mapToDouble(other -> other.value().minus(root.value()).modulus())
                .min()
                .orElse(0);
  }
}
