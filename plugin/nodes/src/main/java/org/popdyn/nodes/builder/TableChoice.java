package org.popdyn.nodes.builder;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.Names;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/**
 * A choice between an optional table and typed alternatives. By default a connected table is used.
 *
 * @param fallback the alternative that is taken by default without a table
 */
record TableChoice(Port port, Setting<String> setting, String fallback) {
  private static final String AUTO = "auto";
  private static final String TABLE = "table";

  /** A choice whose first alternative is the fallback. */
  static TableChoice of(Port port, String key, String label, Option... alternatives) {
    List<Option> options = new ArrayList<>();
    options.add(new Option(AUTO, alternatives[0].label() + ", unless a table is connected"));
    options.addAll(List.of(alternatives));
    options.add(new Option(TABLE, "From the table"));
    return new TableChoice(
        port, Setting.of(key, label, new Choice(options), AUTO), alternatives[0].key());
  }

  /** Whether this alternative is chosen, or would be without a table. */
  boolean allows(String alternative, Settings settings) {
    String chosen = settings.get(setting);
    return chosen.equals(alternative) || (chosen.equals(AUTO) && alternative.equals(fallback));
  }

  boolean allowsTable(Settings settings) {
    return settings.get(setting).equals(AUTO) || demandsTable(settings);
  }

  boolean demandsTable(Settings settings) {
    return settings.get(setting).equals(TABLE);
  }

  /** Whether a run would need the table. */
  boolean reads(Settings settings, Specs inputs) {
    return demandsTable(settings) || (allowsTable(settings) && inputs.table(port) != null);
  }

  /** Whether this run uses the table. One that is lacking is refused, one left unused reported. */
  boolean reads(Settings settings, Execution execution) {
    if (demandsTable(settings) && !execution.has(port)) {
      throw new BadSettingException(
          setting, "There is no " + port.key() + " table. Connect one, or choose otherwise.");
    }
    if (execution.has(port) && !allowsTable(settings)) {
      execution.warn(
          "The "
              + port.key()
              + " table is not used, because of the choice in "
              + Names.quote(setting.label())
              + ".");
    }
    return execution.has(port) && allowsTable(settings);
  }
}
