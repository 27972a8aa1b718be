package org.popdyn.forms.widget;

import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;

/**
 * Swing renders any text that starts with an html tag, and even fetches its images. Names come from
 * strangers' tables, so every part that shows one is made here.
 */
public final class Plain {
  private static final int TOOLTIP_COLUMNS = 60;

  private Plain() {}

  /** Makes a label, button or renderer show text as it is. Call this before giving it text. */
  public static <T extends JComponent> T text(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  public static JLabel label(String text) {
    JLabel label = text(new JLabel());
    label.setText(text);
    return label;
  }

  public static <T extends AbstractButton> T button(T button, String text) {
    text(button).setText(text);
    return button;
  }

  /** A tooltip that wraps and shows the text as it is, or null for no text. */
  public static @Nullable String tooltip(String text) {
    if (text.isEmpty()) {
      return null;
    }
    String html = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    String width = text.length() > TOOLTIP_COLUMNS ? " style='width:300px'" : "";
    return "<html><div" + width + ">" + html + "</div></html>";
  }

  /** As {@link #tooltip}, for our own help, in which code stands in backticks. */
  public static @Nullable String help(String text) {
    String html = tooltip(text);
    return html == null ? null : html.replaceAll("`([^`]*)`", "<code>$1</code>");
  }
}
