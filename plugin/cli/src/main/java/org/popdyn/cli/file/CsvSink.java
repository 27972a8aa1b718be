package org.popdyn.cli.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** Writes a table as CSV, with every digit of its numbers. */
public final class CsvSink implements RowSink {
  /** A spreadsheet runs a cell that starts with one of these as a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final Writer out;
  private final StringBuilder line = new StringBuilder();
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
    cell(Double.isNaN(value) ? "" : Numbers.exact(value));
  }

  @Override
  public void text(@Nullable String value) {
    String text = value == null ? "" : needsGuard(value) ? "'" + value : value;
    boolean plain = text.chars().noneMatch(c -> "\",;|\t\r\n".indexOf(c) >= 0);
    cell(plain ? text : '"' + text.replace("\"", "\"\"") + '"');
  }

  @Override
  public void flag(@Nullable Boolean value) {
    cell(value == null ? "" : value.toString());
  }

  @Override
  public void endRow() {
    try {
      out.append(line.append('\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    line.setLength(0);
    first = true;
  }

  private void cell(String text) {
    line.append(first ? "" : ",").append(text);
    first = false;
  }
}
