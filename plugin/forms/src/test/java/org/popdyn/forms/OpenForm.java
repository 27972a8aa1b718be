package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.popdyn.forms.preview.Preview;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.InputData;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Pick;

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

  OpenForm(String id, InputData inputs, Map<String, String> saved) {
    node = Nodes.withId(id).orElseThrow();
    form = new SettingsForm(node);
    form.load(Samples.settings(node, saved), inputs);
  }

  /** Waits for the preview, as a user does who stops typing. */
  OpenForm previewed() {
    Preview preview = form.preview();
    while (preview != null && preview.isDue()) {
      preview.start();
      SwingThread.settle();
      LockSupport.parkNanos(1_000_000);
    }
    return this;
  }

  /** Opens the list beside a typed field. */
  @SuppressWarnings("unchecked")
  List<JList<Pick>> list(String key) {
    AbstractButton open = Parts.button(field(key), "Pick");
    open.doClick(0);
    return (List<JList<Pick>>)
        (List<?>) Parts.all((JPopupMenu) open.getClientProperty(JPopupMenu.class), JList.class);
  }

  List<Pick> offered(String key) {
    return list(key).stream()
        .flatMap(
            list ->
                IntStream.range(0, list.getModel().getSize())
                    .mapToObj(list.getModel()::getElementAt))
        .toList();
  }

  void pick(String key, String name) {
    int place = offered(key).stream().map(Pick::name).toList().indexOf(name);
    assertThat(place).as("the place of %s", name).isNotNegative();
    JList<Pick> list = list(key).get(0);
    list.setSelectedIndex(place);
    Parts.press(list, "ENTER");
    SwingThread.settle();
  }

  /** Turns to the page that a setting is on. */
  JComponent visit(String key) {
    for (JTabbedPane tabs : Parts.all(form, JTabbedPane.class)) {
      for (int tab = 0; tab < tabs.getTabCount(); tab++) {
        if (SwingUtilities.isDescendingFrom(field(key), tabs.getComponentAt(tab))) {
          tabs.setSelectedIndex(tab);
        }
      }
    }
    return field(key);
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
    visit(key);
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

  String note(String name) {
    JTextComponent note = (JTextComponent) Parts.named(form, name);
    return Parts.isShown(note) ? note.getText() : "";
  }
}
