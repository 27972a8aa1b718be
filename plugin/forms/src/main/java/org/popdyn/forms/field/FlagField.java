package org.popdyn.forms.field;

import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;

/** A box to tick. */
final class FlagField implements Field {
  private final JCheckBox box = new JCheckBox();

  FlagField(boolean value, Runnable edited) {
    box.setSelected(value);
    box.setBorder(BorderFactory.createEmptyBorder(3, 0, 3, 0));
    box.addItemListener(event -> edited.run());
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public String text() {
    return String.valueOf(box.isSelected());
  }
}
