package org.popdyn.forms.field;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.AxisRange;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.MemberName;
import org.popdyn.nodes.setting.ModelNames;
import org.popdyn.nodes.setting.ParameterName;
import org.popdyn.nodes.setting.SettingType;
import org.popdyn.nodes.setting.StateName;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.TableSpec;

/**
 * The names that a field offers.
 *
 * @param lack the start of a sentence about a name that is not among them
 * @param notes what stands beside some of them, such as a parameter's value
 */
public record Offer(List<String> names, String lack, Map<String, String> notes) {
  public Offer(List<String> names, String lack) {
    this(names, lack, Map.of());
  }

  /** Names of a model, with the values of those that are its parameters. */
  private static Offer valued(List<String> names, String lack, ModelSpec model) {
    Map<String, String> notes = new HashMap<>();
    model.parameters().forEach((name, value) -> notes.put(name, Known.note(value)));
    return new Offer(names, lack, notes);
  }

  /** The names that a setting can take, or null if they are not known. */
  public static @Nullable Offer of(SettingType<?> type, Specs inputs) {
    if (type instanceof ColumnName column) {
      return columns(inputs.table(column.port()), column.numeric());
    }
    if (type instanceof ColumnNames columns) {
      return columns(inputs.table(columns.port()), columns.numeric());
    }
    ModelSpec model = inputs.anyModel();
    if (type instanceof ModelNames names && model != null) {
      List<String> offered = names.offered().apply(model);
      return offered == null ? null : valued(offered, "The model has no " + names.what(), model);
    }
    if (type instanceof AxisRange axis && model != null) {
      List<String> offered = axis.offered().apply(model);
      return offered == null ? null : valued(offered, "The model has no parameter", model);
    }
    if (type instanceof ParameterName && model != null && !CellParameters.mayBeNumeric(model)) {
      return valued(List.copyOf(model.parameters().keySet()), "The model has no parameter", model);
    }
    List<String> states =
        type instanceof StateName && model != null ? RunningTotals.populations(model) : null;
    if (states != null) {
      return new Offer(states, "The model has no state");
    }
    List<String> members = type instanceof MemberName && model != null ? model.members() : null;
    return members == null ? null : new Offer(members, "The model has no matrix");
  }

  static @Nullable Offer columns(@Nullable TableSpec table, boolean numeric) {
    if (table == null) {
      return null;
    }
    return new Offer(
        table.columns().stream().filter(c -> c.isNumber() || !numeric).map(Column::name).toList(),
        numeric ? "The table has no numeric column" : "The table has no column");
  }

  /** A sentence about the chosen names that are not on offer, or nothing. */
  public String warning(Collection<String> chosen) {
    Set<String> offered = new HashSet<>(names);
    List<String> gone = chosen.stream().filter(name -> !offered.contains(name)).toList();
    return gone.isEmpty() ? "" : lack + " " + Names.list(gone) + ".";
  }
}
