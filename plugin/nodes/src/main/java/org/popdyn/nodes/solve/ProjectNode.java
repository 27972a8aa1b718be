package org.popdyn.nodes.solve;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.MemberName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;

/** Matrix Projection: a matrix model or a map, step by step. */
public final class ProjectNode implements Node {
  private static final Setting<Integer> STEPS =
      Setting.of("steps", "Steps", new WholeNumber(0, Integer.MAX_VALUE), 50);
  private static final Setting<String> MATRIX =
      Setting.of("matrix", "Matrix", new MemberName("the only one, or all seasons"));

  private static final Definition DEFINITION =
      new Definition(
          "project",
          "Matrix Projection",
          "ProjectNodeFactory",
          List.of(Port.MODEL),
          List.of(TrajectoryTable.PORT),
          List.of(STEPS, MATRIX, Overrides.INITIAL, Overrides.SET));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      return Specs.NONE;
    }
    check(settings, model);
    return TrajectoryTable.foretell(model);
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Model all = execution.model(Port.MODEL);
    check(settings, ModelSpec.of(all));
    String name = settings.get(MATRIX);
    Model chosen =
        name.isEmpty()
            ? all
            : new Model(Role.BATCH, List.of(all.member(name)), all.series(), all.clock());
    check(settings, ModelSpec.of(chosen));
    if (all.role() == Role.SEASONS && chosen.members().size() < all.members().size()) {
      execution.warn(
          "Only the season "
              + Names.quote(name)
              + " is repeated. To run through all seasons in each step, choose no matrix.");
    }
    Model model = Overrides.apply(settings, chosen);
    if (model.members().get(0) instanceof EquationMember text) {
      double start = Start.timeOf(text.equations());
      IdleSeries.warn(model, start, start + settings.get(STEPS), execution);
    }
    Projection.run(model, settings.get(STEPS), TrajectoryTable.open(model, execution), execution);
  }

  private static void check(Settings settings, ModelSpec model) {
    if (model.kind() == ModelKind.DIFFERENTIAL) {
      throw new BadInputException(
          "The model is made of differential equations, so it does not move in steps. Use ODE/DDE Simulation (simulate).");
    }
    String name = settings.get(MATRIX);
    List<String> members = model.members();
    if (members != null && !name.isEmpty() && !members.contains(name)) {
      throw new BadSettingException(
          MATRIX, "There is no matrix " + Names.quote(name) + "." + Names.suggest(name, members));
    }
    if (members != null && name.isEmpty() && members.size() > 1 && model.role() != Role.SEASONS) {
      throw new BadSettingException(
          MATRIX,
          "The model holds "
              + members.size()
              + " matrices. Choose one of "
              + Names.list(members)
              + ". If they are the seasons of one step, say so in Matrix Model.");
    }
    Overrides.check(settings, model);
    Limits.checkOutputCells(
        settings.get(STEPS) + 1.0, TrajectoryTable.width(model), "Project fewer steps.");
  }
}
