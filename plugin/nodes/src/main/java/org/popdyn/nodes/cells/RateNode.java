package org.popdyn.nodes.cells;

import java.util.LinkedHashMap;
import java.util.Map;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Node;

/**
 * A node that takes the rates of a numeric matrix for parameters, as {@link CellParameters} names
 * them.
 */
public interface RateNode extends Node {
  /** Whether it takes the {@link PlainRates} of model text too. */
  default boolean takesPlainRates() {
    return false;
  }

  /** All that it takes for a model's parameters, with their values, for a dialog to offer. */
  default Map<String, Double> parameters(Model model) {
    Map<String, Double> all = new LinkedHashMap<>(model.typical().parameters());
    all.putAll(CellParameters.values(model));
    if (takesPlainRates()) {
      all.putAll(PlainRates.values(model));
    }
    return all;
  }
}
