package org.popdyn.nodes.setting;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/** Numbers in order; there may be none. */
public record NumberList(String hint) implements SettingType<List<Double>> {
  @Override
  public List<Double> parse(String text) {
    List<String> items = Items.split(text);
    for (String item : items) {
      if (item.matches("0\\d\\d(\\.\\d*)?")) {
        throw new BadInputException(
            Names.quote(item)
                + " looks like part of a larger number. Commas separate the numbers, so write a thousand as 1000.");
      }
    }
    return items.stream().map(Decimal.ANY::parse).toList();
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
