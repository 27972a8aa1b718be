package org.popdyn.nodes.api;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.Typography;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.ModelWords;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.AxisRange;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Items;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.MemberName;
import org.popdyn.nodes.setting.ModelNames;
import org.popdyn.nodes.setting.ParameterName;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.SettingType;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateName;
import org.popdyn.nodes.setting.StateValues;
import org.popdyn.nodes.table.Spellings;
import org.popdyn.nodes.table.TableSpec;

/**
 * Spells the names in settings as the model and the tables at the inputs do. A name is changed only
 * if it is unknown as it stands, and is another spelling of just one that is known.
 */
public final class Respelling {
  private final Specs inputs;
  private final @Nullable Model given;
  private final Consumer<String> warnings;
  private Settings settings;

  private Respelling(
      Settings settings, Specs inputs, @Nullable Model given, Consumer<String> warnings) {
    this.given = given;
    this.settings = settings;
    this.inputs = inputs;
    this.warnings = warnings;
  }

  /** The settings with which to configure a node. */
  public static Settings of(Definition node, Settings settings, Specs inputs) {
    return new Respelling(settings, inputs, null, warning -> {}).all(node);
  }

  /**
   * The settings with which to run it. Warns of each change, other than to a name that looks the
   * same.
   */
  public static Settings of(Definition node, Settings settings, Execution execution) {
    Specs inputs = Specs.NONE;
    Model given = null;
    for (Port port : node.inputs()) {
      if (execution.has(port)) {
        given = port.matches(Port.MODEL) ? execution.model(port) : given;
        inputs =
            port.type() == Port.Type.MODEL
                ? inputs.with(port, ModelSpec.of(execution.model(port)))
                : inputs.with(port, execution.table(port).spec());
      }
    }
    return new Respelling(settings, inputs, given, execution::warn).all(node);
  }

  private Settings all(Definition node) {
    for (Setting<?> setting : node.settings()) {
      if (settings.applies(setting) && !settings.text(setting).equals(setting.defaultText())) {
        Collection<String> known = known(setting);
        if (!known.isEmpty()) {
          respell(setting, known);
        } else {
          matchLookAlikes(setting);
        }
      }
    }
    return settings;
  }

  /** A list that is free text may name things of the model, as in r=0.1, or anything else. */
  private void matchLookAlikes(Setting<?> setting) {
    ModelSpec model = inputs.anyModel();
    Picks picks = setting.picks();
    if (model == null || picks == null || picks.use() != Picks.Use.SEVERAL) {
      return;
    }
    Collection<String> names = ModelWords.of(model);
    List<String> items =
        BadSettingException.blame(setting, () -> Items.split(settings.text(setting)));
    List<String> matched = new ArrayList<>();
    for (String item : items) {
      String name = item.contains("=") ? item.substring(0, item.lastIndexOf('=')).strip() : item;
      matched.add(Typography.known(name, names) + item.substring(name.length()));
    }
    if (!matched.equals(items)) {
      settings = settings.withText(setting, Items.join(matched));
    }
  }

  private Collection<String> known(Setting<?> setting) {
    SettingType<?> type = setting.type();
    Port port =
        type instanceof ColumnName one
            ? one.port()
            : type instanceof ColumnNames some ? some.port() : null;
    if (port != null) {
      TableSpec table = inputs.table(port);
      return table == null ? List.of() : table.names();
    }
    ModelSpec model = inputs.anyModel();
    if (model == null) {
      return List.of();
    }
    if (type instanceof MemberName) {
      return requireNonNullElse(model.members(), List.of());
    }
    if (type instanceof ModelNames names) {
      return requireNonNullElse(names.offered().apply(model), List.of());
    }
    if (type instanceof StateName || type instanceof StateValues) {
      return model.states() == null ? List.of() : ModelWords.of(model);
    }
    if (type instanceof ParameterName
        || type instanceof AxisRange
        || type instanceof ParameterValues) {
      return ModelWords.of(model);
    }
    Picks picks = setting.picks();
    if (picks == null || picks.use().takesFormulas()) {
      return List.of();
    }
    return picks
        .list(new Known(settings, inputs, given, null, (table, column) -> List.of()))
        .stream()
        .map(Pick::name)
        .toList();
  }

  private void respell(Setting<?> setting, Collection<String> names) {
    Spellings spelling = new Spellings(names);
    String text = settings.text(setting);
    Picks picks = setting.picks();
    boolean list = setting.type().isList() || (picks != null && picks.use() == Picks.Use.SEVERAL);
    ModelSpec model = inputs.anyModel();
    // One of the model's names is not offered here, but neither is it a slip for one that is.
    Collection<String> others =
        model != null && (picks != null || setting.type() instanceof ModelNames)
            ? ModelWords.of(model)
            : List.of();
    List<String> items = new ArrayList<>();
    List<String> changes = new ArrayList<>();
    boolean changed = false;
    for (String item :
        list ? BadSettingException.blame(setting, () -> Items.split(text)) : List.of(text)) {
      int sign = names.contains(item) ? -1 : item.lastIndexOf('=');
      String name = (sign < 0 ? item : item.substring(0, sign)).stripTrailing();
      boolean other = others.contains(name);
      String known = other ? name : spelling.of(name);
      changed |= !known.equals(name);
      items.add(known + item.substring(name.length()));
      if (!other && !known.equals(Typography.known(name, names))) {
        changes.add(Names.quote(name) + " is read as " + Names.quote(known));
      }
    }
    if (changed) {
      settings = settings.withText(setting, list ? Items.join(items) : items.get(0));
    }
    if (!changes.isEmpty()) {
      warnings.accept(
          "In the setting '%s' (%s), %s."
              .formatted(setting.label(), setting.key(), String.join(", ", changes)));
    }
  }
}
