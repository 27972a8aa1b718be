package org.popdyn.nodes.setting;

import java.util.function.Predicate;

/**
 * One setting of a node. Its help is the option of the same label in the node's description.
 *
 * @param key the key in saved workflows and the command-line option; it never changes
 * @param appliesWhen whether the setting has a meaning, given the others
 * @param advanced whether a dialog keeps it out of the way
 */
public record Setting<T>(
    String key,
    String label,
    SettingType<T> type,
    T defaultValue,
    Predicate<Settings> appliesWhen,
    boolean advanced) {

  public static <T> Setting<T> of(String key, String label, SettingType<T> type, T defaultValue) {
    return new Setting<>(key, label, type, defaultValue, settings -> true, false);
  }

  /** A setting that is empty by default. */
  public static <T> Setting<T> of(String key, String label, SettingType<T> type) {
    return of(key, label, type, type.parse(""));
  }

  public Setting<T> when(Predicate<Settings> condition) {
    return new Setting<>(key, label, type, defaultValue, condition, advanced);
  }

  public Setting<T> asAdvanced() {
    return new Setting<>(key, label, type, defaultValue, appliesWhen, true);
  }

  public String defaultText() {
    return type.format(defaultValue);
  }
}
