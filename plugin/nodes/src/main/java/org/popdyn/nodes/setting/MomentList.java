package org.popdyn.nodes.setting;

import java.util.List;
import org.popdyn.nodes.time.Moment;

/** Times in order, each a number or a date; there may be none. */
public record MomentList(String hint) implements SettingType<List<Moment>> {
  @Override
  public List<Moment> parse(String text) {
    return NumberList.items(text).stream().map(OptionalMoment::moment).toList();
  }

  @Override
  public String format(List<Moment> value) {
    return Items.join(value.stream().map(Moment::text).toList());
  }

  @Override
  public boolean isList() {
    return true;
  }
}
