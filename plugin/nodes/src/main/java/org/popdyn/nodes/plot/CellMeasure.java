package org.popdyn.nodes.plot;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.table.TableSpec;

/** What can be drawn of a matrix, and the columns that go by it in a table of cells. */
enum CellMeasure {
  RATE("Rate", "rate A matA"),
  SURVIVAL("Survival", "survival U matU"),
  FERTILITY("Fertility", "fertility F matF"),
  ELASTICITY("Elasticity", "elasticity"),
  SENSITIVITY("Sensitivity", "sensitivity");

  private final String label;
  private final String headings;

  CellMeasure(String label, String headings) {
    this.label = label;
    this.headings = headings;
  }

  static Choice choice() {
    return new Choice(
        Arrays.stream(values())
            .map(
                each ->
                    new Choice.Option(
                        each.key(), each == RATE ? "Rate, or contribution" : each.label))
            .toList());
  }

  static CellMeasure withKey(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  /** The quantity that a column holds, or null if it is another. */
  static @Nullable CellMeasure in(TableSpec spec, int column) {
    return Arrays.stream(values()).filter(q -> q.column(spec) == column).findAny().orElse(null);
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is the rates or a part of them. */
  boolean isRate() {
    return this == RATE || this == SURVIVAL || this == FERTILITY;
  }

  String label() {
    return label;
  }

  /** The position of its column, or -1. */
  int column(TableSpec spec) {
    return spec.guess(headings.split(" "));
  }
}
