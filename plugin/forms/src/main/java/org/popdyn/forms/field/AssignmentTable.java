package org.popdyn.forms.field;

import java.awt.Component;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.DefaultCellEditor;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.event.ChangeEvent;
import javax.swing.table.TableCellEditor;
import javax.swing.table.TableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.popdyn.forms.widget.Edits;
import org.popdyn.forms.widget.Palette;
import org.popdyn.forms.widget.PlainTable;

/** Edits {@link Assignments}. Each keystroke reaches them, so no edit is ever left behind. */
final class AssignmentTable extends PlainTable {
  private static final int FEWEST_ROWS = 3;
  private static final int MOST_ROWS = 8;

  private final Assignments rows;
  private final Runnable edited;
  private final JTextField box = new CellBox();
  private final JScrollPane pane;
  private String beforeEdit = "";

  AssignmentTable(Assignments rows, Runnable edited) {
    super(rows);
    this.rows = rows;
    this.edited = edited;
    pane = new JScrollPane(this);
    box.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createLineBorder(Palette.QUIET),
            BorderFactory.createEmptyBorder(0, 4, 0, 4)));
    DefaultCellEditor editor = new DefaultCellEditor(box);
    editor.setClickCountToStart(1);
    setDefaultEditor(Object.class, editor);
    setSurrendersFocusOnKeystroke(true);
    putClientProperty("terminateEditOnFocusLost", true);
    setRowSelectionAllowed(false);
    bindKeys();
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            if (getSelectedRow() < 0) {
              changeSelection(0, 0, false, false);
            }
          }
        });
    Edits.watch(box, this::typed);
    rows.addTableModelListener(event -> edited.run());
    fitRows();
  }

  JScrollPane pane() {
    return pane;
  }

  void offer(Map<String, String> names) {
    if (!List.copyOf(names.entrySet()).equals(List.copyOf(rows.known().entrySet()))) {
      commit();
      rows.offer(names);
      fitRows();
    }
  }

  void commit() {
    if (isEditing()) {
      getCellEditor().stopCellEditing();
    }
  }

  /** The keys of a spreadsheet, except that Tab skips fixed cells and leaves after the last. */
  private void bindKeys() {
    // Left to itself, Enter ends the edit and stays, so the next number would overwrite this one.
    bind(box, WHEN_FOCUSED, "ENTER", this::down);
    bind(this, WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, "ENTER", this::down);
    bind(this, WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, "TAB", () -> tab(1));
    bind(this, WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, "shift TAB", () -> tab(-1));
    box.setFocusTraversalKeysEnabled(false);
  }

  private static void bind(JComponent part, int when, String key, Runnable action) {
    part.registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(key), when);
  }

  private void down() {
    commit();
    changeSelection(Math.min(getSelectedRow() + 1, getRowCount() - 1), 0, false, false);
  }

  private void tab(int direction) {
    commit();
    int width = getColumnCount();
    int from = Math.max(0, getSelectedRow()) * width + getSelectedColumn();
    for (int cell = from + direction;
        cell >= 0 && cell < getRowCount() * width;
        cell += direction) {
      if (isCellEditable(cell / width, cell % width)) {
        changeSelection(cell / width, cell % width, false, false);
        return;
      }
    }
    if (direction > 0) {
      transferFocus();
    } else {
      transferFocusBackward();
    }
  }

  private void fitRows() {
    showRows(Math.max(FEWEST_ROWS, Math.min(rows.getRowCount(), MOST_ROWS)));
    pane.invalidate();
  }

  private void typed() {
    if (isEditing()) {
      rows.type(getEditingRow(), getEditingColumn(), box.getText());
      edited.run();
    }
  }

  @Override
  public void changeSelection(int row, int column, boolean toggle, boolean extend) {
    boolean readOnly = row >= 0 && column >= 0 && !isCellEditable(row, column);
    super.changeSelection(row, readOnly ? rows.valueColumn() : column, false, false);
  }

  @Override
  public Component prepareEditor(TableCellEditor editor, int row, int column) {
    beforeEdit = rows.getValueAt(row, column);
    Component component = super.prepareEditor(editor, row, column);
    // Typing replaces the value, as in a spreadsheet. Otherwise 5 typed over 10 would give 105.
    box.selectAll();
    return component;
  }

  @Override
  public void editingStopped(ChangeEvent event) {
    beforeEdit = box.getText();
    super.editingStopped(event);
  }

  /** Escape comes here without any word to the editor, so this is where an edit is taken back. */
  @Override
  public void removeEditor() {
    int row = getEditingRow();
    int column = getEditingColumn();
    super.removeEditor();
    if (row >= 0 && column >= 0) {
      rows.setValueAt(beforeEdit, row, column);
    }
  }

  /**
   * A plain table ends the edit when a column's width changes, as it does when a message appears.
   * The next key would start afresh, and 0,5 would pass as 5.
   */
  @Override
  public void columnMarginChanged(ChangeEvent event) {
    resizeAndRepaint();
  }

  @Override
  public Component prepareRenderer(TableCellRenderer renderer, int row, int column) {
    Component cell = super.prepareRenderer(renderer, row, column);
    cell.setBackground(isCellEditable(row, column) ? getBackground() : Palette.HEADING);
    cell.setForeground(rows.isStray(row) ? Palette.ERROR : getForeground());
    return cell;
  }

  /** Spreads cells that are pasted from a spreadsheet over the rows from here down, if they fit. */
  private final class CellBox extends JTextField {
    @Override
    public void replaceSelection(@Nullable String text) {
      String pasted = text == null ? "" : text.stripTrailing();
      // A block of several rows and columns has no one order, so it is left to be refused.
      String[] cells = pasted.split(pasted.indexOf('\n') >= 0 ? "\\R" : "\t", -1);
      int row = getEditingRow();
      if (cells.length < 2
          || getEditingColumn() != rows.valueColumn()
          || row + cells.length > rows.getRowCount()) {
        super.replaceSelection(text);
        return;
      }
      commit();
      for (int i = 0; i < cells.length; i++) {
        rows.setValueAt(cells[i], row + i, rows.valueColumn());
      }
    }
  }
}
