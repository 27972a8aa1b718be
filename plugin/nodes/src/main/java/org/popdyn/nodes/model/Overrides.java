package org.popdyn.nodes.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateValues;

/** The settings with which any node that takes a model can change its parameters and its start. */
public final class Overrides {
  public static final Setting<StateValues.Start> INITIAL =
      Setting.of("initial", "Starting values", new StateValues());
  public static final Setting<Map<String, Double>> SET =
      Setting.of("set", "Parameters", ParameterValues.ofInputModel());

  private Overrides() {}

  /** Checks the names, as far as the model is known. */
  public static void check(Settings settings, ModelSpec model) {
    List<String> states = model.states();
    AgeStarts.check(settings, model);
    BadSettingException.check(
        SET,
        () ->
            Member.requireParameters(
                settings.get(SET).keySet(),
                model.parameters().keySet(),
                states == null ? List.of() : states));
    if (states != null) {
      BadSettingException.blame(
          INITIAL, () -> start(settings, states, states.size() - model.tallies().size()));
    }
  }

  /** What is known of the model once the parameters are set. */
  public static ModelSpec foretell(Settings settings, ModelSpec model) {
    return settings.get(SET).isEmpty() ? model : withOnlyTyped(settings, model);
  }

  /** Any parameter that is not typed may be defined by one that is set, and so is unknown. */
  static ModelSpec withOnlyTyped(Settings settings, ModelSpec model) {
    Map<String, Double> typed = settings.get(SET);
    Map<String, Double> values = new LinkedHashMap<>(model.parameters());
    values.replaceAll((name, old) -> typed.getOrDefault(name, Double.NaN));
    return model.withParameters(values);
  }

  public static Model apply(Settings settings, Model model) {
    if (model.kind() == ModelKind.AGE) {
      AgeStarts.check(settings, ModelSpec.of(model));
    }
    Model set = setParameters(settings, model);
    return BadSettingException.blame(
        INITIAL,
        () ->
            set.map(
                member ->
                    member.problem() == null ? member.withStart(start(settings, member)) : member));
  }

  /** The same, but a member of a batch that cannot take them keeps its place, with that problem. */
  public static Model applyToEach(Settings settings, Model model) {
    try {
      return apply(settings, model);
    } catch (BadSettingException fault) {
      Model each = model.map(member -> alone(settings, model, member));
      if (model.role() != Role.BATCH || each.typical().problem() != null) {
        throw fault;
      }
      return each;
    }
  }

  private static Member alone(Settings settings, Model model, Member member) {
    try {
      return apply(settings, model.only(member)).typical();
    } catch (BadSettingException fault) {
      return MatrixMember.unusable(member.name(), member.states(), fault.problem());
    }
  }

  /** The model with the parameters alone set. */
  public static Model setParameters(Settings settings, Model model) {
    Map<String, Double> values = settings.get(SET);
    return BadSettingException.blame(SET, () -> model.map(member -> member.withParameters(values)));
  }

  /** The typed starting values, by name. */
  static Map<String, Double> start(Settings settings, Member member) {
    return start(settings, member.states(), member.stages().size());
  }

  /** A list may leave out the tallies, which come last. */
  private static Map<String, Double> start(Settings settings, List<String> states, int stages) {
    StateValues.Start start = settings.get(INITIAL);
    boolean all = start.inOrder().isEmpty() || start.inOrder().size() == states.size();
    return start.of(all ? states : states.subList(0, stages));
  }

  /** The same, with a warning if a starting value takes the place of a consistent one. */
  public static Model apply(Settings settings, Model model, Monitor monitor) {
    Model changed = apply(settings, model);
    Member first = model.typical();
    warnOfLostConsistency(first, start(settings, first).keySet(), monitor);
    return changed;
  }

  /** Warns if these starting values replace ones that follow from the history. */
  public static void warnOfLostConsistency(Member member, Set<String> given, Monitor monitor) {
    if (given.isEmpty() || !(member instanceof EquationMember text)) {
      return;
    }
    List<String> replaced =
        text.equations().states().stream()
            .filter(state -> given.contains(state.name()) && state.initSpan() != null)
            .filter(
                state ->
                    Term.inOrder(List.of(state.initial())).stream()
                        .anyMatch(part -> part.op() == Op.INTEGRAL))
            .map(Equations.State::name)
            .toList();
    if (!replaced.isEmpty()) {
      monitor.warn(
          "The model works out the start of "
              + Names.list(replaced)
              + " from its history, and the given starting value replaces that. In an age class with an end, the difference never ages out, and a deficit can make the class negative. To keep the start consistent, change the history or the breeding classes instead.");
    }
  }
}
