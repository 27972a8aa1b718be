package org.popdyn.nodes.table.saved;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.popdyn.nodes.table.Spellings;

/**
 * The rows below a table's headings, also the empty ones.
 *
 * @param name what messages call the table
 * @param headings a name for each column, which may be empty
 * @param rows visits the rows, anew at each call
 */
public record Source(String name, List<String> headings, Consumer<Consumer<SavedRow>> rows) {
  private static final Set<String> OF_NAMES =
      Set.of(
          "matrix",
          "scenario",
          "stage",
          "stages",
          "state",
          "class",
          "fate",
          "from",
          "to",
          "fromstage",
          "tostage",
          "name");

  /** Whether a heading says that the cells below it are names, though they may all be numbers. */
  public static boolean headsNames(String heading) {
    return OF_NAMES.contains(Spellings.key(heading));
  }
}
