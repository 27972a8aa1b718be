package org.popdyn.nodes.port;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;

/**
 * What is known of a model before the node that makes it has run.
 *
 * @param members the members' names, or null if they are cell values that have not been read yet
 * @param states the states or stages, or null if they are unknown or differ between members
 * @param parameters the parameters in order, each with its value, or NaN if that is not known yet
 * @param inputs the series that the text declares, or null if they are unknown
 * @param names every name that the model defines, sorted, or null if they are unknown
 * @param clock the calendar, or null if there is none
 * @param tallies the last of the states, which are no part of the population
 * @param populations those with continuous age, which are not among the states
 */
public record ModelSpec(
    ModelKind kind,
    Role role,
    @Nullable List<String> members,
    @Nullable List<String> states,
    Map<String, Double> parameters,
    List<String> outputs,
    @Nullable List<String> inputs,
    @Nullable List<String> names,
    @Nullable Clock clock,
    List<String> tallies,
    List<String> populations) {
  public ModelSpec {
    populations = List.copyOf(populations);
    tallies = List.copyOf(tallies);
    members = members == null ? null : List.copyOf(members);
    states = states == null ? null : List.copyOf(states);
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    outputs = List.copyOf(outputs);
    inputs = inputs == null ? null : List.copyOf(inputs);
    names = names == null ? null : names.stream().sorted().toList();
  }

  /** A model without continuous age. */
  public ModelSpec(
      ModelKind kind,
      Role role,
      @Nullable List<String> members,
      @Nullable List<String> states,
      Map<String, Double> parameters,
      List<String> outputs,
      @Nullable List<String> inputs,
      @Nullable List<String> names,
      @Nullable Clock clock,
      List<String> tallies) {
    this(
        kind, role, members, states, parameters, outputs, inputs, names, clock, tallies, List.of());
  }

  /** A model without tallies. */
  public ModelSpec(
      ModelKind kind,
      Role role,
      @Nullable List<String> members,
      @Nullable List<String> states,
      Map<String, Double> parameters,
      List<String> outputs,
      @Nullable List<String> inputs,
      @Nullable List<String> names,
      @Nullable Clock clock) {
    this(kind, role, members, states, parameters, outputs, inputs, names, clock, List.of());
  }

  /** A model without a calendar, whose inputs and other names are unknown. */
  public ModelSpec(
      ModelKind kind,
      Role role,
      @Nullable List<String> members,
      @Nullable List<String> states,
      Map<String, Double> parameters,
      List<String> outputs) {
    this(kind, role, members, states, parameters, outputs, null, null, null);
  }

  /** All that a finished model tells. */
  public static ModelSpec of(Model model) {
    Member first = model.typical();
    boolean shared = model.members().stream().allMatch(m -> m.states().equals(first.states()));
    return new ModelSpec(
        model.kind(),
        model.role(),
        model.memberNames(),
        shared ? first.states() : null,
        first.parameters(),
        first.outputs(),
        List.copyOf(model.inputs()),
        first instanceof EquationMember text ? List.copyOf(text.equations().names()) : null,
        model.clock(),
        first.states().subList(first.stages().size(), first.states().size()),
        first.populations());
  }

  /** False only if the model is known to have a single member. */
  public boolean mayHaveSeveral() {
    return members == null || members.size() > 1;
  }

  public ModelSpec withParameters(Map<String, Double> values) {
    return new ModelSpec(
        kind, role, members, states, values, outputs, inputs, names, clock, tallies, populations);
  }

  public ModelSpec withClock(Clock calendar) {
    return new ModelSpec(
        kind,
        role,
        members,
        states,
        parameters,
        outputs,
        inputs,
        names,
        calendar,
        tallies,
        populations);
  }
}
