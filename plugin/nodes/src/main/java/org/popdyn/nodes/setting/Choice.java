package org.popdyn.nodes.setting;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/** One of a fixed list of options. The value is the option's key. */
public record Choice(List<Option> options) implements SettingType<String> {
  /** An option: the key that is saved and typed, and the label that a dialog shows. */
  public record Option(String key, String label) {}

  public Choice {
    options = List.copyOf(options);
  }

  public static Choice of(Option... options) {
    return new Choice(List.of(options));
  }

  public List<String> keys() {
    return options.stream().map(Option::key).toList();
  }

  @Override
  public String parse(String text) {
    String key = text.strip();
    if (!keys().contains(key)) {
      throw new BadInputException(
          Names.quote(key) + " is not one of the choices." + Names.suggest(key, keys()));
    }
    return key;
  }

  @Override
  public String format(String value) {
    return value;
  }
}
