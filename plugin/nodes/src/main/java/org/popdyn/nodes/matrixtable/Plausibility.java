package org.popdyn.nodes.matrixtable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.Doubts;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;

/** Finds what is legal in a matrix but is probably a mistake. */
final class Plausibility {
  private Plausibility() {}

  /**
   * The doubts about a usable matrix, each as a warning.
   *
   * @param named whether the user has said which cells are fertility, so that the order of the
   *     stages says nothing
   */
  static List<String> doubts(MatrixMember member, boolean named, boolean season, Runnable pulse) {
    boolean transposed = !named && Orientation.looksTransposed(member, season);
    List<String> doubts = new ArrayList<>();
    member.disagreement().ifPresent(found -> doubts.add(found + " The rate is used."));
    SparseMatrix survival = member.parts().survival();
    String advice = transposed ? "" : Doubts.advice(member.split() == null);
    Optional<String> excess =
        Doubts.excess(member.states(), survival, "").map(found -> found + advice);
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
    if (!transposed && !season && excess.isEmpty()) {
      Doubts.immortality(member.states(), survival, pulse).ifPresent(doubts::add);
    }
    return doubts;
  }
}
