package org.popdyn.nodes.setting;

import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/** A whole number in a closed range. */
public record WholeNumber(int min, int max) implements SettingType<Integer> {
  @Override
  public Integer parse(String text) {
    double value = new Decimal(min, max).parse(text);
    if (value != Math.rint(value)) {
      throw new BadInputException(Names.quote(text) + " is not a whole number.");
    }
    return (int) value;
  }

  @Override
  public String format(Integer value) {
    return value.toString();
  }
}
