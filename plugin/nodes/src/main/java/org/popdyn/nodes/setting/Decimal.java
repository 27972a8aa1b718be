package org.popdyn.nodes.setting;

import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Typography;

/** A finite number in a closed range. */
public record Decimal(double min, double max) implements SettingType<Double> {
  public static final Decimal ANY = new Decimal(-Double.MAX_VALUE, Double.MAX_VALUE);
  public static final Decimal POSITIVE = new Decimal(Double.MIN_VALUE, Double.MAX_VALUE);
  public static final Decimal NOT_NEGATIVE = new Decimal(0, Double.MAX_VALUE);

  @Override
  public Double parse(String text) {
    double value = Typography.number(text);
    if (text.isBlank()) {
      throw new BadInputException("A number is needed.");
    }
    if (Double.isNaN(value)) {
      String advice = text.contains(",") ? " Write decimals with a point, as in 0.5." : "";
      throw new BadInputException(Names.quote(text) + " is not a number." + advice);
    }
    if (value < min || value > max) {
      throw new BadInputException("The value must be " + range() + ", not " + text.strip() + ".");
    }
    return value;
  }

  private String range() {
    if (equals(POSITIVE)) {
      return "above 0";
    }
    return equals(NOT_NEGATIVE)
        ? "0 or more"
        : "from " + Numbers.exact(min) + " to " + Numbers.exact(max);
  }

  @Override
  public String format(Double value) {
    return Numbers.exact(value);
  }
}
