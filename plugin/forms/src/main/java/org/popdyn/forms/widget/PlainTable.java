package org.popdyn.forms.widget;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableModel;
import org.popdyn.engine.Numbers;

/** A table whose cells and headings are plain text. */
public class PlainTable extends JTable {
  private static final int NARROWEST_COLUMN = 80;
  private static final int WIDEST_COLUMN = 240;
  private static final int MARGIN = 14;
  private static final int ROWS_MEASURED = 500;

  @SuppressWarnings("this-escape") // It calls only setters of JTable, which no subclass overrides.
  public PlainTable(TableModel model) {
    super(model);
    setDefaultRenderer(Object.class, Plain.text(new DefaultTableCellRenderer()));
    setRowHeight(getFontMetrics(getFont()).getHeight() + 7);
    // Some looks stripe the rows unless this is set, and grey means a cell that is fixed.
    setBackground(Palette.PAPER);
    setShowGrid(true);
    setGridColor(Palette.RULE);
    setFillsViewportHeight(true);
    getTableHeader().setReorderingAllowed(false);
    getTableHeader()
        .setDefaultRenderer(
            (table, value, selected, focused, row, column) -> heading(String.valueOf(value)));
  }

  /** A value as a cell shows it. NaN is one that is not known yet. */
  public static String cell(double value) {
    return Double.isNaN(value) ? "not known yet" : Numbers.brief(value);
  }

  /** A label in the style of the column headings. */
  public static JLabel heading(String text) {
    JLabel label = Plain.label(text);
    label.setOpaque(true);
    label.setBackground(Palette.HEADING);
    label.setForeground(Color.BLACK);
    label.setToolTipText(Plain.tooltip(text));
    label.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 1, Palette.RULE),
            BorderFactory.createEmptyBorder(3, 5, 3, 5)));
    return label;
  }

  /**
   * Asks for room for this many rows, beyond which the table scrolls, and for the text of each
   * column. Names such as survival_yearling differ only at their ends, so they must not be cut.
   */
  public final void showRows(int rows) {
    int total = 0;
    for (int column = 0; column < getColumnCount(); column++) {
      int width = Math.max(NARROWEST_COLUMN, Math.min(textWidth(column) + MARGIN, WIDEST_COLUMN));
      getColumnModel().getColumn(column).setPreferredWidth(width);
      total += width;
    }
    setPreferredScrollableViewportSize(new Dimension(total, rows * getRowHeight()));
  }

  private int textWidth(int column) {
    FontMetrics font = getFontMetrics(getFont());
    int width = heading(getColumnName(column)).getPreferredSize().width;
    for (int row = 0; row < Math.min(getRowCount(), ROWS_MEASURED); row++) {
      width = Math.max(width, font.stringWidth(String.valueOf(getValueAt(row, column))));
    }
    return width;
  }

  @Override
  public Component prepareRenderer(TableCellRenderer renderer, int row, int column) {
    Component cell = super.prepareRenderer(renderer, row, column);
    if (cell instanceof JLabel label) {
      label.setEnabled(isEnabled());
      label.setBorder(
          BorderFactory.createCompoundBorder(
              label.getBorder(), BorderFactory.createEmptyBorder(0, 4, 0, 4)));
      boolean cut = label.getPreferredSize().width > getColumnModel().getColumn(column).getWidth();
      label.setToolTipText(cut ? Plain.tooltip(label.getText()) : null);
    }
    return cell;
  }
}
