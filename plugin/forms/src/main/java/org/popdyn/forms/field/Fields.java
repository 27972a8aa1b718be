package org.popdyn.forms.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Span;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.forms.widget.PlainTable;
import org.popdyn.nodes.model.StartTable;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.AxisRange;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.MemberName;
import org.popdyn.nodes.setting.ModelNames;
import org.popdyn.nodes.setting.ModelText;
import org.popdyn.nodes.setting.NamesType;
import org.popdyn.nodes.setting.ParameterName;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.SettingType;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.StateName;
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
    return of(setting, () -> Known.of(settings, inputs), edited);
  }

  /** The same, with lists that follow what the dialog knows at the moment. */
  public static Field of(Setting<?> setting, Supplier<Known> known, Runnable edited) {
    Known now = known.get();
    Field listed = listed(setting, now, edited);
    if (listed != null) {
      return listed;
    }
    SettingType<?> type = setting.type();
    String text = now.settings().text(setting);
    Picks picks = setting.picks();
    if (picks != null) {
      return new PickField(type, picks, text, known, edited);
    }
    boolean named =
        type instanceof ModelNames
            || type instanceof ParameterName
            || type instanceof AxisRange
            || type instanceof StateName
            || type instanceof MemberName;
    return new TypedField(type, text, edited)
        .advising(
            named && now.inputs().anyModel() != null && now.model() == null
                ? "To pick from a list, execute the nodes before this one."
                : "");
  }

  /** The field that the type itself gives, or null if the value must be typed. */
  private static @Nullable Field listed(Setting<?> setting, Known known, Runnable edited) {
    Settings settings = known.settings();
    Specs inputs = known.inputs();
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
        ? states(values, text, model, known, edited)
        : null;
  }

  /** Running totals, such as the number harvested, matter only at the start of a run. */
  private static @Nullable Field states(
      StateValues type, String text, ModelSpec model, Known known, Runnable edited) {
    List<String> states =
        type.purpose().isEmpty() ? model.states() : RunningTotals.populations(model);
    if (states != null && states.isEmpty() && text.isEmpty()) {
      return new EmptyField("A population with continuous age starts as its init line says.");
    }
    return states != null && StatesField.fits(type.parse(text), states)
        ? new StatesField(
            type.parse(text),
            advice(type, model, known.inputs()),
            model.kind(),
            states,
            type.purpose().isEmpty() ? starts(known.model()) : Map.of(),
            edited)
        : null;
  }

  /** The starting values that a single model has, as it writes them. */
  private static Map<String, String> starts(@Nullable Model model) {
    Map<String, String> starts = new HashMap<>();
    Member member = model == null || model.members().size() > 1 ? null : model.typical();
    if (member instanceof MatrixMember matrix) {
      matrix.start().forEach((stage, value) -> starts.put(stage, PlainTable.cell(value)));
    } else if (member instanceof EquationMember text) {
      for (Equations.State state : text.equations().states()) {
        Span span = state.initSpan();
        if (span != null) {
          starts.put(state.name(), text.text().substring(span.start(), span.end()));
        }
      }
    }
    return starts;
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

  private static @Nullable Field matches(
      ColumnMatches type, String text, Specs inputs, Runnable edited) {
    Offer columns = Offer.columns(inputs.table(type.port()), false);
    List<String> names = type.names().apply(inputs);
    return columns != null && names != null && MatchesField.fits(type.parse(text), names)
        ? new MatchesField(type, names, columns, text, edited)
        : null;
  }
}
