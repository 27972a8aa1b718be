package org.popdyn.nodes.setting;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/** Numbers in order; there may be none. */
public record NumberList(String hint) implements SettingType<List<Double>> {
  @Override
  public List<Double> parse(String text) {
    return items(text).stream().map(Decimal.ANY::parse).toList();
  }

  /** The items of a list, none of which is the tail of a number with a comma for thousands. */
  static List<String> items(String text) {
    List<String> items = Items.split(text);
    for (String item : items) {
      if (item.matches("0\\d\\d(\\.\\d*)?")) {
        throw new BadInputException(
            Names.quote(item)
                + " looks like part of a larger number. Commas separate the numbers, so write a thousand as 1000.");
      }
    }
    return items;
  }

  @Override
  public String format(List<Double> value) {
    return Items.join(value.stream().map(Numbers::exact).toList());
  }

  @Override
  public boolean isList() {
    return true;
  }
}
