package org.popdyn.knime.web.form;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.PopDynException;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Which settings matter, and what is wrong with them, for one state of the controls. */
final class Review {
  private static final String REFUSED = "The node cannot run";

  private final Node node;
  private final Settings saved;
  private final Specs inputs;
  private final Map<String, Message> troubles = new HashMap<>();
  private Settings settings = Settings.DEFAULTS;
  private @Nullable Message general;

  Review(Node node, Settings saved, Specs inputs, Map<?, ?> contents) {
    this.saved = saved;
    this.node = node;
    this.inputs = inputs;
    for (Setting<?> setting : node.definition().settings()) {
      try {
        settings = settings.withText(setting, Control.text(contents.get(setting.key())));
      } catch (BadSettingException e) {
        troubles.put(e.key(), new Message(Message.Kind.ERROR, setting.label(), e.problem()));
      }
    }
    if (troubles.isEmpty()) {
      askTheNode();
    }
  }

  /**
   * A control stays in reach while it has an error, or a value that was meant for another model.
   */
  boolean shows(Setting<?> setting) {
    ModelSpec model = inputs.anyModel();
    boolean suits =
        model == null
            || setting.suits().test(model)
            || !saved.text(setting).equals(setting.defaultText());
    return (suits && settings.applies(setting)) || troubles.containsKey(setting.key());
  }

  @Nullable Message below(Setting<?> setting) {
    Message trouble = troubles.get(setting.key());
    return trouble != null || !shows(setting) ? trouble : Advice.on(setting, settings, inputs);
  }

  /** What belongs to no control, or to one that may be folded away. */
  @Nullable Message foot() {
    return node.definition().settings().stream()
        .filter(Setting::advanced)
        .map(setting -> troubles.get(setting.key()))
        .filter(Objects::nonNull)
        .map(trouble -> new Message(trouble.kind(), "See the advanced settings", trouble.title()))
        .findFirst()
        .orElse(general);
  }

  private void askTheNode() {
    try {
      node.configure(settings, inputs);
    } catch (PopDynException e) {
      general = new Message(Message.Kind.WARNING, REFUSED, String.valueOf(e.getMessage()));
      for (Setting<?> setting : node.definition().settings()) {
        if (e instanceof BadSettingException bad && bad.key().equals(setting.key())) {
          troubles.put(
              bad.key(), new Message(Message.Kind.WARNING, setting.label(), bad.problem()));
          general = null;
        }
      }
    } catch (RuntimeException e) {
      // A fault of ours must not lock the user out of the dialog.
      general =
          new Message(Message.Kind.WARNING, "The settings could not be checked", e.toString());
    }
  }
}
