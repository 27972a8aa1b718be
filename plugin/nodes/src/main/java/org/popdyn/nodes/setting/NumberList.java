package org.popdyn.nodes.setting;

import java.util.List;
import org.popdyn.engine.Numbers;

/** Numbers in order; there may be none. */
public record NumberList(String hint) implements SettingType<List<Double>> {
  @Override
  public List<Double> parse(String text) {
    return Items.split(text).stream().map(Decimal.ANY::parse).toList();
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
