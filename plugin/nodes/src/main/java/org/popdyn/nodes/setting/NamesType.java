package org.popdyn.nodes.setting;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/** A type whose value is a list of distinct names; there may be none. */
public sealed interface NamesType extends SettingType<List<String>>
    permits NameList, ColumnNames, ModelNames {
  @Override
  default List<String> parse(String text) {
    List<String> names = Items.split(text);
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new BadInputException(Names.quote(name) + " is given twice.");
      }
    }
    return names;
  }

  @Override
  default String format(List<String> value) {
    return Items.join(value);
  }

  @Override
  default boolean isList() {
    return true;
  }
}
