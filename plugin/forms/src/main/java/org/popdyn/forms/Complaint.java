package org.popdyn.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.PopDynException;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ModelText;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/**
 * What a node has against its settings.
 *
 * @param key the setting at which it belongs, or empty if it is about none
 * @param problem the message to stand beside that setting
 */
record Complaint(RuntimeException fault, String key, String problem) {
  /** That of the node's check, or null if it has none. */
  static @Nullable Complaint of(Node node, Settings settings, Specs inputs) {
    try {
      node.configure(settings, inputs);
      return null;
    } catch (BadSettingException e) {
      return of(e);
    } catch (PopDynException e) {
      return new Complaint(e, cause(node, settings, inputs), String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      // A fault of ours must not lock the user out of the dialog, with work unsaved in it.
      return of(new IllegalStateException("The settings could not be checked: " + e, e));
    }
  }

  static Complaint of(RuntimeException fault) {
    return fault instanceof BadSettingException bad
        ? new Complaint(bad, bad.key(), bad.problem())
        : new Complaint(fault, "", String.valueOf(fault.getMessage()));
  }

  /**
   * The setting without whose change the node is content. If there are several, the last is taken,
   * as a choice stands before the settings that it brings out.
   */
  private static String cause(Node node, Settings settings, Specs inputs) {
    List<Setting<?>> all = node.definition().settings();
    for (int i = all.size() - 1; i >= 0; i--) {
      Setting<?> setting = all.get(i);
      if (settings.applies(setting)
          && !(setting.type() instanceof ModelText)
          && !settings.text(setting).equals(setting.defaultText())
          && accepts(node, settings.withText(setting, setting.defaultText()), inputs)) {
        return setting.key();
      }
    }
    return "";
  }

  private static boolean accepts(Node node, Settings settings, Specs inputs) {
    try {
      node.configure(settings, inputs);
      return true;
    } catch (RuntimeException e) {
      return false;
    }
  }
}
