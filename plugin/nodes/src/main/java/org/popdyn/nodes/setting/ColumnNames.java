package org.popdyn.nodes.setting;

import java.util.List;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.TableSpec;

/** Some columns of an input table. A dialog offers numeric columns only, if so asked. */
public record ColumnNames(Port port, boolean numeric, String hint) implements NamesType {
  /** The positions of the columns that a setting names. */
  public static List<Integer> find(
      Setting<List<String>> setting, Settings settings, TableSpec spec) {
    return BadSettingException.blame(
        setting, () -> settings.get(setting).stream().map(spec::require).toList());
  }
}
