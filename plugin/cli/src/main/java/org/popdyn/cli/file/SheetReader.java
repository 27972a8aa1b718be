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
  private final BitSet hiddenColumns = new BitSet();

  /** The address of the first formula whose result the workbook lacks, or nothing. */
  String uncomputed = "";

  /** The first hidden row that holds anything, or 0. */
  int hidden;

  /** The address of the first cell that holds anything in a hidden column, or nothing. */
  String hiddenCell = "";

  /** Whether there is any formula. */
  boolean calculates;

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
      } else if (xml.starts("col") && xml.isSet("hidden")) {
        int first = XmlPart.index(xml.attribute("min"), Grid.MOST_COLUMNS);
        int last = XmlPart.index(xml.attribute("max"), Grid.MOST_COLUMNS);
        XmlPart.require(first > 0 && first <= last);
        hiddenColumns.set(first - 1, last);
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
    calculates |= formula;
    // A script that cannot calculate may write 0 for every result.
    if (value == null
        || (formula && book.awaitsCalculation && value.equals("0"))
        || (value.isEmpty() && !type.equals("str"))) {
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
      if (hiddenColumns.get(column) && hiddenCell.isEmpty()) {
        hiddenCell = address(row, column);
      }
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
