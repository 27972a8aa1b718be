package org.popdyn.nodes.setting;

import org.popdyn.engine.Names;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.TableSpec;

/** One column of an input table, or empty. A dialog offers numeric columns only, if so asked. */
public record ColumnName(Port port, boolean numeric, String hint) implements TextType {
  /**
   * The position of the column that a setting names; if it is empty, of the one with a usual name,
   * or -1.
   */
  public static int find(
      Setting<String> setting, Settings settings, TableSpec spec, String... usualNames) {
    String name = settings.get(setting);
    return name.isEmpty()
        ? spec.guess(usualNames)
        : BadSettingException.blame(setting, () -> spec.require(name));
  }

  /** The refusal of a table in which a needed column is neither chosen nor guessed. */
  public static BadSettingException missing(Setting<?> setting, String content, TableSpec spec) {
    return new BadSettingException(
        setting,
        "Choose the column with " + content + ". The table has " + Names.list(spec.names()) + ".");
  }
}
