package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.AxisRange;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Items;
import org.popdyn.nodes.setting.MomentList;
import org.popdyn.nodes.setting.NamesType;
import org.popdyn.nodes.setting.NumberList;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.SettingType;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateValues;
import org.popdyn.nodes.setting.WholeNumber;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.TableSpec;

/** Inputs and values that suit any node, so that a new node is tested without a word here. */
final class Samples {
  private Samples() {}

  static List<String> ids() {
    return Nodes.all().stream().map(node -> node.definition().id()).toList();
  }

  /** A node's id and a setting, for every setting whose type passes the test. */
  static Stream<Arguments> settingsOf(Predicate<SettingType<?>> types) {
    return ids().stream()
        .flatMap(
            id ->
                node(id).definition().settings().stream()
                    .filter(setting -> types.test(setting.type()))
                    .map(setting -> Arguments.of(id, Named.of(setting.key(), setting))));
  }

  static Node node(String id) {
    return Nodes.withId(id).orElseThrow();
  }

  /** A model whose stages, parameters and matrices all have these names. */
  static ModelSpec model(List<String> names) {
    Map<String, Double> parameters = new LinkedHashMap<>();
    names.forEach(name -> parameters.put(name, 0.5));
    return new ModelSpec(
        ModelKind.MATRIX,
        Role.SEASONS,
        names,
        names,
        parameters,
        List.of("total"),
        names,
        names,
        null);
  }

  /** Something at every input, with these names for its columns, stages and parameters. */
  static Specs inputs(String id, List<String> names) {
    Specs inputs = Specs.NONE;
    for (Port port : node(id).definition().inputs()) {
      inputs =
          port.type() == Port.Type.MODEL
              ? inputs.with(port, model(names))
              : inputs.with(port, new TableSpec(names.stream().map(Column::number).toList()));
    }
    return inputs;
  }

  /** A value other than the default for every setting, made of these names where names go. */
  static Map<String, String> values(String id, List<String> names) {
    Map<String, String> values = new LinkedHashMap<>();
    node(id)
        .definition()
        .settings()
        .forEach(setting -> values.put(setting.key(), value(setting, names)));
    return texts(node(id), settings(node(id), values));
  }

  static Settings settings(Node node, Map<String, String> texts) {
    Settings settings = Settings.DEFAULTS;
    for (Setting<?> setting : node.definition().settings()) {
      settings =
          settings.withText(setting, texts.getOrDefault(setting.key(), setting.defaultText()));
    }
    assertThat(texts(node, settings).keySet()).containsAll(texts.keySet());
    return settings;
  }

  static Map<String, String> texts(Node node, Settings settings) {
    Map<String, String> texts = new LinkedHashMap<>();
    node.definition()
        .settings()
        .forEach(setting -> texts.put(setting.key(), settings.text(setting)));
    return texts;
  }

  private static String value(Setting<?> setting, List<String> names) {
    SettingType<?> type = setting.type();
    if (type instanceof Flag) {
      return String.valueOf(setting.defaultText().equals("false"));
    }
    if (type instanceof Choice choice) {
      return choice.keys().stream()
          .filter(key -> !key.equals(setting.defaultText()))
          .findFirst()
          .orElseThrow();
    }
    if (type instanceof WholeNumber whole) {
      return String.valueOf(whole.min() + 7);
    }
    if (type instanceof Decimal decimal) {
      return within(decimal);
    }
    if (type instanceof OptionalDecimal optional) {
      return within(optional.range());
    }
    if (type instanceof AxisRange) {
      return names.get(0).strip() + "=0.5:20:7:log";
    }
    if (type instanceof NumberList) {
      return "3, 0.1, 1e-9";
    }
    if (type instanceof OptionalMoment) {
      return "2020-02-29";
    }
    if (type instanceof MomentList) {
      return "3, 0.1, 2020-02-29T06:30";
    }
    if (type instanceof ColumnMatches) {
      return Items.join(List.of("adult=" + names.get(0)));
    }
    if (type instanceof NamesType) {
      return Items.join(names);
    }
    if (type instanceof ParameterValues || type instanceof StateValues) {
      return Items.join(names.stream().map(name -> name + "=" + name.length() / 7.0).toList());
    }
    return names.get(0);
  }

  private static String within(Decimal range) {
    return String.valueOf(Math.max(range.min(), Math.min(range.max(), 1 / 300.0)));
  }
}
