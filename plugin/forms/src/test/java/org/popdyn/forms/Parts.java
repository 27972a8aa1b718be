package org.popdyn.forms;

import java.awt.Component;
import java.awt.Container;
import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.CellRendererPane;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.table.TableCellRenderer;
import javax.swing.text.JTextComponent;

/** Finds the parts of a form or view, and reads them as they are drawn. */
final class Parts {
  private Parts() {}

  static <T> List<T> all(Component whole, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(whole)) {
      found.add(type.cast(whole));
    }
    // A renderer pane holds what is left over from measuring a list, and shows none of it.
    if (whole instanceof Container container && !(whole instanceof CellRendererPane)) {
      for (Component child : container.getComponents()) {
        found.addAll(all(child, type));
      }
    }
    return found;
  }

  static <T> T first(Component whole, Class<T> type) {
    return all(whole, type).get(0);
  }

  static JComponent named(Component whole, String name) {
    return all(whole, JComponent.class).stream()
        .filter(part -> name.equals(part.getName()))
        .findFirst()
        .orElseThrow();
  }

  static AbstractButton button(Component whole, String start) {
    return all(whole, AbstractButton.class).stream()
        .filter(button -> button.getText().startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  static void press(JComponent part, String key) {
    part.getActionForKeyStroke(KeyStroke.getKeyStroke(key))
        .actionPerformed(new ActionEvent(part, ActionEvent.ACTION_PERFORMED, key));
  }

  static boolean isShown(Component part) {
    return part.isVisible() && (part.getParent() == null || isShown(part.getParent()));
  }

  /** The text of every cell, row by row. */
  static List<List<String>> cells(JTable table) {
    return IntStream.range(0, table.getRowCount())
        .mapToObj(
            row ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(column -> cell(table, row, column).getText())
                    .toList())
        .toList();
  }

  static JLabel cell(JTable table, int row, int column) {
    return (JLabel) table.prepareRenderer(table.getCellRenderer(row, column), row, column);
  }

  /** Visits every part, and what each table and list draws for its headings, cells and items. */
  static void visitDrawn(Component whole, Consumer<JComponent> visitor) {
    for (JComponent part : all(whole, JComponent.class)) {
      visitor.accept(part);
      if (part instanceof JTable table) {
        visitCells(table, visitor);
      } else if (part instanceof JList<?> list) {
        visitItems(list, visitor);
      } else if (part instanceof JComboBox<?> box) {
        visitItems(asList(box), visitor);
      }
    }
  }

  /** All the text in labels, buttons, text boxes, tables and lists. */
  static List<String> texts(Component whole) {
    List<String> texts = new ArrayList<>();
    visitDrawn(
        whole,
        part -> {
          if (part instanceof JLabel label) {
            texts.add(label.getText());
          } else if (part instanceof AbstractButton button) {
            texts.add(button.getText());
          } else if (part instanceof JTextComponent box) {
            texts.add(box.getText());
          }
        });
    return texts;
  }

  private static void visitCells(JTable table, Consumer<JComponent> visitor) {
    TableCellRenderer headings = table.getTableHeader().getDefaultRenderer();
    for (int column = 0; column < table.getColumnCount(); column++) {
      visitDrawn(
          headings.getTableCellRendererComponent(
              table, table.getColumnName(column), false, false, -1, column),
          visitor);
      for (int row = 0; row < table.getRowCount(); row++) {
        visitor.accept(cell(table, row, column));
      }
    }
  }

  private static <T> JList<T> asList(JComboBox<T> box) {
    JList<T> list = new JList<>(box.getModel());
    list.setCellRenderer(box.getRenderer());
    return list;
  }

  private static <T> void visitItems(JList<T> list, Consumer<JComponent> visitor) {
    for (int i = 0; i < list.getModel().getSize(); i++) {
      T item = list.getModel().getElementAt(i);
      visitDrawn(
          list.getCellRenderer().getListCellRendererComponent(list, item, i, false, false),
          visitor);
    }
  }
}
