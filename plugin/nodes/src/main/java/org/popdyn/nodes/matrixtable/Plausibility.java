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
public final class Plausibility {
  private static final double ROUNDING = 1e-9;

  private Plausibility() {}

  /**
   * The doubts about a usable matrix, each as a warning.
   *
   * @param named whether the user has said which cells are fertility, so that the order of the
   *     stages says nothing
   */
  static List<String> doubts(MatrixMember member, boolean named, boolean season) {
    MatrixMember.Split split = member.split();
    boolean transposed = !named && Orientation.looksTransposed(member, season);
    List<String> doubts = new ArrayList<>();
    Optional<String> excess;
    if (split == null) {
      double[] survival = new double[member.states().size()];
      member.matrix().forEach((from, to, rate) -> survival[from] += to == 0 ? 0 : rate);
      excess =
          excess(
              member,
              survival,
              transposed
                  ? ""
                  : "Check the rates. If some of them are fertility, name the offspring and parent stages.");
    } else {
      disagreement(member, split).ifPresent(doubts::add);
      excess = excess(member, split.survival(), transposed ? "" : "Check the rates.");
    }
    if (transposed) {
      doubts.add(
          "The matrix looks transposed, or its stages out of order: growth leads towards the first stage, "
              + Names.quote(member.states().get(0))
              + ", or fertility out of it. "
              + excess.orElse("")
              + "If individuals are not born into that stage, name the offspring stages. If they are, change the orientation, or exchange the from and to columns.");
    } else {
      excess.ifPresent(doubts::add);
    }
    return doubts;
  }

  private static int firstExcess(double[] survival) {
    return IntStream.range(0, survival.length)
        .filter(stage -> survival[stage] > 1 + ROUNDING)
        .findFirst()
        .orElse(-1);
  }

  /** A sentence on the first stage out of which more than all survive, ending in the advice. */
  public static Optional<String> excess(MatrixMember member, SparseMatrix survival, String advice) {
    double[] sums = new double[survival.size()];
    survival.forEach((from, to, rate) -> sums[from] += rate);
    return excess(member, sums, advice);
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
              && Math.abs(whole - parts) > Pieces.PARTS_DISAGREE * Math.max(whole, parts)) {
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
