package org.popdyn.forms.view;

import java.awt.Component;
import java.awt.FontMetrics;
import java.util.List;
import java.util.function.ToIntFunction;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableCellRenderer;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.forms.widget.Palette;
import org.popdyn.forms.widget.Plain;
import org.popdyn.forms.widget.PlainTable;

/** A matrix as the textbooks print it, from columns to rows, with its stages on both edges. */
final class MatrixGrid extends JScrollPane {
  private static final int WIDEST_HEADING = 220;
  private static final int PADDING = 22;

  MatrixGrid(List<String> stages, SparseMatrix matrix) {
    JTable table = new Cells(new Rates(stages, matrix));
    JLabel corner = PlainTable.heading("to \u2193  from \u2192");
    corner.setVerticalAlignment(SwingConstants.BOTTOM);
    FontMetrics headings = corner.getFontMetrics(corner.getFont());
    ToIntFunction<String> width = text -> Math.min(headings.stringWidth(text), WIDEST_HEADING);
    int[] widths =
        stages.stream()
            .mapToInt(stage -> StageHeading.lines(stage).stream().mapToInt(width).max().orElse(0))
            .toArray();
    int edgeWidth =
        stages.stream().mapToInt(width).reduce(width.applyAsInt(corner.getText()), Math::max);
    // A number that is cut short may lose its exponent, so each column fits its longest.
    FontMetrics cells = table.getFontMetrics(table.getFont());
    matrix.forEach(
        (from, to, rate) ->
            widths[from] = Math.max(widths[from], cells.stringWidth(Numbers.brief(rate))));
    for (int from = 0; from < widths.length; from++) {
      table
          .getColumnModel()
          .getColumn(from)
          .setPreferredWidth(Math.max(widths[from], 40) + PADDING);
    }

    JList<String> edge = new JList<>(stages.toArray(String[]::new));
    edge.setCellRenderer((list, stage, index, selected, focused) -> PlainTable.heading(stage));
    edge.setFixedCellHeight(table.getRowHeight());
    edge.setFixedCellWidth(edgeWidth + PADDING);
    edge.setFocusable(false);
    setViewportView(table);
    setRowHeaderView(edge);
    setCorner(UPPER_LEFT_CORNER, corner);
    getViewport().setBackground(table.getBackground());
  }

  private static final class Cells extends PlainTable {
    private final Rates rates;

    Cells(Rates rates) {
      super(rates);
      this.rates = rates;
      setAutoResizeMode(AUTO_RESIZE_OFF);
      setCellSelectionEnabled(true);
      getTableHeader()
          .setDefaultRenderer(
              (table, stage, selected, focused, row, column) ->
                  StageHeading.of(String.valueOf(stage)));
    }

    @Override
    public Component prepareRenderer(TableCellRenderer renderer, int to, int from) {
      Component cell = super.prepareRenderer(renderer, to, from);
      double rate = rates.matrix.rate(from, to);
      if (cell instanceof JLabel label) {
        label.setHorizontalAlignment(SwingConstants.RIGHT);
        label.setText(Numbers.brief(rate));
        label.setToolTipText(
            Plain.tooltip(
                "From "
                    + getColumnName(from)
                    + " to "
                    + getColumnName(to)
                    + ": "
                    + Numbers.exact(rate)));
      }
      if (!isCellSelected(to, from)) {
        cell.setForeground(rate == 0 ? Palette.QUIET : getForeground());
        cell.setBackground(rate == 0 ? getBackground() : Palette.FILLED);
      }
      return cell;
    }
  }

  /** The cells in full, which is what copying takes. */
  private static final class Rates extends AbstractTableModel {
    private final List<String> stages;
    private final SparseMatrix matrix;

    Rates(List<String> stages, SparseMatrix matrix) {
      this.stages = stages;
      this.matrix = matrix;
    }

    @Override
    public int getRowCount() {
      return stages.size();
    }

    @Override
    public int getColumnCount() {
      return stages.size();
    }

    @Override
    public String getColumnName(int from) {
      return stages.get(from);
    }

    @Override
    public String getValueAt(int to, int from) {
      return Numbers.exact(matrix.rate(from, to));
    }
  }
}
