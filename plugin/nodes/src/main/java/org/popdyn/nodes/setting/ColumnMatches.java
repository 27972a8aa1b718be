package org.popdyn.nodes.setting;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;

/**
 * A column of an input table for each of some names, written {@code rain=precipitation}. Where
 * there is only one name, the column alone will do, and is held under {@link #ONLY}.
 *
 * @param names the names that can be given a column, or null while they are unknown
 */
public record ColumnMatches(Port port, Function<Specs, @Nullable List<String>> names, String hint)
    implements SettingType<Map<String, String>> {
  /** The key of a column that is given without a name. */
  public static final String ONLY = "";

  @Override
  public Map<String, String> parse(String text) {
    Map<String, String> columns = new LinkedHashMap<>();
    List<String> items = Items.split(text);
    for (String item : items) {
      int sign = item.indexOf('=');
      String name = sign < 0 ? ONLY : item.substring(0, sign).strip();
      String column = item.substring(sign + 1).strip();
      if (column.isEmpty() || (name.equals(ONLY) && items.size() > 1)) {
        throw new BadInputException(Names.quote(item) + " is not of the form name=column.");
      }
      if (columns.put(name, column) != null) {
        throw new BadInputException(Names.quote(name) + " is given twice.");
      }
    }
    return Collections.unmodifiableMap(columns);
  }

  @Override
  public String format(Map<String, String> value) {
    return Items.join(value.entrySet().stream().map(ColumnMatches::item).toList());
  }

  private static String item(Map.Entry<String, String> match) {
    boolean bare = match.getKey().equals(ONLY) && !match.getValue().contains("=");
    return (bare ? "" : match.getKey() + "=") + match.getValue();
  }

  @Override
  public boolean isList() {
    return true;
  }
}
