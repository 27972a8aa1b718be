package org.popdyn.nodes.biology;

import java.util.List;

/** The lines that hold a model's values to their ranges, whichever later node sets them. */
public final class Ranges {
  private static final int NAMES_PER_LINE = 8;
  private final String keyword;
  private final Lines text =
      new Lines().blank().comment("The ranges in which the model has a meaning.");

  private Ranges(String keyword) {
    this.keyword = keyword;
  }

  /** Ranges outside which a model is refused. */
  public static Ranges strict() {
    return new Ranges("require");
  }

  /** Ranges that only warn, for a model that saved workflows may run outside them. */
  public static Ranges lenient() {
    return new Ranges("expect");
  }

  /** A test without which the model has no meaning. */
  public Ranges need(String test, String reason) {
    text.add(keyword + " " + test, reason);
    return this;
  }

  /** A test without which the model is doubtful. */
  public Ranges expect(String test, String reason) {
    text.add("expect " + test, reason);
    return this;
  }

  public Ranges notNegative(String what, String... names) {
    return notNegative(what, List.of(names));
  }

  Ranges notNegative(String what, List<String> names) {
    return least(names, " >= 0", what + " cannot be negative");
  }

  public Ranges positive(String what, String... names) {
    return least(List.of(names), " > 0", what + " must be above 0");
  }

  public Ranges share(String what, String name) {
    return need(name + " >= 0 and " + name + " <= 1", what + " must be from 0 to 1");
  }

  private Ranges least(List<String> names, String bound, String reason) {
    for (int first = 0; first < names.size(); first += NAMES_PER_LINE) {
      List<String> some = names.subList(first, Math.min(names.size(), first + NAMES_PER_LINE));
      need(
          (some.size() == 1 ? some.get(0) : "min(" + String.join(", ", some) + ")") + bound,
          reason);
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
