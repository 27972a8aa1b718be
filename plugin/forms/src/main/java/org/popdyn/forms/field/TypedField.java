package org.popdyn.forms.field;

import javax.swing.JComponent;
import javax.swing.text.JTextComponent;
import org.popdyn.forms.widget.Edits;
import org.popdyn.forms.widget.HintedBox;
import org.popdyn.nodes.setting.SettingType;

/** Any value, typed in its text form. */
final class TypedField implements Field {
  private final JTextComponent box;
  private final String saved;
  private final String shown;
  private String advice = "";

  TypedField(SettingType<?> type, String text, Runnable edited) {
    this(box(type, text), text, edited);
  }

  /** A field in a box that already shows the text. */
  TypedField(JTextComponent box, String text, Runnable edited) {
    this.box = box;
    saved = text;
    shown = box.getText();
    Edits.watch(box, edited);
  }

  static JTextComponent box(SettingType<?> type, String text) {
    HintedBox box = new HintedBox(text, type.hint());
    if (type.isList()) {
      box.separatePastedLines();
    }
    return box;
  }

  TypedField advising(String sentence) {
    advice = sentence;
    return this;
  }

  @Override
  public String advice() {
    return advice;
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
