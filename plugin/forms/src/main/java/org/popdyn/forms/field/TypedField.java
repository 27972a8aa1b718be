package org.popdyn.forms.field;

import javax.swing.JComponent;
import org.popdyn.forms.widget.Edits;
import org.popdyn.forms.widget.HintedBox;
import org.popdyn.nodes.setting.SettingType;

/** Any value, typed in its text form. */
final class TypedField implements Field {
  private final HintedBox box;
  private final String saved;
  private final String shown;

  TypedField(SettingType<?> type, String text, Runnable edited) {
    box = new HintedBox(text, type.hint());
    saved = text;
    shown = box.getText();
    if (type.isList()) {
      box.separatePastedLines();
    }
    Edits.watch(box, edited);
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public String text() {
    // The box shows a line break as a space, which must not change a value that nobody edited.
    return box.getText().equals(shown) ? saved : box.getText();
  }
}
