package org.popdyn.engine.model;

import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Spelling;

/** The oldest format that can hold a model, so that older releases read all that they can. */
final class FormatVersion {
  /** Raise this for any change that an older release would misread, and keep reading the old. */
  static final int NEWEST = 5;

  private FormatVersion() {}

  static int of(Model model) {
    if (model.uncertainty() != null
        || model.series().stream()
            .anyMatch(
                each ->
                    each.before() == Series.Extension.NEAREST
                        || each.after() == Series.Extension.NEAREST)) {
      return 5;
    }
    if (model.kind() == ModelKind.AGE) {
      return 4;
    }
    if (model.members().stream()
        .anyMatch(member -> member instanceof EquationMember text && needsThird(text))) {
      return 3;
    }
    return model.series().stream().anyMatch(ArchiveWriter::isExtended) ? 2 : 1;
  }

  /** An event after a season is one in a model that moves in steps. */
  private static boolean needsThird(EquationMember member) {
    Equations equations = member.equations();
    return equations.tallies() > 0
        || (equations.kind().movesInSteps() && !equations.events().isEmpty())
        || Spelling.hasQuotedName(member.text());
  }
}
