package org.popdyn.forms.editor;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Insets;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.popdyn.forms.widget.HintedBox;
import org.popdyn.nodes.setting.Pick;

/** Makes the box for a formula: one line of model text, with highlighting and completion. */
public final class Formulas {
  private Formulas() {}

  /** A box that shows the hint while it is empty, and completes these names. */
  public static JTextComponent box(String text, String hint, Supplier<List<Pick>> names) {
    RSyntaxTextArea area =
        SharedKeyMaps.without(() -> ModelTextPane.newArea("", document -> new Box(document, hint)));
    area.getDocument().putProperty("filterNewlines", true);
    area.setText(text);
    area.setCaretPosition(area.getDocument().getLength());
    area.discardAllEdits();
    area.setHighlightCurrentLine(false);
    area.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createLineBorder(Color.GRAY),
            BorderFactory.createEmptyBorder(3, 4, 3, 4)));
    // The library's own bindings would type these keys. An open list of completions takes them
    // back.
    bind(area, "TAB", area::transferFocus);
    bind(area, "shift TAB", area::transferFocusBackward);
    bind(area, "ENTER", () -> {});
    Completer.attach(area, new Suggestions(names, false));
    return area;
  }

  private static void bind(JComponent area, String key, Runnable action) {
    area.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_FOCUSED);
  }

  private static final class Box extends RSyntaxTextArea {
    private static final int NARROWEST = 120;

    private final String hint;

    Box(RSyntaxDocument document, String hint) {
      super(document);
      this.hint = hint;
    }

    /** A long formula wraps, and must not widen the form. */
    @Override
    public Dimension getPreferredSize() {
      Insets edge = getInsets();
      int line = getLineHeight() + edge.top + edge.bottom;
      return new Dimension(
          NARROWEST,
          getWidth() < NARROWEST ? line : Math.max(line, super.getPreferredSize().height));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      if (isEnabled()) {
        HintedBox.paintHint(this, graphics, hint, getInsets().top + getMaxAscent());
      } else {
        // The library draws text that is disabled as any other.
        graphics.setColor(new Color(0xA0EEEEEE, true));
        graphics.fillRect(0, 0, getWidth(), getHeight());
      }
    }
  }
}
