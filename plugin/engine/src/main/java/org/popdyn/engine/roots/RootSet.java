package org.popdyn.engine.roots;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The leading roots of a characteristic matrix.
 *
 * @param roots the leading one first. Of a conjugate pair only the upper one is listed, and a
 *     repeated root is repeated.
 * @param line no root that is not listed has a greater excess than this
 * @param problem why it is not confirmed that no root was missed, or null if it is
 */
public record RootSet(List<Root> roots, double line, @Nullable String problem) {
  /** Roots whose excess differs by less than this share of their modulus are tied. */
  private static final double TIE = 1e-11;

  public RootSet {
    roots = List.copyOf(roots);
  }

  /** A set of which nothing is known. */
  public static RootSet unknown(String problem) {
    return new RootSet(List.of(), Double.POSITIVE_INFINITY, problem);
  }

  /** By falling excess. Of tied ones the slowest to turn comes first, whatever rounding says. */
  static List<Root> ranked(Collection<Root> roots) {
    List<Root> all = new ArrayList<>(roots);
    all.sort(Comparator.comparingDouble(root -> -root.excess()));
    for (int begin = 0, end = 1; begin < all.size(); begin = end++) {
      double least = all.get(begin).excess() - TIE * all.get(begin).value().modulus();
      while (end < all.size() && all.get(end).excess() >= least) {
        end++;
      }
      all.subList(begin, end)
          .sort(
              Comparator.comparingDouble(root -> Math.atan2(root.value().im(), root.value().re())));
    }
    return all;
  }

  public Optional<Root> leading() {
    return roots.stream().findFirst();
  }

  /** How many roots lie beyond the boundary by more than their error, conjugates included. */
  public int unstable() {
    return roots.stream().filter(Root::isUnstable).mapToInt(Root::count).sum();
  }

  public Verdict verdict() {
    if (unstable() > 0) {
      return Verdict.UNSTABLE;
    }
    if (problem != null) {
      return Verdict.UNDECIDED;
    }
    return roots.stream().anyMatch(Root::isNeutral) ? Verdict.NEUTRAL : Verdict.STABLE;
  }

  /** These roots, each with a further error. */
  public RootSet widened(ToDoubleFunction<Root> further) {
    return new RootSet(
        roots.stream()
            .map(
                root ->
                    new Root(
                        root.value(), root.error() + further.applyAsDouble(root), root.excess()))
            .toList(),
        line,
        problem);
  }
}
