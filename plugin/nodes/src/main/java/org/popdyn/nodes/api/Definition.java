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
 */
public record Definition(
    String id,
    String name,
    String factory,
    List<Port> inputs,
    List<Port> outputs,
    List<Setting<?>> settings) {
  public Definition {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    settings = List.copyOf(settings);
  }
}
