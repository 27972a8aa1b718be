package org.popdyn.nodes.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.Setting;

/** The options that change the text of a published model. Each is a setting of Published Model. */
public enum Variant {
  START("start", "Population estimate", "low", "Lower estimate", "high", "Upper estimate"),
  INIT(
      "init",
      "Ages at the start",
      "printed",
      "Equal to the history",
      "consistent",
      "The survivors of past births",
      "stable",
      "The stable age profiles",
      "uniform",
      "The same density at every age"),
  LAGGED(
      "lagged",
      "Births follow",
      "f",
      "The females",
      "m",
      "The males (only to reproduce printed numbers)",
      "e",
      "The eggs",
      "x",
      "The adults (only to reproduce printed numbers)"),
  MATRIX(
      "matrix",
      "Yearly matrix",
      "exact",
      "Two seasons, unrounded",
      "rounded",
      "Rounded to two decimals, as printed"),
  /** A whole number, where the others are choices. */
  N("n", "Number of stages");

  /** The choice that leaves each model as its description states it. */
  public static final String DEFAULT = "default";

  private final String key;
  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A record of an unmodifiable list.
  private final Choice choice;

  Variant(String key, String label, String... keysAndLabels) {
    this.key = key;
    this.label = label;
    List<Option> options = new ArrayList<>(List.of(new Option(DEFAULT, "The model's default")));
    for (int i = 0; i < keysAndLabels.length; i += 2) {
      options.add(new Option(keysAndLabels[i], keysAndLabels[i + 1]));
    }
    this.choice = new Choice(options);
  }

  public static Variant withKey(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public Choice choice() {
    return choice;
  }

  /** Whether this option has that value. */
  boolean is(String value, Map<Variant, String> chosen) {
    return value.equals(chosen.get(this));
  }

  /** Whether a model with age classes and delays is to start from the survivors of past births. */
  static boolean startsConsistently(Map<Variant, String> chosen) {
    INIT.requireOneOf(chosen, "printed", "consistent");
    return INIT.is("consistent", chosen);
  }

  /** Refuses a value of this option that belongs to other models. */
  void requireOneOf(Map<Variant, String> chosen, String... values) {
    String value = chosen.getOrDefault(this, DEFAULT);
    List<String> allowed = List.of(values);
    if (!value.equals(DEFAULT) && !allowed.contains(value)) {
      List<String> described =
          choice.options().stream()
              .filter(option -> allowed.contains(option.key()))
              .map(option -> Names.quote(option.key()) + ": " + option.label())
              .toList();
      throw new BadSettingException(
          Setting.of(key, label, choice, DEFAULT),
          Names.quote(value)
              + " belongs to other models. This one takes "
              + String.join(", or ", described)
              + ".");
    }
  }
}
