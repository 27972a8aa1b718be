package org.popdyn.cli.file;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.time.Dates;

/**
 * What a workbook's format makes of a number. Rounding and units are for the eye, and do not count.
 */
enum CellFormat {
  NUMBER,
  PERCENTAGE,
  DATE,
  TIME;

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]");
  private static final int LONGEST_CODE = 255;
  private static final double SECONDS_A_DAY = 86_400;

  /** The day number of 1 January 10000. */
  private static final int END_OF_DATES = 2_958_466;

  /** One of the formats that have a number and no code, in ECMA-376 part 1, 18.8.30. */
  static CellFormat builtIn(int id) {
    if (id == 9 || id == 10) {
      return PERCENTAGE;
    }
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) {
      return TIME;
    }
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
        ? DATE
        : NUMBER;
  }

  /** The format with a code such as dd/mm/yyyy. */
  static CellFormat of(String code) {
    String symbols =
        code.length() > LONGEST_CODE
            ? ""
            : LITERALS
                .matcher(code.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace("general", "")
                .replace("standard", "");
    if (symbols.contains("y") || symbols.contains("d")) {
      return DATE;
    }
    if (symbols.contains("h") || symbols.contains("s")) {
      return TIME;
    }
    return symbols.contains("m") ? DATE : symbols.contains("%") ? PERCENTAGE : NUMBER;
  }

  /** Whether the text of such a cell is a number. */
  boolean isNumber() {
    return this == NUMBER || this == PERCENTAGE;
  }

  /**
   * A value with all its digits. Days count from 1904 in some workbooks, and otherwise from 1900.
   */
  String text(double value, boolean from1904) {
    if (this == NUMBER) {
      return Numbers.exact(value);
    }
    if (this == PERCENTAGE) {
      return BigDecimal.valueOf(value).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
    if (Math.abs(value) >= END_OF_DATES) {
      return "#####";
    }
    long seconds = Math.round(value * SECONDS_A_DAY);
    if (this == TIME) {
      return String.format(
          Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    // Excel counts a 29 February 1900, which there was not.
    LocalDate origin =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, value > 0 && value < 60 ? 31 : 30);
    return Dates.brief(origin.atStartOfDay().plusSeconds(seconds));
  }
}
