package org.popdyn.engine.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;

/** One named model in a Model port: a numeric matrix, or model text. */
public sealed interface Member permits EquationMember, MatrixMember {
  String name();

  ModelKind kind();

  /** The stages or states, in the order of the result columns. */
  List<String> states();

  /** The states that are part of the population, which come before any tallies. */
  default List<String> stages() {
    return states();
  }

  /** The populations with continuous age, which are not among the states. */
  default List<String> populations() {
    return List.of();
  }

  /** Why the member cannot be used, in the user's words, or null if it can. */
  default @Nullable String problem() {
    return null;
  }

  /** Refuses a member that has a problem. */
  default void requireUsable() {
    if (problem() != null) {
      throw new BadInputException(
          "The matrix " + Names.quote(name()) + " cannot be used. " + problem());
    }
  }

  /** The parameters and their present values, in the order of declaration. */
  Map<String, Double> parameters();

  /** The further result columns. */
  List<String> outputs();

  /** This member with other values for some of its parameters. */
  Member withParameters(Map<String, Double> values);

  /** This member with other starting values for some of its states. */
  Member withStart(Map<String, Double> values);

  /** The end of a sentence that lists the states of two members, for when they should be alike. */
  static String contrast(Member one, Member other) {
    return "%s has %s and %s has %s."
        .formatted(
            Names.quote(one.name()),
            Names.list(one.states()),
            Names.quote(other.name()),
            Names.list(other.states()));
  }

  /** Refuses a name that is none of a model's parameters. */
  static void requireParameters(
      Collection<String> names, Collection<String> parameters, Collection<String> states) {
    for (String name : names) {
      if (!parameters.contains(name)) {
        String advice =
            states.contains(name)
                ? " It is a state: give it among the starting values."
                : parameters.isEmpty()
                    ? " It has no parameters at all."
                    : Names.suggest(name, parameters);
        throw new BadInputException(
            "The model has no parameter " + Names.quote(name) + "." + advice);
      }
    }
  }

  /** Refuses a name that is none of a model's states. */
  static void requireStates(Collection<String> names, Collection<String> states) {
    Collection<String> known = names.size() > 1 ? new HashSet<>(states) : states;
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadInputException(
            "The model has no stage or state "
                + Names.quote(name)
                + "."
                + Names.suggest(name, states));
      }
    }
  }
}
