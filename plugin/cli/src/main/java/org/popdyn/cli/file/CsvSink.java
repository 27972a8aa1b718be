package org.popdyn.cli.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** Writes a table as CSV, with every digit of its numbers. */
public final class CsvSink implements RowSink {
  /** A spreadsheet runs a cell that starts with one of these as a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final Writer out;
  private char[] line = new char[256];
  private int length;

  /** The last number and its text. Neighbouring cells are often equal. */
  private double latest = Double.NaN;

  private final char[] digits = new char[Digits.LONGEST];
  private int digitCount;
  private boolean first = true;

  /** Writes the line of column names. */
  public CsvSink(Writer out, TableSpec spec) {
    this.out = out;
    spec.names().forEach(this::text);
    endRow();
  }

  /** A cell without the apostrophe that keeps it from being a formula. */
  static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static boolean needsGuard(String text) {
    int start = 0;
    while (text.startsWith("'", start)) {
      start++;
    }
    return start < text.length()
        && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0
        && Double.isNaN(Numbers.parse(text));
  }

  @Override
  public void number(double value) {
    beginCell(Digits.LONGEST);
    if (!Double.isNaN(value)) {
      if (value != latest) {
        latest = value;
        digitCount = Digits.write(value, digits, 0);
      }
      System.arraycopy(digits, 0, line, length, digitCount);
      length += digitCount;
    }
  }

  @Override
  public void text(@Nullable String value) {
    String text = value == null ? "" : needsGuard(value) ? "'" + value : value;
    boolean plain = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      plain &= c != '"' && c != ',' && c != ';' && c != '|' && c != '\t' && c != '\r' && c != '\n';
    }
    cell(plain ? text : '"' + text.replace("\"", "\"\"") + '"');
  }

  @Override
  public void flag(@Nullable Boolean value) {
    cell(value == null ? "" : value.toString());
  }

  @Override
  public void endRow() {
    line[length] = '\n';
    try {
      out.write(line, 0, length + 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    length = 0;
    first = true;
  }

  private void cell(String text) {
    beginCell(text.length());
    text.getChars(0, text.length(), line, length);
    length += text.length();
  }

  /** Makes room for the comma, the cell and the end of the line. */
  private void beginCell(int longest) {
    if (length + longest + 2 > line.length) {
      line = Arrays.copyOf(line, 2 * (length + longest + 2));
    }
    if (!first) {
      line[length++] = ',';
    }
    first = false;
  }
}
