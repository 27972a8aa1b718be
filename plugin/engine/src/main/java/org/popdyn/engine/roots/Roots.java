package org.popdyn.engine.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.roots.Characteristic.Link;

/** Finds the roots of a characteristic matrix. docs/stability.md describes the method. */
public final class Roots {
  private Roots() {}

  /**
   * The leading roots: all of a polynomial, and otherwise all that are not stable and, unless they
   * lie very far left, at least so many. The work is as a rule that of a small eigenvalue problem.
   *
   * @param wanted also the number of leading roots whose error is worked out
   * @param pulse is run now and then, and may cancel
   */
  public static RootSet rightmost(Characteristic characteristic, int wanted, Runnable pulse) {
    List<Block> blocks =
        characteristic.isDefined() ? Block.split(withoutLags(characteristic), pulse) : List.of();
    if (!characteristic.isDefined() || !blocks.stream().allMatch(Block::isDefined)) {
      return RootSet.unknown("A rate has no derivative here, or a delay is negative.");
    }
    List<Root> plain = new ArrayList<>();
    List<DelayRoots> delayed = new ArrayList<>();
    for (Block block : blocks) {
      if (block.isPlain()) {
        plain.addAll(PlainRoots.of(block, characteristic.inSteps(), wanted));
      } else {
        delayed.add(new DelayRoots(block, characteristic.floor(), wanted));
      }
    }
    return delayed.isEmpty() && characteristic.floor() == Double.NEGATIVE_INFINITY
        ? new RootSet(RootSet.ranked(plain), Double.NEGATIVE_INFINITY, null)
        : new Census(delayed, plain, wanted, characteristic.floor()).take();
  }

  /** The root near a guess, on or above the real axis, if Newton's method finds one. */
  public static Optional<Complex> refine(Characteristic characteristic, Complex guess) {
    if (!characteristic.isDefined()) {
      return Optional.empty();
    }
    List<Complex> found = new ArrayList<>();
    for (Block block : Block.split(withoutLags(characteristic), () -> {})) {
      if (block.isPlain()) {
        PlainRoots.of(block, characteristic.inSteps(), 0).forEach(root -> found.add(root.value()));
      } else if (block.isDefined() && guess.modulus() < block.limit()) {
        double turn = 1 / block.span(0);
        Newton.from(block, guess, List.of(), 1e-3 * Math.min(turn, 1), guess.modulus() + turn)
            .ifPresent(found::add);
      }
    }
    Complex upper = new Complex(guess.re(), Math.abs(guess.im()));
    return found.stream().min(Comparator.comparingDouble(z -> z.minus(upper).modulus()));
  }

  /** The disturbance that goes with a root, with 1 as its largest element. */
  public static Complex[] vector(Characteristic characteristic, Complex root) {
    return vector(characteristic, root, () -> {});
  }

  /** The same, for work that can be cancelled. */
  public static Complex[] vector(Characteristic characteristic, Complex root, Runnable pulse) {
    Complex[] all = NullVectors.right(Block.whole(withoutLags(characteristic), pulse), root);
    return Arrays.copyOf(all, characteristic.size());
  }

  /** Gives a map's earlier values variables of their own, after the others. */
  private static Characteristic withoutLags(Characteristic given) {
    if (!given.inSteps() || given.links().stream().allMatch(link -> link.lag() == 0)) {
      return given;
    }
    int[] depths = new int[given.size()];
    given
        .links()
        .forEach(link -> depths[link.column()] = Math.max(depths[link.column()], (int) link.lag()));
    int[] offsets = new int[given.size()];
    int size = given.size();
    for (int variable = 0; variable < depths.length; variable++) {
      offsets[variable] = size - 1;
      size += depths[variable];
    }
    Characteristic.Builder builder = new Characteristic.Builder(size, true);
    for (int variable = 0; variable < depths.length; variable++) {
      for (int lag = 1; lag <= depths[variable]; lag++) {
        builder.add(
            offsets[variable] + lag, lag == 1 ? variable : offsets[variable] + lag - 1, 0, 1, 0);
      }
    }
    for (Link link : given.links()) {
      int column = link.lag() == 0 ? link.column() : offsets[link.column()] + (int) link.lag();
      builder.add(link.row(), column, 0, link.weight(), link.error());
    }
    return builder.build();
  }
}
