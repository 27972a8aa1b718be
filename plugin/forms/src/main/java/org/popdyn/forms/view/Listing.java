package org.popdyn.forms.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import org.popdyn.forms.widget.PlainTable;

/** Read-only tables of names, with or without a number each. */
final class Listing {
  private Listing() {}

  static JComponent names(String heading, List<String> names) {
    return new JScrollPane(nameTable(heading, names));
  }

  static JTable nameTable(String heading, List<String> names) {
    return table(List.of(heading), names.stream().map(List::of).toList());
  }

  /** Names with their values, of which NaN is one that is not known yet. */
  static JComponent values(String heading, Map<String, Double> values) {
    List<List<String>> rows = new ArrayList<>();
    values.forEach((name, value) -> rows.add(List.of(name, PlainTable.cell(value))));
    return new JScrollPane(table(List.of(heading, "Value"), rows));
  }

  static JTable table(List<String> headings, List<List<String>> rows) {
    PlainTable table = new PlainTable(new Rows(headings, rows));
    table.showRows(Math.min(rows.size(), 8));
    return table;
  }

  private static final class Rows extends AbstractTableModel {
    private final List<String> headings;
    private final List<List<String>> rows;

    Rows(List<String> headings, List<List<String>> rows) {
      this.headings = headings;
      this.rows = rows;
    }

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return headings.size();
    }

    @Override
    public String getColumnName(int column) {
      return headings.get(column);
    }

    @Override
    public String getValueAt(int row, int column) {
      return rows.get(row).get(column);
    }
  }
}
