package org.popdyn.nodes.table.saved;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.popdyn.engine.Names;

/** A row at the end of a table that is named like a sum or a mean, set against the rows above. */
final class Summary {
  /** A sum of rounded numbers, or a rounded sum, is off by up to this share. */
  private static final double ROUNDING = 0.01;

  private static final Set<String> SUMS =
      Set.of(
          "total",
          "totals",
          "grandtotal",
          "sum",
          "sums",
          "summe",
          "gesamt",
          "insgesamt",
          "totale",
          "totaal",
          "somme",
          "suma",
          "soma");
  private static final Set<String> MEANS =
      Set.of("mean", "average", "mittelwert", "moyenne", "media");
  private static final Set<String> OTHERS = Set.of("median", "sd", "min", "max");

  private final Source source;
  private final Body body;
  private final SavedRow row;
  private final String name;
  private final int lead;
  private final Notation notation;

  /** By column, the sum of the numbers above, and how many they are. */
  private final double[] sums;

  private final long[] counts;

  /** Whether one of the row's words is also above, as the stages are in the rows of a matrix. */
  private boolean sharesWord;

  /** Whether that is so of its name. */
  private boolean namedAbove;

  /** {@code lead} is the column of its name, or -1 if that is its ID. */
  Summary(Source source, Body body, SavedRow row, String name, int lead) {
    this.source = source;
    this.body = body;
    this.row = row;
    this.name = name;
    this.lead = lead;
    notation = body.numbers.ofText() == Notation.COMMA ? Notation.COMMA : Notation.POINT;
    sums = new double[row.size()];
    counts = new long[row.size()];
    Set<String> words = new HashSet<>();
    for (int column = lead + 1; column < row.size(); column++) {
      if (Body.isWord(row.text(column)) && isOfNames(column)) {
        words.add(row.text(column));
      }
    }
    TidyTable.visit(source, body.rowCount, above -> add(above, words));
  }

  static boolean isName(String text) {
    if (text.length() >= "grand totals : ".length()) {
      return false;
    }
    String word = word(text);
    return SUMS.contains(word) || MEANS.contains(word) || OTHERS.contains(word);
  }

  private static String word(String text) {
    return (text.endsWith(":") ? text.substring(0, text.length() - 1) : text)
        .replace(" ", "")
        .toLowerCase(Locale.ROOT);
  }

  private boolean isOfNames(int column) {
    return column < source.headings().size() && Source.headsNames(source.headings().get(column));
  }

  private void add(SavedRow above, Set<String> words) {
    for (int column = 0; column < Math.min(above.size(), sums.length); column++) {
      double number = notation.number(above, column);
      if (Double.isNaN(number)) {
        sharesWord |= words.contains(above.text(column));
        namedAbove |= name.equals(above.text(column)) && isOfNames(column);
      } else {
        sums[column] += number;
        counts[column]++;
      }
    }
  }

  /**
   * Whether it is to be left out; if that is in doubt, it stays with a warning. A scenario may be
   * named 'mean', but a year may not. Among names, a total must add up.
   */
  boolean isTrue(Consumer<String> warnings) {
    if (namedAbove) {
      return false;
    }
    boolean sum = SUMS.contains(word(name));
    boolean amongNumbers = lead >= 0 && body.hasNoWords(lead) && !isOfNames(lead);
    if (!sharesWord && (amongNumbers || (sum && agrees(false)))) {
      return true;
    }
    // Results of our own have rows for an output 'total', and for a matrix 'mean'.
    boolean mean = MEANS.contains(word(name)) && !name.equals("mean") && agrees(true);
    if (mean || (sum && !name.equals("total"))) {
      warnings.accept(
          "In %s, %s (%s) is %s of the rows above, %s it is read like them. If it is a summary, remove it."
              .formatted(
                  source.name(),
                  Names.quote(name),
                  row.place(),
                  mean ? "the mean" : "not the sum",
                  mean ? "but" : "so"));
    }
    return false;
  }

  /** Whether at least half of its numbers are the sums, or the means. Zeros prove nothing. */
  private boolean agrees(boolean mean) {
    int agreeing = 0;
    int others = 0;
    for (int column = lead + 1; column < sums.length; column++) {
      double number = notation.number(row, column);
      double expected = mean ? sums[column] / counts[column] : sums[column];
      if (Math.abs(number - expected) <= ROUNDING * Math.abs(expected)) {
        agreeing += number == 0 ? 0 : 1;
      } else if (!Double.isNaN(number)) {
        others++;
      }
    }
    return agreeing > 0 && agreeing >= others;
  }
}
