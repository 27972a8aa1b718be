package org.popdyn.nodes.matrixtable;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;

/**
 * Tells whether a matrix would make more sense transposed. Each oddity votes for the way round in
 * which it is rarer. docs/census.md gives the rates of hits and false alarms.
 */
final class Orientation {
  /** Survival rates that were rounded to two places can sum to this. */
  private static final double ALL = 1.011;

  private Orientation() {}

  /**
   * Takes a lead of two votes, a vote that nothing opposes, or an advance above 1 where the
   * transpose has no survival above 1.
   *
   * @param season whether stages may change their meaning within the matrix, so that its shape says
   *     little
   */
  static boolean looksTransposed(MatrixMember member, boolean season) {
    SparseMatrix matrix = member.matrix();
    int[] asGiven = oddities(matrix);
    int[] turned = oddities(transposed(matrix));
    int[] votes =
        IntStream.range(0, asGiven.length)
            .map(i -> Integer.compare(asGiven[i], turned[i]))
            .toArray();
    MatrixMember.Split split = member.split();
    int survival =
        split == null
            ? 0
            : Integer.compare(
                overfull(split.survival(), (from, to) -> true),
                overfull(transposed(split.survival()), (from, to) -> true));
    if (survival < 0 || (season && votes[0] <= 0)) {
      return false;
    }
    int lead = IntStream.of(votes).sum() + survival;
    boolean cured = votes[0] > 0 && turned[2] == 0;
    return cured || lead >= 2 || (lead == 1 && IntStream.of(votes).allMatch(vote -> vote >= 0));
  }

  private static int[] oddities(SparseMatrix matrix) {
    // A first stage that more than replaces itself breeds, so large rates out of it are no
    // surprise.
    int first = matrix.rate(0, 0) > ALL ? 1 : 0;
    Set<Integer> reached = new HashSet<>();
    int[] largeAdvances = {0};
    int[] leapsFromBirth = {0};
    matrix.forEach(
        (from, to, rate) -> {
          if (to > from) {
            reached.add(to);
            largeAdvances[0] += from >= first && rate > ALL ? 1 : 0;
            leapsFromBirth[0] += from == 0 && to > 1 ? 1 : 0;
          }
        });
    return new int[] {
      largeAdvances[0],
      overfull(matrix, (from, to) -> from >= first && to > 0 && to >= from),
      overfull(matrix, (from, to) -> from >= first && to > 0),
      matrix.size() - 1 - reached.size(),
      leapsFromBirth[0]
    };
  }

  /** The number of stages out of which the chosen cells sum to more than all. */
  private static int overfull(SparseMatrix matrix, BiPredicate<Integer, Integer> chosen) {
    double[] sums = new double[matrix.size()];
    matrix.forEach((from, to, rate) -> sums[from] += chosen.test(from, to) ? rate : 0);
    return (int) Arrays.stream(sums).filter(sum -> sum > ALL).count();
  }

  private static SparseMatrix transposed(SparseMatrix matrix) {
    return SparseMatrix.of(
        matrix.size(), cells -> matrix.forEach((from, to, rate) -> cells.visit(to, from, rate)));
  }
}
