package org.popdyn.nodes.api;

import java.util.List;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Setting;

/**
 * A node's identity, ports and settings. Dialogs, saved settings, flow variables and command-line
 * options all derive from it.
 *
 * @param id the command's name, such as {@code matrix-model}
 * @param name the name in KNIME's node repository
 * @param factory the simple name of its KNIME factory class, which also names its description file
 * @param tabs the pages of its dialog after the first
 */
public record Definition(
    String id,
    String name,
    String factory,
    List<Port> inputs,
    List<Port> outputs,
    List<Setting<?>> settings,
    List<Tab> tabs) {
  public Definition {
    tabs = List.copyOf(tabs);
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    settings = List.copyOf(settings);
  }

  /** A node whose dialog has one page. */
  public Definition(
      String id,
      String name,
      String factory,
      List<Port> inputs,
      List<Port> outputs,
      List<Setting<?>> settings) {
    this(id, name, factory, inputs, outputs, settings, List.of());
  }

  public Definition withTabs(Tab... further) {
    return new Definition(id, name, factory, inputs, outputs, settings, List.of(further));
  }

  /** The title of the page that a setting is on: the first that claims it. */
  public String tabOf(Setting<?> setting) {
    return tabs.stream()
        .filter(tab -> setting.key().matches(tab.keys()))
        .map(Tab::title)
        .findFirst()
        .orElse(Tab.FIRST);
  }
}
