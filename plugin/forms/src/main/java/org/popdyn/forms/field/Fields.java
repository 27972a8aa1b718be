package org.popdyn.forms.field;

import java.util.List;
import org.popdyn.engine.ModelKind;
import org.popdyn.nodes.model.StartTable;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.AxisRange;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.ModelText;
import org.popdyn.nodes.setting.NamesType;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.SettingType;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateValues;

/** Chooses the field for each type of setting: a list to pick from wherever the names are known. */
public final class Fields {
  private Fields() {}

  /**
   * A field that shows a setting's value.
   *
   * @param edited runs after every change that the user makes
   */
  public static Field of(Setting<?> setting, Settings settings, Specs inputs, Runnable edited) {
    SettingType<?> type = setting.type();
    String text = settings.text(setting);
    if (type instanceof Flag flag) {
      return new FlagField(setting.label(), flag.parse(text), edited);
    }
    if (type instanceof Choice choice) {
      return new ChoiceField(choice, text, edited);
    }
    if (type instanceof ModelText modelText) {
      return new ModelTextField(modelText, text, edited);
    }
    ModelSpec model = inputs.anyModel();
    if (type instanceof ParameterValues values) {
      return model != null
              && model.parameters().isEmpty()
              && text.isEmpty()
              && values.known().apply(settings, inputs).isEmpty()
          ? new EmptyField("The model has none.")
          : new ParametersField(values, text, inputs, edited);
    }
    if (type instanceof ColumnMatches matches) {
      return matches(matches, text, inputs, edited);
    }
    Offer offer = Offer.of(type, inputs);
    if (offer != null && type instanceof AxisRange axis) {
      return new AxisField(offer, axis.parse(text), edited);
    }
    if (offer != null) {
      return type instanceof NamesType names
          ? new ColumnsField(offer, names.parse(text), type.hint(), edited)
          : new NameField(offer, text, type.hint(), edited);
    }
    return type instanceof StateValues values && model != null
        ? states(values, text, model, advice(values, model, inputs), edited)
        : new TypedField(type, text, edited);
  }

  /** Running totals, such as the number harvested, matter only at the start of a run. */
  private static Field states(
      StateValues type, String text, ModelSpec model, String advice, Runnable edited) {
    List<String> states =
        type.purpose().isEmpty() ? model.states() : RunningTotals.populations(model);
    if (states != null && states.isEmpty() && text.isEmpty()) {
      return new EmptyField("A population with continuous age starts as its init line says.");
    }
    return states != null && StatesField.fits(type.parse(text), states)
        ? new StatesField(type.parse(text), advice, model.kind(), states, edited)
        : new TypedField(type, text, edited);
  }

  private static String advice(StateValues type, ModelSpec model, Specs inputs) {
    if (!type.purpose().isEmpty()) {
      return type.purpose();
    }
    if (inputs.table(StartTable.PORT) != null) {
      return "The connected table gives the start. A value here overrides it.";
    }
    return model.kind() == ModelKind.MATRIX
        ? "An empty cell keeps the model's own value, or else counts as 0. If no stage has a value at all, each starts at 1."
        : "An empty cell keeps the model's own value.";
  }

  private static Field matches(ColumnMatches type, String text, Specs inputs, Runnable edited) {
    Offer columns = Offer.columns(inputs.table(type.port()), false);
    List<String> names = type.names().apply(inputs);
    return columns != null && names != null && MatchesField.fits(type.parse(text), names)
        ? new MatchesField(type, names, columns, text, edited)
        : new TypedField(type, text, edited);
  }
}
