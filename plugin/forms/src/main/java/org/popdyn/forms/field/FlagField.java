package org.popdyn.forms.field;

import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import org.popdyn.forms.widget.Plain;

/** A box to tick. */
final class FlagField implements Field {
  private final JCheckBox box;

  FlagField(String label, boolean value, Runnable edited) {
    box = Plain.button(new JCheckBox(), label);
    box.setSelected(value);
    box.setBorder(BorderFactory.createEmptyBorder(3, 0, 3, 0));
    box.addItemListener(event -> edited.run());
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public boolean labelsItself() {
    return true;
  }

  @Override
  public String text() {
    return String.valueOf(box.isSelected());
  }
}
