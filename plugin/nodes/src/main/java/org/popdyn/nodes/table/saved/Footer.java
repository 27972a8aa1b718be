package org.popdyn.nodes.table.saved;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Row;

/** Holds back the rows that may be notes or sums below a table, until it shows whether they are. */
final class Footer {
  private static final int MOST_ROWS = 50;
  private static final int LONGEST_NOTE = 2000;
  private static final int WORDS_OF_A_SENTENCE = 3;

  private static final Pattern NOTE =
      Pattern.compile(
          "(?i)((data )?sources?|(foot)?notes?|legend|quelle|fuente|fonte|bron) ?:.*|(data|adapted|taken) from .*|(generated|exported) (on|by|at|from)\\b.*");

  private static final Pattern YEAR = Pattern.compile("(1[89]|20)\\d\\d");

  private final Source source;
  private final Body body;
  private final Set<String> headings;
  private final List<SavedRow> summaries = new ArrayList<>();
  private final List<SavedRow> notes = new ArrayList<>();
  private boolean afterGap;
  private boolean gapsWithin;

  /** Whether a row within the table is named like a summary, so that such names are its own. */
  private boolean summariesWithin;

  Footer(Source source, Body body) {
    this.source = source;
    this.body = body;
    headings = new HashSet<>(source.headings());
  }

  void seeEmptyRow() {
    afterGap = body.rowCount > 0;
  }

  /** Takes a row whose first filled cell is at {@code lead}, which is -1 if it has only an ID. */
  void see(SavedRow row, int lead) {
    boolean room = body.rowCount > 0 && summaries.size() + notes.size() < MOST_ROWS;
    String text = name(row);
    boolean wordy = text.length() <= LONGEST_NOTE && hasWord(text);
    if (room && wordy && notes.isEmpty() && row.fault() == null && Summary.isName(text)) {
      summaries.add(row);
    } else if (room && wordy && !hasName(row) && isNote(row, lead, text)) {
      notes.add(row);
    } else {
      summariesWithin |= !summaries.isEmpty() || (wordy && Summary.isName(text));
      gapsWithin |= afterGap;
      summaries.forEach(body::add);
      notes.forEach(body::add);
      summaries.clear();
      notes.clear();
      body.add(row);
    }
    afterGap = false;
  }

  private static boolean hasName(SavedRow row) {
    String id = row.id();
    return id != null && !Row.isDefaultId(id) && hasWord(id);
  }

  /** What a row begins with, unless that is held as a number. */
  private static String name(SavedRow row) {
    if (hasName(row)) {
      return requireNonNull(row.id());
    }
    int lead = row.lead();
    return lead >= 0 && Double.isNaN(row.stored(lead)) ? row.text(lead) : "";
  }

  /** Whether there are two letters in a row, as no number has. */
  private static boolean hasWord(String text) {
    for (int i = 1; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i)) && Character.isLetter(text.charAt(i - 1))) {
        return !Row.meansMissing(text);
      }
    }
    return false;
  }

  private boolean isNote(SavedRow row, int lead, String text) {
    boolean ragged = row.fault() != null;
    if ((text.contains(" ") || text.contains(":")) && NOTE.matcher(text).matches()) {
      return ragged || !hasValue(row, lead + 1);
    }
    boolean alone = IntStream.range(lead + 1, row.size()).allMatch(row::isEmpty);
    if (headings.size() < 2 || headings.contains(text) || !(alone || ragged)) {
      return false;
    }
    int words = text.split(" ", -1).length;
    return (afterGap && !gapsWithin && (alone || words > 1))
        || (alone && !notes.isEmpty())
        || "#*\u2020\u2021".indexOf(text.charAt(0)) >= 0
        || (alone && words >= WORDS_OF_A_SENTENCE && (ragged || text.endsWith(".")))
        || (words > 1 && body.hasOnlyNumbers(lead));
  }

  /** Whether there is a number from this column on, other than the year of a citation. */
  private static boolean hasValue(SavedRow row, int from) {
    for (int column = from; column < row.size(); column++) {
      if (!Double.isNaN(CellText.number(row.text(column)))
          && !YEAR.matcher(row.text(column)).matches()) {
        return true;
      }
    }
    return false;
  }

  /** Ends the table: leaves out the notes and the true summaries, with a warning. */
  void finish(Consumer<String> warnings) {
    boolean summary = false;
    if (!summaries.isEmpty() && !summariesWithin) {
      SavedRow row = summaries.get(0);
      summary =
          new Summary(source, body, row, name(row), hasName(row) ? -1 : row.lead())
              .isTrue(warnings);
    }
    if (!summary) {
      summaries.forEach(body::add);
    }
    if (summary || !notes.isEmpty()) {
      SavedRow first = summary ? summaries.get(0) : notes.get(0);
      warnings.accept(
          "In %s, %s (%s) is taken for a %s below the table, so nothing is read from there on."
              .formatted(
                  source.name(),
                  Names.quote(name(first)),
                  first.place(),
                  summary ? "summary" : "note"));
    }
  }
}
