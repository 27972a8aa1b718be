package org.popdyn.cli.file;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/** What separates the whole part of a number from its fraction. */
public enum DecimalMark {
  POINT,
  COMMA,
  /** To be told from the table. */
  UNKNOWN;

  /** The mark that the user named, if any. */
  public static DecimalMark of(@Nullable String option) {
    if (option == null) {
      return UNKNOWN;
    }
    if (!option.equals("point") && !option.equals("comma")) {
      throw new BadInputException(
          "--decimal: Write point or comma, not " + Names.quote(option) + ".");
    }
    return option.equals("point") ? POINT : COMMA;
  }
}
