package org.popdyn.engine.model;

import java.util.List;
import java.util.Map;
import org.popdyn.engine.ModelKind;

/** One named model in a Model port: a numeric matrix, or model text. */
public interface Member {
  String name();

  ModelKind kind();

  /** The stages or states, in the order of the result columns. */
  List<String> states();

  /** The parameters and their present values, in the order of declaration. */
  Map<String, Double> parameters();

  /** The further result columns. */
  List<String> outputs();

  /** This member with other values for some of its parameters. */
  Member withParameters(Map<String, Double> values);

  /** This member with other starting values for some of its states. */
  Member withStart(Map<String, Double> values);
}
