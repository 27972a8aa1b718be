package org.popdyn.nodes.setting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.TableSpec;

/**
 * What an open dialog knows, from which it makes its lists. Whatever is unknown gives no entries.
 *
 * @param model the model at the input, if the dialog has been given it
 * @param made the model that the node's preview last made
 * @param cells the distinct values of a column of an input, as far as they are known
 */
public record Known(
    Settings settings,
    Specs inputs,
    @Nullable Model model,
    @Nullable Model made,
    BiFunction<Port, String, List<String>> cells) {
  /** What the specs alone tell. */
  public static Known of(Settings settings, Specs inputs) {
    return new Known(settings, inputs, null, null, (port, column) -> List.of());
  }

  /** Some names of the input model, all with one note. */
  public List<Pick> ofModel(Function<ModelSpec, @Nullable List<String>> names, String note) {
    ModelSpec spec = inputs.anyModel();
    return Pick.all(spec == null ? null : names.apply(spec), note);
  }

  /** The input model's parameters, each with its value. */
  public List<Pick> parameters() {
    return parameters(value -> "");
  }

  /** The same, each followed by a text that is made of its value, which may be NaN. */
  public List<Pick> parameters(Function<Double, String> tail) {
    ModelSpec spec = inputs.anyModel();
    List<Pick> picks = new ArrayList<>();
    if (spec != null) {
      spec.parameters()
          .forEach((name, value) -> picks.add(new Pick(name, note(value), tail.apply(value))));
    }
    return picks;
  }

  /** What stands beside a parameter that has this value. */
  public static String note(double value) {
    return Double.isNaN(value) ? "parameter" : "= " + Numbers.brief(value);
  }

  /** The columns of the input model's results. */
  public List<Pick> statesAndOutputs() {
    return Picks.join(ofModel(ModelSpec::states, "state"), ofModel(ModelSpec::outputs, "output"));
  }

  /** The stages of the models that the node makes. */
  public List<Pick> madeStages() {
    return made == null
        ? List.of()
        : Pick.all(
            made.members().stream().flatMap(each -> each.stages().stream()).distinct().toList());
  }

  /** The seasons of the input model, be they its matrices or parts of its text. */
  public List<Pick> seasons() {
    if (model != null && model.typical() instanceof EquationMember text) {
      return Pick.all(
          text.equations().seasons().stream()
              .map(Equations.Season::name)
              .filter(name -> !name.isEmpty())
              .toList());
    }
    return ofModel(spec -> spec.role() == Role.SEASONS ? spec.members() : null, "");
  }

  public List<Pick> numericColumns(Port port) {
    TableSpec table = inputs.table(port);
    return table == null
        ? List.of()
        : Pick.all(table.columns().stream().filter(Column::isNumber).map(Column::name).toList());
  }

  /** The values in the column that a setting names, or else in the one with a usual name. */
  public List<Pick> values(Setting<String> column, String... usualNames) {
    if (!(column.type() instanceof ColumnName type)) {
      throw new IllegalArgumentException(column.key() + " names no column");
    }
    String chosen = settings.get(column);
    return chosen.isEmpty()
        ? values(type.port(), usualNames)
        : Pick.all(cells.apply(type.port(), chosen));
  }

  /** The values in the column with a usual name. */
  public List<Pick> values(Port port, String... usualNames) {
    TableSpec table = inputs.table(port);
    int column = table == null ? -1 : table.guess(usualNames);
    return table == null || column < 0
        ? List.of()
        : Pick.all(cells.apply(port, table.column(column).name()));
  }
}
