package org.popdyn.engine.stability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.roots.RootSet;
import org.popdyn.engine.roots.Roots;
import org.popdyn.engine.roots.Verdict;

/**
 * Judges extinction under rates that depend on proportions, as births do on the sex ratio. They
 * have no derivative at 0, but a small population may still grow or shrink at a steady rate in a
 * fixed structure (Caswell and Weeks 1986, American Naturalist 128:707). That structure is the
 * leading vector of the slopes that it meets itself.
 */
final class Proportions {
  private static final int MOST_ROUNDS = 300;
  private static final double SETTLED = 1e-12;

  /** Rates that depend on proportions alone have the same slopes at a size this much larger. */
  private static final double LARGER = 1e6;

  private Proportions() {}

  /**
   * Empty unless there is such a structure, and it settles the matter.
   *
   * @param sides the slopes in some other structures
   */
  static Optional<Stability> judge(
      Balance balance, Parameters p, List<Characteristic> sides, int wanted, Runnable pulse) {
    double[] shape = new double[balance.size()];
    Arrays.fill(shape, 1);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Characteristic slopes = slopes(balance, p, shape, 1);
      Optional<Root> leading = Roots.rightmost(slopes, 1, pulse).leading();
      if (leading.isEmpty()
          || leading.get().value().im() != 0
          || mixesTimes(balance, p, shape, slopes)) {
        break;
      }
      Complex[] vector = Roots.vector(slopes, leading.get().value(), pulse);
      double change = 0;
      for (int i = 0; i < shape.length; i++) {
        change = Math.max(change, Math.abs(vector[i].re() - shape[i]));
        // Half steps, as a whole one may swing between too many males and too few.
        shape[i] = (shape[i] + Math.abs(vector[i].re())) / 2;
      }
      if (change < SETTLED) {
        Characteristic larger = slopes(balance, p, shape, LARGER);
        RootSet roots =
            Roots.rightmost(larger, wanted, pulse)
                .widened(root -> SETTLED * 100 * root.value().modulus());
        Complex first = leading.get().value();
        boolean steady =
            roots
                .leading()
                .filter(root -> root.value().minus(first).modulus() <= root.error())
                .isPresent();
        // If more of one stage never means fewer of another, no other structure does better.
        boolean decides =
            roots.verdict() == Verdict.UNSTABLE
                || sides.stream().allMatch(Proportions::isCooperative);
        return steady && decides
            ? Optional.of(new Stability(roots, larger, null, new BitSet()))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static Characteristic slopes(Balance balance, Parameters p, double[] shape, double size) {
    return balance.characteristic(
        Arrays.stream(shape).map(share -> Balance.TINY * size * share).toArray(), p);
  }

  /** Proportions between two times change with the growth, which the slopes do not know. */
  private static boolean mixesTimes(
      Balance balance, Parameters p, double[] shape, Characteristic slopes) {
    if (!slopes.spreads().isEmpty()) {
      return true;
    }
    if (slopes.links().stream().noneMatch(link -> link.lag() > 0)) {
      return false;
    }
    double[] x = Arrays.stream(shape).map(share -> Balance.TINY * share).toArray();
    Surroundings around = new Surroundings(balance, p, new double[x.length]);
    return DoubleStream.of(-0.99, 99)
        .anyMatch(tilt -> !around.differences(slopes, balance.tilted(x, p, tilt)).isEmpty());
  }

  private static boolean isCooperative(Characteristic slopes) {
    return slopes.links().stream()
        .allMatch(
            link ->
                link.weight() >= -link.error()
                    || (link.row() == link.column() && link.lag() == 0 && !slopes.inSteps()));
  }
}
