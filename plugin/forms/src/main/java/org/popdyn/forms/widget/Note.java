package org.popdyn.forms.widget;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.text.DefaultCaret;

/** Plain text that wraps to the width it is given, and takes no room while it is empty. */
public final class Note extends JTextArea {
  private static final int NARROWEST = 120;
  private static final int WIDTH_BEFORE_LAYOUT = 400;

  public Note(String text, Color colour) {
    this(text);
    setForeground(colour);
  }

  public Note(String text) {
    // A caret that follows the text would scroll the form to every new message.
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    setEditable(false);
    setFocusable(false);
    setOpaque(false);
    // Some looks paint the background even so.
    setBackground(new Color(0, true));
    setLineWrap(true);
    setWrapStyleWord(true);
    setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 0));
    setFont(new JLabel().getFont().deriveFont(Font.PLAIN));
    wrapAt(WIDTH_BEFORE_LAYOUT);
    say(text);
  }

  /** Makes the preferred height that of this width, before any layout has given one. */
  public void wrapAt(int width) {
    // A text area ignores its width while its height is no more than its border's.
    setSize(width, Short.MAX_VALUE);
  }

  public void say(String text) {
    if (!text.equals(getText())) {
      setText(text);
    }
    setVisible(!text.isEmpty());
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(NARROWEST, super.getPreferredSize().height);
  }

  @Override
  public Dimension getMinimumSize() {
    return getPreferredSize();
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    boolean rewrapped = width != getWidth();
    super.setBounds(x, y, width, height);
    if (rewrapped && isDisplayable()) {
      // The height follows from the width, which a layout manager only tells us afterwards.
      SwingUtilities.invokeLater(this::revalidate);
    }
  }
}
