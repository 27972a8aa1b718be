package org.popdyn.forms.widget;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** A line of text that shows a hint while it is empty. */
public final class HintedBox extends JTextField {
  private final String hint;
  private boolean holdsList;

  public HintedBox(String text, String hint) {
    super(text, 12);
    this.hint = hint;
    setMargin(new Insets(2, 3, 2, 3));
    setCaretPosition(0);
  }

  /** Makes a column or row that is pasted from a spreadsheet into a list with commas. */
  public void separatePastedLines() {
    holdsList = true;
  }

  @Override
  public void replaceSelection(@Nullable String text) {
    super.replaceSelection(holdsList && text != null ? asList(text) : text);
  }

  private static String asList(String text) {
    // Cells with commas of their own may be decimals, which must not pass for two numbers each.
    boolean cells = text.indexOf('\n') >= 0 || text.indexOf('\t') >= 0;
    return cells && !text.contains(",") ? text.stripTrailing().replaceAll("\\R|\\t", ", ") : text;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (isEnabled()) {
      paintHint(this, graphics, hint, getBaseline(getWidth(), getHeight()));
    }
  }

  /** Draws a hint in any box, if that is empty. */
  public static void paintHint(JTextComponent box, Graphics graphics, String hint, int baseline) {
    if (box.getDocument().getLength() == 0) {
      Graphics2D pen = (Graphics2D) graphics.create();
      pen.setColor(Palette.QUIET);
      pen.setFont(new JLabel().getFont().deriveFont(Font.ITALIC));
      BasicGraphicsUtils.drawString(box, pen, hint, box.getInsets().left + 2f, (float) baseline);
      pen.dispose();
    }
  }
}
