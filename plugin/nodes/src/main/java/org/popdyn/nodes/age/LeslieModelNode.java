package org.popdyn.nodes.age;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.age.leslie.LeslieConversion;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.demography.Pulse;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Age Model to Leslie Matrix: a model with continuous age as a matrix model. */
public final class LeslieModelNode implements Node {
  private static final String FROZEN = "frozen";

  private static final Setting<OptionalDouble> WIDTH =
      Setting.of(
          "width", "Class width", new OptionalDecimal(Decimal.POSITIVE, "to suit the model"));
  private static final Setting<String> RATES =
      Setting.of(
          "rates",
          "Rates",
          Choice.of(
              new Option("formulas", "Keep crowding, time and parameters"),
              new Option(FROZEN, "Freeze them, as a numeric matrix")),
          "formulas");
  private static final Setting<OptionalDouble> OPEN_AGE =
      Setting.of(
              "open-age",
              "Age of the open class",
              new OptionalDecimal(Decimal.POSITIVE, "where nothing is lost"))
          .asAdvanced();
  private static final FreezeSettings FREEZE =
      new FreezeSettings(
          FreezeSettings.PLAIN.sizes().when(LeslieModelNode::isFrozen),
          FreezeSettings.PLAIN.time().when(LeslieModelNode::isFrozen));

  private static final Definition DEFINITION =
      new Definition(
          "leslie-model",
          "Age Model to Leslie Matrix",
          "LeslieModelNodeFactory",
          List.of(Port.MODEL),
          List.of(Port.MODEL),
          List.of(WIDTH, RATES, Overrides.SET, OPEN_AGE, FREEZE.sizes(), FREEZE.time()));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  /** The classes depend on the rates, of which a spec knows nothing. */
  @Override
  public Specs configure(Settings settings, Specs inputs) {
    ModelSpec model = inputs.model(Port.MODEL);
    if (model != null) {
      check(settings, model);
    }
    return Specs.NONE;
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Point point = check(settings, ModelSpec.of(execution.model(Port.MODEL)));
    Model model = Overrides.setParameters(settings, execution.model(Port.MODEL));
    FrozenRates rates = FREEZE.rates(point, model.equations(), execution);
    rates.equations().warnings().forEach(execution::warn);
    LeslieConversion.Plan plan =
        new LeslieConversion.Plan(settings.get(WIDTH), settings.get(OPEN_AGE), isFrozen(settings));
    LeslieConversion.Result result =
        new LeslieConversion(model, rates, plan, execution::warn, new Pulse(execution)).convert();
    execution.setModel(Port.MODEL, withUncertainty(result.model(), model.uncertainty(), execution));
    execution.publish("class_width", result.width());
  }

  /** A fitted parameter that is built into the classes, or frozen, cannot vary any more. */
  private static Model withUncertainty(
      Model converted, @Nullable Uncertainty fitted, Monitor monitor) {
    Model model = converted.withUncertainty(fitted == null ? null : fitted.withShocks(List.of()));
    Uncertainty kept = model.uncertainty();
    List<String> lost = new ArrayList<>(fitted == null ? List.of() : fitted.parameters());
    lost.removeAll(kept == null ? List.of() : kept.parameters());
    if (!lost.isEmpty()) {
      monitor.warn(
          "The matrix has the estimate of "
              + Names.list(lost)
              + " built in, and so takes it for certain.");
    }
    if (fitted != null && !fitted.shocks().isEmpty()) {
      monitor.warn(
          "The matrix does not carry the scatter that the fit found from one observation to the next.");
    }
    return model;
  }

  private static Point check(Settings settings, ModelSpec model) {
    if (model.kind() != ModelKind.AGE) {
      throw new BadInputException(
          "The model is "
              + model.kind().phrase()
              + ", and only one with continuous age can be converted. To make a Leslie matrix from a life table, use Leslie/Usher Builder (life-table-model).");
    }
    List<String> members = model.members();
    if (members != null && members.size() > 1) {
      throw new BadInputException(
          "The input holds " + members.size() + " models, and the conversion takes one.");
    }
    Overrides.check(settings, model);
    return isFrozen(settings) ? FREEZE.point(settings, model) : Point.DEFAULT;
  }

  private static boolean isFrozen(Settings settings) {
    return settings.get(RATES).equals(FROZEN);
  }
}
