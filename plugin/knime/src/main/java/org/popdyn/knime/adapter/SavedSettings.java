package org.popdyn.knime.adapter;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.Set;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/**
 * Settings as a workflow holds them: one plain entry each, under the setting's key, so that a flow
 * variable can replace any of them.
 */
public final class SavedSettings {
  /** KNIME keeps a key with this ending off the Flow Variables tab. */
  private static final String FORMAT_KEY = "format_Internals";

  private static final int FORMAT = 1;

  private SavedSettings() {}

  public static void write(Definition node, Settings settings, NodeSettingsWO saved) {
    saved.addInt(FORMAT_KEY, FORMAT);
    for (Setting<?> setting : node.settings()) {
      String text = settings.text(setting);
      switch (EntryType.of(setting)) {
        case BOOLEAN -> saved.addBoolean(setting.key(), Boolean.parseBoolean(text));
        case INT -> saved.addInt(setting.key(), Integer.parseInt(text));
        case DOUBLE -> saved.addDouble(setting.key(), Double.parseDouble(text));
        case STRING -> saved.addString(setting.key(), text);
      }
    }
  }

  /** A setting that was not saved, because it is newer than the workflow, takes its default. */
  public static Settings read(Definition node, NodeSettingsRO saved)
      throws InvalidSettingsException {
    if (isFromLaterRelease(node, saved)) {
      throw new InvalidSettingsException(
          "A later release of PopDyn saved this node, with settings that this one does not know."
              + " Update PopDyn.");
    }
    Settings settings = Settings.DEFAULTS;
    try {
      for (Setting<?> setting : node.settings()) {
        if (saved.containsKey(setting.key())) {
          settings = settings.withText(setting, text(setting, saved));
        }
      }
    } catch (BadSettingException e) {
      // The dialog saves no such value, which leaves these two sources.
      throw new InvalidSettingsException(
          e.getMessage()
              + " If a flow variable gives the value, correct it; if not, update PopDyn.");
    }
    return settings;
  }

  /** To pass over a setting that this release does not know would change the result unseen. */
  private static boolean isFromLaterRelease(Definition node, NodeSettingsRO saved)
      throws InvalidSettingsException {
    Set<String> unknown = new HashSet<>(saved.keySet());
    unknown.remove(FORMAT_KEY);
    node.settings().forEach(setting -> unknown.remove(setting.key()));
    return !unknown.isEmpty()
        || (saved.containsKey(FORMAT_KEY) && saved.getInt(FORMAT_KEY) > FORMAT);
  }

  private static String text(Setting<?> setting, NodeSettingsRO saved)
      throws InvalidSettingsException {
    return switch (EntryType.of(setting)) {
      case BOOLEAN -> Boolean.toString(saved.getBoolean(setting.key()));
      case INT -> Integer.toString(saved.getInt(setting.key()));
      case DOUBLE -> Numbers.exact(saved.getDouble(setting.key()));
      case STRING -> requireNonNullElse(saved.getString(setting.key()), "");
    };
  }
}
