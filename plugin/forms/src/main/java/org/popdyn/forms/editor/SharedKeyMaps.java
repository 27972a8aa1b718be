package org.popdyn.forms.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.UIManager;
import javax.swing.text.JTextComponent;
import javax.swing.text.Keymap;
import org.jspecify.annotations.Nullable;

/**
 * RSyntaxTextArea keeps its key bindings in tables that the whole JVM shares. KNIME has its own
 * copy of the library, and one copy's actions do nothing in the other's editor: it would take no
 * keys.
 */
final class SharedKeyMaps {
  private static final String KEYMAP = "RTextAreaKeymap";
  private static final List<String> DEFAULTS =
      List.of(
          "RTextAreaUI.actionMap",
          "RTextAreaUI.inputMap",
          "RSyntaxTextAreaUI.actionMap",
          "RSyntaxTextAreaUI.inputMap");

  private SharedKeyMaps() {}

  /** Makes an editor that sees nothing of another copy of the library, and leaves it nothing. */
  static <T> T without(Supplier<T> maker) {
    Thread thread = Thread.currentThread();
    ClassLoader loader = thread.getContextClassLoader();
    Map<String, @Nullable Object> others = new HashMap<>();
    DEFAULTS.forEach(key -> others.put(key, UIManager.put(key, null)));
    Keymap otherKeymap = JTextComponent.removeKeymap(KEYMAP);
    thread.setContextClassLoader(SharedKeyMaps.class.getClassLoader());
    try {
      return maker.get();
    } finally {
      thread.setContextClassLoader(loader);
      others.forEach(UIManager::put);
      JTextComponent.removeKeymap(KEYMAP);
      if (otherKeymap != null) {
        // Swing cannot register an existing keymap, so a child that inherits all takes its name.
        JTextComponent.addKeymap(KEYMAP, original(otherKeymap));
      }
    }
  }

  /** Looks through an earlier stand-in, so that they do not pile up. */
  private static Keymap original(Keymap keymap) {
    Keymap parent = keymap.getResolveParent();
    boolean standIn =
        parent != null
            && KEYMAP.equals(parent.getName())
            && keymap.getBoundKeyStrokes().length == 0;
    return standIn ? parent : keymap;
  }
}
