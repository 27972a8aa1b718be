package org.popdyn.cli.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.table.CellText;

/** Reads the rows of a sheet from its XML. */
final class SheetReader {
  private static final int MOST_ROWS = 1 << 20;
  private static final int LETTERS = 26;

  private final Book book;
  private final XmlPart xml;
  private int row;
  private List<String> cells = new ArrayList<>();
  private BitSet stored = new BitSet();
  private int column;
  private int characters;

  /** The address of the first formula whose result the workbook lacks, or nothing. */
  String uncomputed = "";

  /** The first hidden row that holds anything, or 0. */
  int hidden;

  SheetReader(Book book, XmlPart xml) {
    this.book = book;
    this.xml = xml;
  }

  /** An address such as B7. Columns count from 0. */
  static String address(long row, int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / LETTERS) {
      letters.insert(0, (char) ('A' + (rest - 1) % LETTERS));
    }
    return letters.append(row).toString();
  }

  /** The next row that holds anything, or null. */
  @Nullable Line next() throws IOException {
    boolean unseen = false;
    while (xml.next() && !xml.ends("sheetData")) {
      if (xml.starts("row")) {
        String given = xml.attribute("r");
        int number = given.isEmpty() ? row + 1 : XmlPart.index(given, MOST_ROWS + 1);
        XmlPart.require(number > row && number <= MOST_ROWS);
        row = number;
        unseen = xml.isSet("hidden");
        column = -1;
      } else if (xml.starts("c")) {
        readCell();
      } else if (xml.ends("row") && !cells.isEmpty()) {
        Line line = new Line(row, cells, stored, false, false);
        hidden = hidden == 0 && unseen ? row : hidden;
        cells = new ArrayList<>();
        stored = new BitSet();
        characters = 0;
        return line;
      }
    }
    return null;
  }

  private void readCell() throws IOException {
    column = columnOf(xml.attribute("r"));
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = null;
    boolean formula = false;
    while (xml.next() && !xml.ends("c")) {
      formula |= xml.starts("f");
      if (xml.ends("v")) {
        value = xml.text();
      } else if (xml.starts("is")) {
        value = xml.string("is");
      }
    }
    if (value == null || (value.isEmpty() && !type.equals("str"))) {
      uncomputed = formula && uncomputed.isEmpty() ? address(row, column) : uncomputed;
      return;
    }
    String text =
        switch (type) {
          case "s" -> book.strings.get(XmlPart.index(value, book.strings.size()));
          case "b" -> Boolean.toString(value.equals("1") || value.equals("true"));
          case "", "n" -> number(value, style);
          default -> CellText.clean(value);
        };
    if (!text.isEmpty()) {
      characters += text.length();
      XmlPart.require(characters <= Grid.LONGEST_LINE);
      cells.addAll(Collections.nCopies(column - cells.size(), ""));
      cells.add(text);
    }
  }

  private int columnOf(String address) throws IOException {
    int number = 0;
    for (int i = 0;
        i < address.length() && address.charAt(i) >= 'A' && number <= Grid.MOST_COLUMNS;
        i++) {
      number = number * LETTERS + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
    }
    int next = address.isEmpty() ? column + 1 : number - 1;
    XmlPart.require(row > 0 && next > column && next >= cells.size() && next < Grid.MOST_COLUMNS);
    return next;
  }

  private String number(String text, String style) throws IOException {
    double value = Numbers.parse(text);
    if (Double.isNaN(value)) {
      return "#NUM!";
    }
    CellFormat format =
        style.isEmpty() || book.formats.isEmpty()
            ? CellFormat.NUMBER
            : book.formats.get(XmlPart.index(style, book.formats.size()));
    stored.set(column, format.isNumber());
    return format.text(value, book.from1904);
  }
}
