package org.popdyn.nodes.setting;

import java.util.HashMap;
import java.util.Map;

/**
 * The values of a node's settings. Immutable, and every value in it has passed its type's check.
 */
public final class Settings {
  /** Every setting at its default. */
  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<String, String> texts;

  private Settings(Map<String, String> texts) {
    this.texts = texts;
  }

  /** The value in force: the default where the setting does not apply. */
  public <T> T get(Setting<T> setting) {
    String text = texts.get(setting.key());
    return text == null || !applies(setting) ? setting.defaultValue() : setting.type().parse(text);
  }

  /** The value to show and to save. It is kept while the setting does not apply. */
  public String text(Setting<?> setting) {
    return texts.getOrDefault(setting.key(), setting.defaultText());
  }

  public boolean applies(Setting<?> setting) {
    return setting.appliesWhen().test(this);
  }

  public <T> Settings with(Setting<T> setting, T value) {
    return withText(setting, setting.type().format(value));
  }

  /**
   * These settings with one of them read from text.
   *
   * @throws BadSettingException if the text is no valid value
   */
  public <T> Settings withText(Setting<T> setting, String text) {
    T value = BadSettingException.blame(setting, () -> setting.type().parse(text));
    Map<String, String> changed = new HashMap<>(texts);
    changed.put(setting.key(), setting.type().format(value));
    return new Settings(changed);
  }
}
