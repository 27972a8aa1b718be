package org.popdyn.knime.web.form;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** What the page sends: the content of each control, and the choice of flow variables. */
public final class Submission {
  private final Map<?, ?> values;
  private final Map<?, ?> bindings;

  private Submission(Map<?, ?> root) {
    values = Json.object(Json.object(root.get("data")).get("model"));
    bindings = Json.object(root.get("flowVariableSettings"));
  }

  public static Submission parse(String json) {
    return new Submission(Json.read(json));
  }

  /**
   * The settings to save. What the node itself complains of does not stand in the way, so that
   * unfinished work can be kept.
   *
   * @param before the saved settings. One that a variable gives keeps its value from there, as its
   *     control shows the variable's.
   * @throws org.popdyn.nodes.setting.BadSettingException for the first value that is not valid
   */
  public Settings settings(Definition node, Settings before) {
    Settings settings = before;
    for (Setting<?> setting : node.settings()) {
      if (binding(setting.key()).used() == null) {
        settings = settings.withText(setting, Control.text(values.get(setting.key())));
      }
    }
    return settings;
  }

  public Binding binding(String key) {
    return bindings.get("model." + key) instanceof Map<?, ?> chosen
        ? new Binding(name(chosen.get(Binding.USED)), name(chosen.get(Binding.EXPOSED)))
        : Binding.NONE;
  }

  private static @Nullable String name(@Nullable Object value) {
    return value instanceof String name && !name.isEmpty() ? name : null;
  }
}
