package org.popdyn.forms.field;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.DefaultCellEditor;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.event.ChangeEvent;
import javax.swing.table.TableCellEditor;
import javax.swing.table.TableCellRenderer;
import org.popdyn.forms.widget.Edits;
import org.popdyn.forms.widget.Palette;
import org.popdyn.forms.widget.PlainTable;

/** Edits {@link Assignments}. Each keystroke reaches them, so no edit is ever left behind. */
final class AssignmentTable extends PlainTable {
  private static final int FEWEST_ROWS = 3;
  private static final int MOST_ROWS = 8;

  private final Assignments rows;
  private final Runnable edited;
  private final JTextField box = new JTextField();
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
    // Tab leaves the table, as it leaves every other field; Enter and the arrows move within it.
    setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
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

  @Override
  public void columnMarginChanged(ChangeEvent event) {
    commit();
    super.columnMarginChanged(event);
  }

  @Override
  public Component prepareRenderer(TableCellRenderer renderer, int row, int column) {
    Component cell = super.prepareRenderer(renderer, row, column);
    cell.setBackground(isCellEditable(row, column) ? getBackground() : Palette.HEADING);
    cell.setForeground(rows.isStray(row) ? Palette.ERROR : getForeground());
    return cell;
  }
}
