package org.popdyn.cli.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.Spellings;
import org.popdyn.nodes.table.Table;

/**
 * An Excel workbook (.xlsx), of which one sheet is read as a table.
 *
 * <p>It needs only Java's own zip and XML readers. The smallest library for the job brings six
 * more, of 3 MB, and sets no bounds on what a workbook unpacks to.
 */
public final class Workbook {
  private static final long LARGEST = 100L << 20;
  private static final int ROWS_SAMPLED = 30;
  private static final String REMEDY =
      " Open it in a spreadsheet program, and save it as .xlsx or as CSV.";

  private final String name;
  private final TextFile.Source source;

  public Workbook(String name, TextFile.Source source) {
    this.name = name;
    this.source = source;
  }

  /** Whether the content begins as a workbook does. Refuses the kinds that cannot be read. */
  public boolean isOne() throws IOException {
    String head;
    try (InputStream in = source.open()) {
      head = new String(in.readNBytes(100), ISO_8859_1);
    }
    if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw new BadInputException(
          name
              + " is an Excel file in the old format (.xls), or one with a password. Open it in a spreadsheet program, and save it without a password as .xlsx or as CSV.");
    }
    return head.startsWith("PK\u0003\u0004");
  }

  /**
   * The table on a sheet.
   *
   * @param sheet its name or number, or null for the only one with a table
   * @param spool takes its rows, and must stay open while the table is used
   */
  public Table read(
      @Nullable String sheet, Spool spool, DecimalMark mark, Purpose purpose, Monitor monitor)
      throws IOException {
    // A zip file is read from its end, which a stream does not allow.
    Path copy = Files.createTempFile("popdyn", null);
    try {
      copyTo(copy);
      try (ZipFile zip = new ZipFile(copy.toFile(), ISO_8859_1)) {
        requireExcel(zip);
        Book book = new Book(zip);
        Book.Tab tab = sheet == null ? only(book, monitor) : chosen(book, sheet);
        return GridTable.read(
            new SheetLines(name, book, tab, spool, monitor), mark, purpose, monitor);
      } catch (ZipException | EOFException e) {
        throw new BadInputException(
            name + " cannot be read as a workbook: " + e.getMessage() + "." + REMEDY);
      }
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private void copyTo(Path copy) throws IOException {
    try (InputStream in = source.open();
        OutputStream out = Files.newOutputStream(copy)) {
      byte[] block = new byte[1 << 16];
      long size = 0;
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        size += count;
        if (size > LARGEST) {
          throw new BadInputException(
              name
                  + " is larger than 100 MB, which is the limit for a workbook. Save the sheet as CSV.");
        }
        out.write(block, 0, count);
      }
    }
  }

  private void requireExcel(ZipFile zip) {
    if (zip.getEntry("content.xml") != null || zip.getEntry("mimetype") != null) {
      throw new BadInputException(name + " is an OpenDocument file (.ods)." + REMEDY);
    }
    if (zip.getEntry("xl/workbook.bin") != null) {
      throw new BadInputException(name + " is a binary workbook (.xlsb)." + REMEDY);
    }
    if (zip.getEntry("_rels/.rels") == null) {
      throw new BadInputException(
          name
              + " is a zip file, but no Excel workbook. If it holds the table, unpack it; if it is a spreadsheet, save it as .xlsx or as CSV.");
    }
  }

  private Book.Tab chosen(Book book, String sheet) {
    List<String> names = book.tabs.stream().map(Book.Tab::name).toList();
    int index = names.indexOf(new Spellings(names).of(sheet));
    if (index < 0 && sheet.matches("\\d{1,4}")) {
      index = Integer.parseInt(sheet) - 1;
    }
    if (index < 0 || index >= names.size()) {
      throw new BadInputException(
          name + " has no sheet " + Names.quote(sheet) + "." + Names.suggest(sheet, names));
    }
    return book.tabs.get(index);
  }

  /**
   * The one visible sheet that holds anything, or else the one that holds more than lines of prose.
   */
  private Book.Tab only(Book book, Monitor monitor) throws IOException {
    List<Book.Tab> filled = new ArrayList<>();
    List<Book.Tab> tables = new ArrayList<>();
    List<Book.Tab> visible = book.tabs.stream().filter(tab -> !tab.hidden()).toList();
    for (Book.Tab tab : visible) {
      try (XmlPart xml = book.open(tab.part())) {
        SheetReader rows = new SheetReader(book, xml);
        int count = 0;
        boolean table = false;
        for (Line line = rows.next();
            line != null && !table && count < ROWS_SAMPLED;
            line = rows.next()) {
          count++;
          table = line.used().cardinality() > 1 || line.isNumber(line.filled() - 1);
        }
        if (count > 0) {
          filled.add(tab);
        }
        if (table || count == ROWS_SAMPLED) {
          tables.add(tab);
        }
      }
      if (tables.size() > 1) {
        break;
      }
    }
    if (filled.isEmpty()) {
      throw new BadInputException("There is nothing on the visible sheets of " + name + ".");
    }
    if (filled.size() == 1) {
      return filled.get(0);
    }
    if (tables.size() != 1) {
      throw new BadInputException(
          "%s has several sheets: %s. Choose one with --sheet NAME, or by writing #NAME after the name of the file."
              .formatted(name, Names.list(visible.stream().map(Book.Tab::name).toList())));
    }
    monitor.warn(
        "Of %s, the sheet %s is read, as no other holds a table."
            .formatted(name, Names.quote(tables.get(0).name())));
    return tables.get(0);
  }
}
