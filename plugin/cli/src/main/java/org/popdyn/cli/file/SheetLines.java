package org.popdyn.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;

/**
 * The rows of a sheet. Its XML is read once, and they are kept in a form that is quicker to read.
 */
final class SheetLines implements Grid {
  private static final long MOST_CELLS = 50_000_000;
  private static final long MOST_CHARACTERS = 1L << 28;

  private final String file;
  private final String sheet;
  private final Spool spool;
  private long count;

  SheetLines(String file, Book book, Book.Tab tab, Spool spool, Monitor monitor)
      throws IOException {
    this.file = file;
    this.sheet = "sheet " + Names.quote(tab.name());
    this.spool = spool;
    try (XmlPart xml = book.open(tab.part())) {
      SheetReader rows = new SheetReader(book, xml);
      keep(rows);
      if (!rows.uncomputed.isEmpty()) {
        throw new BadInputException(
            "%s: cell %s of %s has a formula, but not its result. Open the workbook in a spreadsheet program, have it recalculate, and save it again."
                .formatted(file, rows.uncomputed, sheet));
      }
      if (rows.hidden > 0) {
        monitor.warn(
            "In %s, hidden rows are read like the others, such as row %d of %s."
                .formatted(file, rows.hidden, sheet));
      }
      if (!rows.hiddenCell.isEmpty()) {
        monitor.warn(
            "In %s, hidden columns are read like the others, such as that of cell %s of %s."
                .formatted(file, rows.hiddenCell, sheet));
      }
      if (rows.calculates && book.mayBeStale) {
        monitor.warn(
            "%s is set to calculate only on request, so the results of its formulas may be out of date. Have it recalculate, and save it again."
                .formatted(file));
      }
    }
  }

  private void keep(SheetReader rows) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(spool));
    long width = 0;
    for (Line line = rows.next(); line != null; line = rows.next()) {
      width = Math.max(width, line.cells().size());
      if (++count * width > MOST_CELLS || out.size() > MOST_CHARACTERS) {
        throw new ZipException(
            sheet
                + " spans more than 50 million cells or holds more than 256 MB, which are the limits");
      }
      out.writeInt((int) line.number());
      out.writeShort(line.cells().size());
      BitSet used = line.used();
      for (int column = used.nextSetBit(0); column >= 0; column = used.nextSetBit(column + 1)) {
        byte[] text = line.cell(column).getBytes(UTF_8);
        out.writeShort(column);
        out.writeBoolean(line.stored().get(column));
        out.writeInt(text.length);
        out.write(text);
      }
    }
    out.flush();
  }

  @Override
  public void visit(Predicate<Line> visitor) {
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(spool.open()))) {
      long latest = 0;
      for (long i = 0; i < count; i++) {
        Line line = read(in);
        boolean gap = line.number() > latest + 1;
        if ((gap && !visitor.test(new Line(latest + 1, List.of(), new BitSet(), false, false)))
            || !visitor.test(line)) {
          return;
        }
        latest = line.number();
      }
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be read: " + OutputFile.reason(e));
    }
  }

  private static Line read(DataInputStream in) throws IOException {
    int number = in.readInt();
    String[] cells = new String[in.readShort()];
    Arrays.fill(cells, "");
    BitSet stored = new BitSet();
    for (int column = -1; column < cells.length - 1; ) {
      column = in.readShort();
      stored.set(column, in.readBoolean());
      cells[column] = new String(in.readNBytes(in.readInt()), UTF_8);
    }
    return new Line(number, Arrays.asList(cells), stored, false, false);
  }

  @Override
  public String name() {
    return file;
  }

  @Override
  public String place(Line line) {
    return "row " + line.number() + " of " + sheet;
  }

  @Override
  public String place(Line line, int column) {
    return "cell " + SheetReader.address(line.number(), column) + " of " + sheet;
  }

  @Override
  public Optional<Character> separator() {
    return Optional.empty();
  }
}
