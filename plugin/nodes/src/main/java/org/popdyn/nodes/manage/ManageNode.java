package org.popdyn.nodes.manage;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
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
    ActionWriter writer = writer(model);
    Overrides.check(settings, model);
    List<String> states = RunningTotals.populations(model);
    if (!ActionSettings.isTyped(settings) || states == null) {
      return Specs.NONE;
    }
    Action action = ActionSettings.read(settings, states, model.clock());
    if (model.names() == null) {
      return Specs.NONE;
    }
    ModelSpec changed = Overrides.foretell(settings, model);
    return Specs.NONE.with(
        Port.MODEL, writer.write(changed, List.of(action), settings.get(TOTALS)).spec());
  }

  @Override
  public void run(Settings settings, Execution execution) {
    ActionWriter writer = writer(ModelSpec.of(execution.model(Port.MODEL)));
    requireOneSource(settings, execution.has(ActionTable.PORT));
    Model model = Overrides.apply(settings, execution.model(Port.MODEL));
    EquationMember member = (EquationMember) model.members().get(0);
    ModelSpec spec = ModelSpec.of(model);
    List<String> states = requireNonNull(RunningTotals.populations(spec));
    List<Action> actions =
        ActionSettings.isTyped(settings)
            ? List.of(ActionSettings.read(settings, states, model.clock()))
            : ActionTable.read(settings, execution, states, model.clock());
    IdleActions.warn(actions, Start.timeOf(member.equations()), model.clock(), execution);
    Cohorts.warn(actions, member.equations(), execution);
    String lines = writer.write(spec, actions, settings.get(TOTALS)).text();
    execution.setModel(Port.MODEL, model.map(only -> member.withLines(lines)));
  }

  private static ActionWriter writer(ModelSpec model) {
    ActionWriter writer = ActionWriter.of(model.kind());
    List<String> members = model.members();
    if (members != null && members.size() > 1) {
      throw new BadInputException(
          "The input holds " + members.size() + " models, and actions are added to one.");
    }
    return writer;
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
