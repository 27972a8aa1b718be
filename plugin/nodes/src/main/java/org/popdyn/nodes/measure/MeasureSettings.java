package org.popdyn.nodes.measure;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Member;
import org.popdyn.nodes.api.Threads;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.cells.PlainRates;
import org.popdyn.nodes.demography.Evaluation;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateValues;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.setting.WholeNumber;
import org.popdyn.nodes.stability.Subject;
import org.popdyn.nodes.time.Moment;

/** The settings that say which quantity of which model is meant. */
public final class MeasureSettings {
  static final Setting<String> QUANTITY =
      Setting.of("quantity", "Quantity", Topic.CHOICE, "lambda");
  static final Setting<String> VARIABLE =
      Setting.of("variable", "Variable", new Text("total; or a state, output or expression"))
          .when(settings -> topic(settings) != Topic.LEADING_ROOT)
          .offering(Picks.VARIABLE);

  /** It has the key of {@link Subject#TIME} and {@link Evaluation#TIME}, which so read it too. */
  static final Setting<Optional<Moment>> TIME =
      Setting.of("time", "Time", new OptionalMoment("to run to, or to freeze the rates at"));

  static final Setting<Optional<Moment>> SINCE =
      Setting.of("since", "Beginning of the span", new OptionalMoment("the model's start"))
          .when(settings -> topic(settings).isExtreme());
  static final Setting<Integer> EQUILIBRIUM =
      Setting.of("equilibrium", "Number of the equilibrium", new WholeNumber(0, 100_000), 0)
          .when(settings -> topic(settings).isOfEquilibrium());
  static final Setting<StateValues.Start> AT =
      Evaluation.AT.when(settings -> topic(settings).isGrowth());
  static final Setting<OptionalDouble> TOLERANCE =
      Setting.of(
              "tolerance",
              "Tolerance",
              new OptionalDecimal(new Decimal(1e-13, 1e-3), "chosen for the task"))
          .when(settings -> topic(settings).needsRun())
          .asAdvanced();

  /** Those that a dialog shows before a node's own. */
  public static final List<Setting<?>> FIRST =
      List.of(QUANTITY, VARIABLE, TIME, SINCE, EQUILIBRIUM);

  /** Those that it shows after them. */
  public static final List<Setting<?>> LAST =
      List.of(
          Overrides.SET.asAdvanced(),
          Overrides.INITIAL.asAdvanced(),
          Subject.MATRIX,
          AT,
          TOLERANCE,
          Threads.SETTING);

  private MeasureSettings() {}

  public static Topic topic(Settings settings) {
    return Topic.of(settings.get(QUANTITY));
  }

  /** Checks the settings, as far as the model is known. */
  public static void check(Settings settings, ModelSpec model) {
    Subject.checkMember(settings, model);
    if (!CellParameters.mayBeNumeric(model)
        && !namesRates(settings.get(Overrides.SET).keySet(), model)) {
      Overrides.check(settings, model);
    }
    Topic topic = topic(settings);
    OptionalDouble time = time(TIME, settings, model.clock());
    OptionalDouble since = time(SINCE, settings, model.clock());
    if (topic.needsRun() && time.isEmpty()) {
      throw new BadSettingException(
          TIME,
          topic.isExtreme()
              ? "Give the time or date at which the span ends."
              : "Give the time or date at which to read the variable.");
    }
    if (since.isPresent() && since.getAsDouble() > time.orElseThrow()) {
      throw new BadSettingException(SINCE, "The span must begin before it ends.");
    }
    if (topic.isGrowth()) {
      checkGrowth(settings, model);
    } else if (topic.needsVariable()) {
      Variable.check(settings, model);
    }
  }

  /** Refuses a name in a setting that is known to be no parameter. */
  public static void checkParameters(
      Setting<?> setting, Collection<String> names, ModelSpec model) {
    if (model.names() != null && !namesRates(names, model)) {
      BadSettingException.check(
          setting, () -> Member.requireParameters(names, model.parameters().keySet(), List.of()));
    }
  }

  /** Whether any of the names may be that of a rate which is yet to become a parameter. */
  public static boolean namesRates(Collection<String> names, ModelSpec model) {
    return names.stream().anyMatch(name -> PlainRates.mayName(model, name));
  }

  private static void checkGrowth(Settings settings, ModelSpec model) {
    ModelKind kind = model.kind();
    if (topic(settings) == Topic.R0 && kind != ModelKind.MATRIX && kind != ModelKind.AGE) {
      throw new BadSettingException(
          QUANTITY,
          "The model is "
              + kind.phrase()
              + ", whose text does not tell births from survival, so it has no R0. Choose lambda, which is 1 where R0 is.");
    }
    if (kind != ModelKind.MATRIX && !settings.get(AT).isEmpty()) {
      throw new BadSettingException(AT, "This is only for models with stages. Leave it empty.");
    }
    if (kind != ModelKind.AGE && !settings.get(VARIABLE).isBlank()) {
      throw new BadSettingException(
          VARIABLE,
          "Growth is that of the whole model. Leave this empty, or choose a quantity of a variable, such as its value at a time.");
    }
  }

  static OptionalDouble time(
      Setting<Optional<Moment>> setting, Settings settings, @Nullable Clock clock) {
    return BadSettingException.blame(
        setting, () -> settings.get(setting).stream().mapToDouble(at -> at.on(clock)).findFirst());
  }
}
