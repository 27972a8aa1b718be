package org.popdyn.nodes.setting;

import java.util.Locale;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/** Yes or no. */
public record Flag() implements SettingType<Boolean> {
  @Override
  public Boolean parse(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw new BadInputException(Names.quote(text) + " is neither true nor false.");
    };
  }

  @Override
  public String format(Boolean value) {
    return value.toString();
  }
}
