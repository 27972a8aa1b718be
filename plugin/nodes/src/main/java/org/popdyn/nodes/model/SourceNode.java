package org.popdyn.nodes.model;

import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;

/** A node that makes a model from its settings alone, so that all is known of it before the run. */
interface SourceNode extends Node {
  Model model(Settings settings);

  @Override
  default Specs configure(Settings settings, Specs inputs) {
    return Specs.NONE.with(Port.MODEL, ModelSpec.of(model(settings)));
  }

  @Override
  default void run(Settings settings, Execution execution) {
    execution.setModel(Port.MODEL, model(settings));
  }
}
