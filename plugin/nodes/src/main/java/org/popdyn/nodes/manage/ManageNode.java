package org.popdyn.nodes.manage;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.cells.MatrixText;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/** Management Actions: quotas, proportional harvests and releases, added to a model's text. */
public final class ManageNode implements Node {
  private static final Setting<Boolean> TOTALS =
      Setting.of("totals", "Add up what is taken and released", new Flag(), true);

  private static final Definition DEFINITION =
      new Definition(
          "manage",
          "Management Actions",
          "ManageNodeFactory",
          List.of(Port.MODEL, ActionTable.PORT),
          List.of(Port.MODEL),
          Stream.<Setting<?>>concat(
                  ActionSettings.ALL.stream(),
                  Stream.of(TOTALS, ActionTable.DATE_ORDER, Overrides.SET.asAdvanced()))
              .toList());

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    TableSpec table = inputs.table(ActionTable.PORT);
    if (table != null) {
      requireOneSource(settings, true);
      ActionTable.check(table);
    }
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      return Specs.NONE;
    }
    Overrides.check(settings, model);
    List<String> states = RunningTotals.populations(model);
    if (!ActionSettings.isTyped(settings) || states == null) {
      return Specs.NONE;
    }
    Action action = ActionSettings.read(settings, states, model);
    ModelSpec changed = MatrixText.foretell(Overrides.foretell(settings, model));
    if (changed.names() == null) {
      return Specs.NONE;
    }
    return Specs.NONE.with(
        Port.MODEL, ActionWriter.write(changed, List.of(action), settings.get(TOTALS)).spec());
  }

  @Override
  public void run(Settings settings, Execution execution) {
    requireOneSource(settings, execution.has(ActionTable.PORT));
    Model model = Overrides.apply(settings, execution.model(Port.MODEL));
    model.typical().requireUsable();
    ModelSpec spec = ModelSpec.of(model);
    List<String> states =
        model.members().stream()
            .filter(member -> member.problem() == null)
            .map(member -> RunningTotals.populations(ModelSpec.of(model.only(member))))
            .flatMap(own -> requireNonNull(own).stream())
            .distinct()
            .toList();
    List<Action> actions =
        ActionSettings.isTyped(settings)
            ? List.of(ActionSettings.read(settings, states, spec))
            : ActionTable.read(settings, execution, states, spec);
    execution.setModel(
        Port.MODEL, new Management(model, actions, settings.get(TOTALS)).apply(execution));
  }

  private static void requireOneSource(Settings settings, boolean connected) {
    if (ActionSettings.isTyped(settings) == connected) {
      throw new BadSettingException(
          ActionSettings.ACTION,
          connected
              ? "There is a table of actions too. Choose the table, or leave it out; for both, use this node twice."
              : "Choose a quota, a harvest or a release, or give a table of actions.");
    }
  }
}
