package org.popdyn.forms.widget;

import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;

/** Runs one action after any change to a text. */
public final class Edits implements DocumentListener {
  private final Runnable action;

  private Edits(Runnable action) {
    this.action = action;
  }

  public static void watch(JTextComponent text, Runnable action) {
    text.getDocument().addDocumentListener(new Edits(action));
  }

  @Override
  public void insertUpdate(DocumentEvent event) {
    action.run();
  }

  @Override
  public void removeUpdate(DocumentEvent event) {
    action.run();
  }

  @Override
  public void changedUpdate(DocumentEvent event) {
    // Only the styling has changed.
  }
}
