package org.popdyn.nodes.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.biology.Regions;
import org.popdyn.nodes.port.ModelSpec;

/** Keeps the time from which a nesting model reads its floods in step with their table. */
final class FloodRecord {
  /** Before any time that a model reads. */
  private static final double ALWAYS = -1e100;

  private FloodRecord() {}

  /** The model with an input, all of which is read if it replaces a record of floods. */
  static Model attach(Model model, Series input, Set<String> given) {
    Model attached = model.withSeries(input);
    if (!input.name().equals(Regions.INPUT)
        || given.contains(Regions.FIRST_RECORD)
        || !ModelSpec.of(model).parameters().containsKey(Regions.FIRST_RECORD)) {
      return attached;
    }
    // A table that begins after the start is to be refused by the run, not taken for a dry spell.
    double start = Start.timeOf(((EquationMember) model.typical()).equations());
    double first =
        input.before() == Series.Extension.NONE ? Math.min(start, input.times().get(0)) : ALWAYS;
    return attached.map(member -> member.withParameters(Map.of(Regions.FIRST_RECORD, first)));
  }

  /** What is known of a model that is about to get inputs. */
  static ModelSpec foretell(ModelSpec model) {
    Map<String, Double> values = new LinkedHashMap<>(model.parameters());
    values.replace(Regions.FIRST_RECORD, Double.NaN);
    return model.withParameters(values);
  }
}
