package org.popdyn.forms.field;

import javax.swing.JComponent;
import org.popdyn.forms.editor.ModelEditor;
import org.popdyn.nodes.setting.ModelText;

/** Model text, in its editor. */
final class ModelTextField implements Field {
  private final ModelEditor editor;

  ModelTextField(ModelText type, String text, Runnable edited) {
    editor = new ModelEditor(type, text, edited);
  }

  @Override
  public JComponent component() {
    return editor;
  }

  @Override
  public Shape shape() {
    return Shape.PAGE;
  }

  @Override
  public String text() {
    return editor.text();
  }

  @Override
  public boolean listsFaults() {
    return editor.hasFaults();
  }
}
