package org.popdyn.knime.inside;

import java.awt.Component;
import java.awt.Window;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.knime.core.node.NodeDialog;
import org.knime.core.node.NodeDialogPane;

/** A node's dialog, on the screen in KNIME's own Swing window. */
record OpenDialog(Window window) implements AutoCloseable {
  static OpenDialog of(WorkflowNode node) throws Exception {
    NodeDialogPane pane = node.container().getDialogPaneWithSettings();
    // The window is modal, so opening it does not return.
    SwingUtilities.invokeLater(() -> new NodeDialog(pane, node.container()).openDialog());
    return new OpenDialog(Screen.window());
  }

  /** Types into a setting's field, or picks the entry of its list that comes after the present. */
  void enter(String key, String text) throws Exception {
    Screen.onSwingThread(
        () -> {
          Component field =
              Screen.all(window, Component.class).stream()
                  .filter(part -> key.equals(part.getName()))
                  .findFirst()
                  .orElseThrow();
          if (field instanceof JComboBox<?> list && !list.isEditable()) {
            list.setSelectedIndex(list.getSelectedIndex() + 1);
          } else if (!Screen.all(field, JTable.class).isEmpty()) {
            type(Screen.all(field, JTable.class).get(0), text.split("="));
          } else {
            Screen.all(field, JTextComponent.class).stream()
                .filter(JTextComponent::isEditable)
                .findFirst()
                .orElseThrow()
                .setText(text);
          }
          return field;
        });
  }

  /** The value is left in mid-edit, as it is when a user goes straight to OK. */
  private static void type(JTable table, String[] nameAndValue) {
    table.editCellAt(0, 0);
    ((JTextComponent) table.getEditorComponent()).setText(nameAndValue[0]);
    table.editCellAt(0, table.getColumnCount() - 1);
    ((JTextComponent) table.getEditorComponent()).setText(nameAndValue[1]);
  }

  /** Shows the advanced settings, and returns the whole page, however much is scrolled away. */
  Component unfold() throws Exception {
    return Screen.onSwingThread(
        () -> {
          JCheckBox advanced =
              Screen.all(window, JCheckBox.class).stream()
                  .filter(box -> "Show advanced settings".equals(box.getText()))
                  .findFirst()
                  .orElseThrow();
          if (!advanced.isSelected()) {
            advanced.doClick(0);
          }
          window.validate();
          return advanced.getParent();
        });
  }

  /** Presses a button that closes the dialog. */
  void press(String button) throws Exception {
    SwingUtilities.invokeLater(
        () ->
            Screen.all(window, JButton.class).stream()
                .filter(found -> button.equals(found.getText()))
                .findFirst()
                .orElseThrow()
                .doClick());
    Screen.await(() -> !window.isShowing());
  }

  @Override
  public void close() throws Exception {
    SwingUtilities.invokeAndWait(() -> Screen.windows().forEach(Window::dispose));
  }
}
