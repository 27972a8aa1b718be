package org.popdyn.nodes.setting;

import java.util.OptionalDouble;

/** A number that may be left empty. */
public record OptionalDecimal(Decimal range, String hint) implements SettingType<OptionalDouble> {
  @Override
  public OptionalDouble parse(String text) {
    return text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(range.parse(text));
  }

  @Override
  public String format(OptionalDouble value) {
    return value.isPresent() ? range.format(value.getAsDouble()) : "";
  }
}
