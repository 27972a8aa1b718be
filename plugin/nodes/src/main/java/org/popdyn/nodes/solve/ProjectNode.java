package org.popdyn.nodes.solve;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.model.StartTable;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Matrix Projection: a matrix model or a map, step by step. */
public final class ProjectNode implements Node {
  private static final Definition DEFINITION =
      new Definition(
          "project",
          "Matrix Projection",
          "ProjectNodeFactory",
          List.of(Port.MODEL, StartTable.PORT),
          List.of(TrajectoryTable.PORT),
          Stream.<Setting<?>>concat(
                  Stream.of(
                      ProjectSettings.STEPS,
                      ProjectSettings.SEVERAL,
                      ProjectSettings.MATRIX,
                      ProjectSettings.ORDER,
                      ProjectSettings.EACH_SEASON,
                      Overrides.INITIAL,
                      ProjectionStart.STABLE,
                      Overrides.SET),
                  StartTable.SETTINGS.stream())
              .toList());

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    StartTable.check(settings, inputs.table(StartTable.PORT));
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      return Specs.NONE;
    }
    ProjectSettings.check(settings, model);
    ProjectionStart.check(settings, model.kind(), inputs.table(StartTable.PORT) != null);
    List<String> states = model.states();
    List<String> members = model.members();
    boolean apart = isApart(settings, model.role());
    if (states == null || (apart && members == null)) {
      return Specs.NONE;
    }
    ProjectionTable table =
        new ProjectionTable(
            states,
            model.outputs(),
            model.clock(),
            apart && members != null && members.size() > 1,
            ProjectSettings.isSequence(settings),
            settings.get(ProjectSettings.EACH_SEASON));
    return Specs.NONE.with(TrajectoryTable.PORT, table.spec());
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Model all = execution.model(Port.MODEL);
    ProjectSettings.check(settings, ModelSpec.of(all));
    ProjectionStart.check(settings, all.kind(), execution.has(StartTable.PORT));
    ProjectRun run = new ProjectRun(settings, execution, all);
    String name = settings.get(ProjectSettings.MATRIX);
    boolean several = all.members().size() > 1;
    if (ProjectSettings.isSequence(settings)) {
      run.sequence(all);
    } else if (several && isApart(settings, all.role())) {
      run.sideBySide(all);
    } else if (name.isEmpty()) {
      run.single(all);
    } else {
      if (several && all.role() == Role.SEASONS) {
        execution.warn(
            "Only the season "
                + Names.quote(name)
                + " is repeated. To run through all seasons in each step, choose no matrix.");
      }
      run.single(all.only(all.member(name)));
    }
  }

  /** Whether each member is projected by itself. */
  private static boolean isApart(Settings settings, Role role) {
    return role != Role.SEASONS
        && !ProjectSettings.isSequence(settings)
        && settings.get(ProjectSettings.MATRIX).isEmpty();
  }
}
