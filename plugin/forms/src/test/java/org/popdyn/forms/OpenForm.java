package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Specs;

/**
 * A node's form, worked as a user works it. Settings go by their keys, and values by their text.
 */
final class OpenForm {
  private final Node node;
  private final SettingsForm form;

  OpenForm(String id, Specs inputs, Map<String, String> saved) {
    node = Nodes.withId(id).orElseThrow();
    form = new SettingsForm(node);
    load(inputs, saved);
  }

  void load(Specs inputs, Map<String, String> saved) {
    form.load(Samples.settings(node, saved), inputs);
  }

  Map<String, String> save() {
    return Samples.texts(node, form.save());
  }

  SettingsForm panel() {
    return form;
  }

  JComponent field(String key) {
    return Parts.named(form, key);
  }

  JTable table(String key) {
    return Parts.first(field(key), JTable.class);
  }

  String message(String key) {
    return note(key + ".message");
  }

  String foot() {
    return note("foot");
  }

  void type(String key, String text) {
    Parts.first(field(key), JTextComponent.class).setText(text);
    SwingThread.settle();
  }

  /** Types into a table's cell, and leaves the edit open. */
  JTextField typeInCell(String key, int row, int column, String text) {
    JTable table = table(key);
    table.changeSelection(row, column, false, false);
    assertThat(table.editCellAt(row, column)).as("the cell takes an edit").isTrue();
    JTextField box = (JTextField) table.getEditorComponent();
    box.replaceSelection(text);
    return box;
  }

  void choose(String key, String item) {
    JComboBox<?> list = (JComboBox<?>) field(key);
    list.setSelectedItem(item);
    assertThat(list.getSelectedItem()).isEqualTo(item);
  }

  void click(String label) {
    Parts.button(form, label).doClick(0);
    SwingThread.settle();
  }

  private String note(String name) {
    JTextComponent note = (JTextComponent) Parts.named(form, name);
    return Parts.isShown(note) ? note.getText() : "";
  }
}
