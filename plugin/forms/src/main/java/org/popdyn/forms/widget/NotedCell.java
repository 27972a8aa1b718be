package org.popdyn.forms.widget;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import org.jspecify.annotations.Nullable;

/** Draws an item of a list as plain text, with a quiet note at its right. */
public final class NotedCell<T> implements ListCellRenderer<T> {
  private static final int GAP = 16;

  private final Function<T, String> text;
  private final Function<T, String> note;
  private final Label label = Plain.text(new Label());

  public NotedCell(Function<T, String> text, Function<T, String> note) {
    this.text = text;
    this.note = note;
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends T> list, @Nullable T item, int index, boolean selected, boolean focused) {
    label.getListCellRendererComponent(
        list, item == null ? "" : text.apply(item), index, selected, focused);
    label.note = item == null ? "" : note.apply(item);
    label.noteColour = selected ? label.getForeground() : Palette.QUIET;
    label.getAccessibleContext().setAccessibleDescription(label.note);
    int room = label.note.isEmpty() ? 0 : GAP + label.noteWidth();
    label.setBorder(BorderFactory.createEmptyBorder(1, 3, 1, 3 + room));
    return label;
  }

  private static final class Label extends DefaultListCellRenderer {
    private String note = "";
    private Color noteColour = Palette.QUIET;

    int noteWidth() {
      return getFontMetrics(getFont()).stringWidth(note);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      Graphics2D pen = (Graphics2D) graphics.create();
      pen.setColor(noteColour);
      pen.setFont(getFont());
      BasicGraphicsUtils.drawString(
          this,
          pen,
          note,
          getWidth() - noteWidth() - 5f,
          (float) getBaseline(getWidth(), getHeight()));
      pen.dispose();
    }
  }
}
