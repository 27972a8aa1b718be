package org.popdyn.nodes.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/**
 * One quantity of one matrix, whether it came from a model or from a table.
 *
 * @param quantity null if it is none of the usual ones
 * @param values NaN where missing
 * @param occurs which transitions the life cycle has
 * @param note sentences that say which matrix it is
 */
record MatrixValues(
    List<String> stages,
    @Nullable CellMeasure quantity,
    String label,
    ByCell values,
    Occurrence occurs,
    Split split,
    String note) {

  static final String CONTRIBUTION = "Contribution";

  /** A number for each pair of positions in the list of stages. */
  interface ByCell {
    double at(int from, int to);
  }

  /** Whether a transition occurs. */
  interface Occurrence {
    boolean at(int from, int to);
  }

  /** What is known of survival and reproduction. */
  sealed interface Split {}

  /** The two parts of the rates, and a sentence on where they come from, or nothing. */
  record Parts(ByCell survival, ByCell fertility, String note) implements Split {}

  /** The parts are not known. There is a warning if the user would expect them to be. */
  record Unknown(@Nullable String warning) implements Split {}

  /** Whether the values could have either sign, whichever they do have. */
  boolean isContribution() {
    return label.equals(CONTRIBUTION);
  }

  /** The positions among all stages of those that are to be drawn, in the order asked for. */
  static int[] chosen(List<String> all, Settings settings) {
    List<String> asked = settings.get(LifeCycleSettings.STAGES);

    BadSettingException.check(
        LifeCycleSettings.STAGES, () -> asked.forEach(stage -> Names.require("stage", stage, all)));
    return (asked.isEmpty() ? all : asked).stream().mapToInt(all::indexOf).toArray();
  }

  /** A sentence that says so if stages are left out. */
  static String noteOn(int[] chosen, List<String> all) {
    return chosen.length < all.size() ? chosen.length + " of " + all.size() + " stages. " : "";
  }
}
