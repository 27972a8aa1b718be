package org.popdyn.forms.widget;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JList;
import org.jspecify.annotations.Nullable;

/** A drop-down list of plain text, in which an empty item stands for what a hint says. */
public final class PickList extends JComboBox<String> {
  private static final int WIDEST = 420;

  public PickList(List<String> items, String hint) {
    setRenderer(Plain.text(new Renderer(hint)));
    setModel(new DefaultComboBoxModel<>(items.toArray(String[]::new)));
    setMaximumRowCount(16);
    setFont(getFont().deriveFont(Font.PLAIN));
  }

  @Override
  public Dimension getPreferredSize() {
    Dimension size = super.getPreferredSize();
    return new Dimension(Math.min(size.width, WIDEST), size.height);
  }

  private static final class Renderer extends DefaultListCellRenderer {
    private final String hint;

    Renderer(String hint) {
      this.hint = hint.isEmpty() ? "none" : hint;
    }

    @Override
    public Component getListCellRendererComponent(
        JList<?> list, @Nullable Object item, int index, boolean selected, boolean focused) {
      boolean empty = "".equals(item);
      // The brackets tell the hint from a name: a closed list takes its font from the box.
      super.getListCellRendererComponent(
          list, empty ? "(" + hint + ")" : item, index, selected, focused);
      setBorder(BorderFactory.createEmptyBorder(1, 3, 1, 3));
      return this;
    }
  }
}
