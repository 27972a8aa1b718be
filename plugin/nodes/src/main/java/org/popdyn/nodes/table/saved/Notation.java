package org.popdyn.nodes.table.saved;

import org.popdyn.nodes.table.CellText;

/** How a table writes numbers as text. */
public enum Notation {
  /** A decimal point, and perhaps commas between thousands. */
  POINT('.'),
  /** A decimal comma, and perhaps points between thousands. */
  COMMA(','),
  /** A decimal point, where a comma could mean either, so that text with one is no number. */
  PLAIN('.');

  private final char mark;

  Notation(char mark) {
    this.mark = mark;
  }

  /** The number in a cell, or NaN. */
  double number(SavedRow row, int column) {
    double stored = row.stored(column);
    return Double.isNaN(stored) ? parse(row.text(column)) : stored;
  }

  private double parse(String text) {
    return this == PLAIN && text.indexOf(',') >= 0 ? Double.NaN : CellText.number(text, mark);
  }

  /** A number as a clean table would have it; any other text as it is. */
  String plain(String text) {
    String plain = CellText.withPoint(text, mark);
    // Digits in groups may as well be the number on a tag, which is a name.
    return plain.equals(text) || text.indexOf(' ') > 0 || Double.isNaN(parse(text)) ? text : plain;
  }
}
