package org.popdyn.nodes.setting;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.port.ModelSpec;

/**
 * One setting of a node. Its help is the option of the same label in the node's description.
 *
 * @param key the key in saved workflows and the command-line option; it never changes
 * @param appliesWhen whether the setting has a meaning, given the others
 * @param advanced whether a dialog keeps it out of the way
 * @param picks the list that a dialog offers, where the type itself gives none
 * @param suits whether it has a meaning for an input model; if not, a dialog hides it while unset
 */
public record Setting<T>(
    String key,
    String label,
    SettingType<T> type,
    T defaultValue,
    Predicate<Settings> appliesWhen,
    boolean advanced,
    @Nullable Picks picks,
    Predicate<ModelSpec> suits) {
  /** A setting for any model, with no list but that of its type. */
  public Setting(
      String key,
      String label,
      SettingType<T> type,
      T defaultValue,
      Predicate<Settings> appliesWhen,
      boolean advanced) {
    this(key, label, type, defaultValue, appliesWhen, advanced, null, model -> true);
  }

  public static <T> Setting<T> of(String key, String label, SettingType<T> type, T defaultValue) {
    return new Setting<>(key, label, type, defaultValue, settings -> true, false);
  }

  /** A setting that is empty by default. */
  public static <T> Setting<T> of(String key, String label, SettingType<T> type) {
    return of(key, label, type, type.parse(""));
  }

  public Setting<T> when(Predicate<Settings> condition) {
    return new Setting<>(key, label, type, defaultValue, condition, advanced, picks, suits);
  }

  public Setting<T> asAdvanced() {
    return new Setting<>(key, label, type, defaultValue, appliesWhen, true, picks, suits);
  }

  public Setting<T> offering(Picks list) {
    return new Setting<>(key, label, type, defaultValue, appliesWhen, advanced, list, suits);
  }

  public Setting<T> onlyFor(Predicate<ModelSpec> models) {
    return new Setting<>(key, label, type, defaultValue, appliesWhen, advanced, picks, models);
  }

  public String defaultText() {
    return type.format(defaultValue);
  }
}
