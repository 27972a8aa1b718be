package org.popdyn.nodes.published;

import java.util.Locale;
import java.util.Map;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;

/** The options that change the text of a published model. Each is a setting of Published Model. */
public enum Variant {
  START("start", "Population estimate", "low", "Lower estimate", "high", "Upper estimate"),
  INIT(
      "init",
      "Juveniles at the start",
      "printed",
      "Equal to the history",
      "consistent",
      "The survivors of past births"),
  LAGGED(
      "lagged",
      "Births follow",
      "f",
      "The females",
      "m",
      "The males (only to reproduce printed numbers)"),
  MATRIX(
      "matrix",
      "Yearly matrix",
      "exact",
      "Two seasons, unrounded",
      "rounded",
      "Rounded to two decimals, as printed");

  /** The choice that leaves each model as its description states it. */
  public static final String DEFAULT = "default";

  private final String key;
  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A record of an unmodifiable list.
  private final Choice choice;

  Variant(
      String key,
      String label,
      String first,
      String firstLabel,
      String second,
      String secondLabel) {
    this.key = key;
    this.label = label;
    this.choice =
        Choice.of(
            new Option(DEFAULT, "The model's default"),
            new Option(first, firstLabel),
            new Option(second, secondLabel));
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
}
