package org.popdyn.nodes.stability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.models.Totals;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.MemberName;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.time.Moment;

/** The model that an analysis of equilibria or cycles looks at, and the settings that choose it. */
public final class Subject {
  public static final Setting<String> MATRIX =
      Setting.of("matrix", "Matrix", new MemberName("the only one")).asAdvanced();
  public static final Setting<Optional<Moment>> TIME =
      Setting.of(
          "time",
          "Time to freeze the forcing at",
          new OptionalMoment("only for rates that change with time"));

  private Subject() {}

  /** Checks the shared settings, as far as the model is known. */
  public static void check(Settings settings, ModelSpec model) {
    checkMember(settings, model);
    Overrides.check(settings, model);
    time(settings, model.clock());
  }

  /** Checks that one member is chosen, if there are several that are not seasons. */
  public static void checkMember(Settings settings, ModelSpec model) {
    List<String> members = model.members();
    String chosen = settings.get(MATRIX);
    if (members != null && !chosen.isEmpty()) {
      BadSettingException.check(MATRIX, () -> Names.require("matrix", chosen, members));
    } else if (members != null && members.size() > 1 && model.role() != Role.SEASONS) {
      throw new BadSettingException(
          MATRIX,
          "The model has "
              + members.size()
              + " matrices, and this node takes one. Choose among "
              + Names.list(members)
              + ". Matrix Analysis (matrix-analysis) gives the growth rates of all.");
    }
  }

  /** The chosen member, or all seasons, as given. */
  public static Model chosen(Settings settings, Model given) {
    String name = settings.get(MATRIX);
    Model chosen =
        name.isEmpty()
            ? given
            : given.only(BadSettingException.blame(MATRIX, () -> given.member(name)));
    checkMember(settings, ModelSpec.of(chosen));
    return chosen;
  }

  /**
   * The chosen member, or all seasons, with the parameters and the start that the settings give.
   */
  public static Model model(Settings settings, Execution execution) {
    Model chosen = chosen(settings, execution.model(Port.MODEL));
    check(settings, ModelSpec.of(chosen));
    chosen.members().forEach(Member::requireUsable);
    Model model = Overrides.apply(settings, chosen);
    if (model.kind() == ModelKind.DIFFERENTIAL) {
      List<String> all = model.equations().stages();
      List<String> aside =
          all.stream()
              .skip(Totals.setAside(model.equations()).stageCount())
              .filter(state -> !RunningTotals.isNamedAsOne(state, all))
              .toList();
      if (!aside.isEmpty()) {
        execution.warn(
            "No rate depends on "
                + Names.list(aside)
                + ", which may keep changing while the rest has settled. The analysis is of the rest, and leaves those cells missing.");
      }
    }
    return model;
  }

  /** Warns of a state that only adds up, as it hides the equilibria at which it still grows. */
  public static void warnOfTotals(Model model, Balance balance, Monitor monitor) {
    if (model.kind() != ModelKind.DIFFERENTIAL && model.kind() != ModelKind.MAP) {
      return;
    }
    double[] ones = new double[balance.size()];
    Arrays.fill(ones, 1);
    double[][] slopes = balance.jacobian(ones, balance.parameters());
    for (int i = 0; i < ones.length; i++) {
      String advice = slopes[i][i] == 0 ? Totals.advice(model.equations(), i) : "";
      if (!advice.isEmpty()) {
        monitor.warn(
            "Wherever "
                + Names.quote(balance.unknowns().get(i))
                + " keeps changing there is no equilibrium, even if the rest has settled."
                + advice);
      }
    }
  }

  public static OptionalDouble time(Settings settings, Model model) {
    return time(settings, model.clock());
  }

  private static OptionalDouble time(Settings settings, @Nullable Clock clock) {
    return BadSettingException.blame(
        TIME, () -> settings.get(TIME).stream().mapToDouble(given -> given.on(clock)).findFirst());
  }

  /** The stages or states without the tallies, and then the outputs; null if they are unknown. */
  public static @Nullable List<String> columns(ModelSpec model) {
    List<String> states = model.states();
    return states == null
        ? null
        : Stream.concat(
                states.stream().limit(states.size() - model.tallies().size()),
                model.outputs().stream())
            .toList();
  }

  /**
   * Writes a cell for each value.
   *
   * @deprecated use {@link RowSink#numbers}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Its annotation is no dependency of ours.
  public static void numbers(RowSink rows, double... values) {
    rows.numbers(values);
  }

  /** A table with the model's columns between fixed ones. Refuses a name that both have. */
  public static TableSpec spec(List<Column> before, List<String> modelColumns, List<Column> after) {
    for (Column fixed : Stream.concat(before.stream(), after.stream()).toList()) {
      if (modelColumns.contains(fixed.name())) {
        throw new BadInputException(
            "The model has a state or output named "
                + Names.quote(fixed.name())
                + ", and the result has a column of its own by that name. Rename it in the model.");
      }
    }
    return new TableSpec(
        Stream.of(before, modelColumns.stream().map(Column::number).toList(), after)
            .flatMap(List::stream)
            .toList());
  }
}
