package org.popdyn.nodes.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Typography;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.published.Catalogue;
import org.popdyn.nodes.published.PublishedModel;
import org.popdyn.nodes.published.Variant;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.SettingType;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;

/** Published Model: a model from the literature, with its published values. */
public final class PublishedModelNode implements SourceNode {
  public static final Setting<String> ID =
      Setting.of(
          "id",
          "Model",
          new Choice(
              Catalogue.all().stream()
                  .map(model -> new Choice.Option(model.id(), model.title()))
                  .toList()),
          Catalogue.all().get(0).id());

  private static final List<Setting<String>> VARIANTS =
      Arrays.stream(Variant.values())
          .filter(variant -> variant != Variant.N)
          .map(variant -> setting(variant, variant.choice(), Variant.DEFAULT))
          .toList();

  public static final Setting<Integer> STAGES =
      setting(Variant.N, new WholeNumber(2, Limits.STATES), 3);

  private static final List<Setting<?>> OPTIONS =
      Stream.<Setting<?>>concat(VARIANTS.stream(), Stream.of(STAGES)).toList();

  public static final Setting<Map<String, Double>> SET =
      Setting.of(
          "set",
          "Parameters",
          new ParameterValues((settings, inputs) -> published(settings).parameters()));

  private static final Definition DEFINITION =
      new Definition(
          "published-model",
          "Published Model",
          "PublishedModelNodeFactory",
          List.of(),
          List.of(Port.MODEL),
          Stream.<List<? extends Setting<?>>>of(List.of(ID), OPTIONS, List.of(SET))
              .<Setting<?>>flatMap(List::stream)
              .toList());

  /** The settings that change a model's structure, so cannot be set further downstream. */
  public static List<Setting<?>> options() {
    return OPTIONS;
  }

  /** Those of the {@link #options} that are choices. */
  public static List<Setting<String>> variants() {
    return VARIANTS;
  }

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Model model(Settings settings) {
    Member member = published(settings);
    return Model.of(
        BadSettingException.blame(
            SET,
            () ->
                member.withParameters(
                    Typography.known(settings.get(SET), member.parameters().keySet()))));
  }

  private static <T> Setting<T> setting(Variant variant, SettingType<T> type, T defaultValue) {
    return Setting.of(variant.key(), variant.label(), type, defaultValue)
        .when(settings -> Catalogue.require(settings.get(ID)).variants().contains(variant));
  }

  private static Member published(Settings settings) {
    PublishedModel model = Catalogue.require(settings.get(ID));
    Map<Variant, String> chosen = new HashMap<>();
    for (Setting<?> option : OPTIONS) {
      chosen.put(Variant.withKey(option.key()), settings.get(option).toString());
    }
    return new EquationMember(model.id(), model.text().apply(chosen));
  }
}
