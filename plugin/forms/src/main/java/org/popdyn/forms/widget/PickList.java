package org.popdyn.forms.widget;

import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import java.util.Map;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;

/** A drop-down list of plain text, in which an empty item stands for what a hint says. */
public final class PickList extends JComboBox<String> {
  private static final int WIDEST = 420;

  public PickList(List<String> items, String hint) {
    this(items, hint, Map.of());
  }

  /** A list in which some items have a note beside them. */
  public PickList(List<String> items, String hint, Map<String, String> notes) {
    // The brackets tell the hint from a name: a closed list takes its font from the box.
    String none = "(" + (hint.isEmpty() ? "none" : hint) + ")";
    setRenderer(
        new NotedCell<String>(
            item -> item.isEmpty() ? none : item, item -> notes.getOrDefault(item, "")));
    setModel(new DefaultComboBoxModel<>(items.toArray(String[]::new)));
    setMaximumRowCount(16);
    setFont(getFont().deriveFont(Font.PLAIN));
  }

  @Override
  public Dimension getPreferredSize() {
    Dimension size = super.getPreferredSize();
    return new Dimension(Math.min(size.width, WIDEST), size.height);
  }
}
