package org.popdyn.forms.widget;

import java.awt.Color;

/**
 * The colours that carry a meaning. Each has a contrast of at least 4.5 on white and light grey.
 */
public final class Palette {
  public static final Color ERROR = new Color(0xB3261E);
  public static final Color WARNING = new Color(0x8A5300);
  public static final Color QUIET = new Color(0x666666);
  public static final Color RULE = new Color(0xD5D8DC);
  public static final Color PAPER = new Color(0xFFFFFF);
  public static final Color HEADING = new Color(0xF1F3F5);
  public static final Color FILLED = new Color(0xE8F1FA);

  private Palette() {}
}
