package org.popdyn.nodes.matrixtable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;

/** Finds what is legal in a matrix but is probably a mistake. */
final class Plausibility {
  private static final double ROUNDING = 1e-9;

  /** Published parts are often rounded one by one. */
  private static final double PARTS_DISAGREE = 1e-3;

  private Plausibility() {}

  /** The first doubt about a usable matrix, as a sentence. */
  static Optional<String> doubt(MatrixMember member) {
    MatrixMember.Split split = member.split();
    SparseMatrix matrix = member.matrix();
    double[] survival = new double[matrix.size()];
    if (split != null) {
      split.survival().forEach((from, to, rate) -> survival[from] += rate);
      return disagreement(member, split).or(() -> excess(member, survival, "Check the rates."));
    }
    double[] transposedSurvival = new double[matrix.size()];
    matrix.forEach(
        (from, to, rate) -> {
          survival[from] += to == 0 ? 0 : rate;
          transposedSurvival[to] += from == 0 ? 0 : rate;
        });
    if (firstExcess(transposedSurvival) < 0
        && (firstExcess(survival) == 0 || growsBackwards(matrix))) {
      return Optional.of(
          "The matrix looks transposed, or its stages out of order: fertility leads out of the first stage, "
              + Names.quote(member.states().get(0))
              + ", instead of into it. If individuals are not born into that stage, name the offspring stages. If they are, change the orientation, or exchange the from and to columns.");
    }
    return excess(
        member,
        survival,
        "Check the rates. If some of them are fertility, name the offspring and parent stages.");
  }

  /** Whether every stage leads to the one before it, though not every stage leads to the next. */
  private static boolean growsBackwards(SparseMatrix matrix) {
    int last = matrix.size() - 1;
    return last >= 2
        && IntStream.range(0, last).allMatch(stage -> matrix.rate(stage + 1, stage) > 0)
        && IntStream.range(1, last).allMatch(stage -> matrix.rate(stage, stage + 1) == 0);
  }

  private static int firstExcess(double[] survival) {
    return IntStream.range(0, survival.length)
        .filter(stage -> survival[stage] > 1 + ROUNDING)
        .findFirst()
        .orElse(-1);
  }

  private static Optional<String> excess(MatrixMember member, double[] survival, String advice) {
    int stage = firstExcess(survival);
    return stage < 0
        ? Optional.empty()
        : Optional.of(
            "Survival out of "
                + Names.quote(member.states().get(stage))
                + " sums to "
                + Numbers.brief(survival[stage])
                + ", which is more than all. "
                + advice);
  }

  private static Optional<String> disagreement(MatrixMember member, MatrixMember.Split split) {
    List<String> found = new ArrayList<>();
    SparseMatrix.CellVisitor compare =
        (from, to, unused) -> {
          double whole = member.matrix().rate(from, to);
          double parts =
              split.survival().rate(from, to)
                  + split.fertility().rate(from, to)
                  + split.cloning().rate(from, to);
          if (found.isEmpty()
              && Math.abs(whole - parts) > PARTS_DISAGREE * Math.max(whole, parts)) {
            found.add(
                "From "
                    + Names.quote(member.states().get(from))
                    + " to "
                    + Names.quote(member.states().get(to))
                    + " the rate is "
                    + Numbers.brief(whole)
                    + ", but its parts sum to "
                    + Numbers.brief(parts)
                    + ". The rate is used.");
          }
        };
    List.of(member.matrix(), split.survival(), split.fertility(), split.cloning())
        .forEach(part -> part.forEach(compare));
    return found.stream().findFirst();
  }
}
