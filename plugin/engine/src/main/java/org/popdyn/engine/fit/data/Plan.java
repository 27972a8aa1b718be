package org.popdyn.engine.fit.data;

import java.util.List;

/**
 * What to fit, and how.
 *
 * @param variables the observed states and outputs
 * @param oneStep whether each observation is predicted from the one before, not from the start
 * @param fromData whether each group starts at its first observation, with those values
 * @param tolerance that of the solver, for a model that has one
 */
public record Plan(
    List<String> variables,
    List<Group> groups,
    List<Unknown> unknowns,
    Errors errors,
    boolean oneStep,
    boolean fromData,
    double tolerance) {
  public Plan {
    variables = List.copyOf(variables);
    groups = List.copyOf(groups);
    unknowns = List.copyOf(unknowns);
  }

  /** The same plan for other observations. */
  public Plan with(List<Group> others) {
    return new Plan(variables, others, unknowns, errors, oneStep, fromData, tolerance);
  }

  public List<String> unknownNames() {
    return unknowns.stream().map(Unknown::name).toList();
  }
}
