package org.popdyn.forms.field;

import java.awt.Font;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.popdyn.forms.widget.Palette;
import org.popdyn.forms.widget.Plain;

/** Stands where nothing can be entered, and says why. */
final class EmptyField implements Field {
  private final JLabel reason;

  EmptyField(String why) {
    reason = Plain.label(why);
    reason.setFont(reason.getFont().deriveFont(Font.PLAIN));
    reason.setForeground(Palette.QUIET);
  }

  @Override
  public JComponent component() {
    return reason;
  }

  @Override
  public String text() {
    return "";
  }
}
