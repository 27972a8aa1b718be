package org.popdyn.forms.widget;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicGraphicsUtils;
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
    if (getDocument().getLength() == 0 && isEnabled()) {
      Graphics2D pen = (Graphics2D) graphics.create();
      pen.setColor(Palette.QUIET);
      pen.setFont(getFont().deriveFont(Font.ITALIC));
      BasicGraphicsUtils.drawString(
          this, pen, hint, getInsets().left + 2f, (float) getBaseline(getWidth(), getHeight()));
      pen.dispose();
    }
  }
}
