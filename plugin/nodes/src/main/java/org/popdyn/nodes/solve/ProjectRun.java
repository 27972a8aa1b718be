package org.popdyn.nodes.solve;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.api.MemberWarnings;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.RowSink;

/** One run of Matrix Projection: of one model, of several side by side, or of a sequence. */
final class ProjectRun {
  private final Settings settings;
  private final Execution execution;
  private final ProjectionStart start;
  private final boolean eachSeason;

  ProjectRun(Settings settings, Execution execution, Model all) {
    this.settings = settings;
    this.execution = execution;
    start = new ProjectionStart(settings, execution, all);
    eachSeason = settings.get(ProjectSettings.EACH_SEASON);
  }

  /** Projects a model of one member, or of seasons. */
  void single(Model model) {
    Member first = model.members().get(0);
    int steps = settings.get(ProjectSettings.STEPS);
    int seasons = model.members().size() > 1 ? model.members().size() : seasons(first);
    ProjectionTable table = table(List.of(first), model, false);
    Model started = start.apply(model, execution);
    RowSink rows = open(table, 1, steps, seasons);
    project(started, new Projection.Plan(steps, List.of(), eachSeason), table, rows, execution);
  }

  void sideBySide(Model model) {
    List<Member> members = model.members();
    Projection.Plan plan =
        new Projection.Plan(settings.get(ProjectSettings.STEPS), List.of(), eachSeason);
    ProjectionTable table = table(members, model, true);
    RowSink rows = open(table, members.size(), plan.steps(), mostSeasons(members));
    MemberWarnings warnings = new MemberWarnings(model.memberNames(), execution);
    Map<String, String> problems = new LinkedHashMap<>();
    for (Member member : members) {
      Monitor own = warnings.next();
      try {
        project(start.apply(model.only(member), own), plan, table, rows, own);
      } catch (BadInputException | RunFailedException e) {
        String problem = requireNonNullElse(member.problem(), String.valueOf(e.getMessage()));
        table.problem(member, problem, rows);
        if (e instanceof RunFailedException) {
          own.warn("The rows end early. " + problem);
        } else {
          problems.put(member.name(), problem);
        }
      }
    }
    warnings.finish(problems, "projected");
  }

  void sequence(Model model) {
    List<String> order = settings.get(ProjectSettings.ORDER);
    if (order.isEmpty()) {
      order = model.memberNames();
      YearOrder.check(order, execution);
    }
    List<Member> members = new ArrayList<>();
    for (String name : order) {
      Model alone = model.only(model.member(name));
      Model ready =
          members.isEmpty()
              ? start.apply(alone, execution)
              : Overrides.setParameters(settings, alone);
      members.add(ready.members().get(0));
    }
    int steps =
        settings.applies(ProjectSettings.STEPS)
            ? settings.get(ProjectSettings.STEPS)
            : order.size();
    ProjectionTable table = table(members.subList(0, 1), model, false);
    FewWarnings warnings = new FewWarnings(execution);
    project(
        new Model(Role.BATCH, members, model.series(), model.clock()),
        new Projection.Plan(steps, order, eachSeason),
        table,
        open(table, 1, steps, mostSeasons(members)),
        warnings);
    warnings.finish("To see them, project fewer matrices at a time.");
  }

  private static void project(
      Model model, Projection.Plan plan, ProjectionTable table, RowSink rows, Monitor monitor) {
    Member first = model.members().get(0);
    if (first instanceof EquationMember text) {
      double time = Start.timeOf(text.equations());
      IdleSeries.warn(model, time, time + plan.steps(), monitor);
    }
    Projection.run(model, plan, table.sink(first, rows), monitor);
  }

  private ProjectionTable table(List<Member> members, Model model, boolean sideBySide) {
    return new ProjectionTable(
        all(members, Member::states),
        all(
            members,
            member -> member.problem() == null ? member.outputs() : model.typical().outputs()),
        model.clock(),
        sideBySide,
        ProjectSettings.isSequence(settings),
        eachSeason);
  }

  private RowSink open(ProjectionTable table, int runs, int steps, int seasons) {
    if (eachSeason && seasons < 2) {
      execution.warn("A step of this model is not divided into seasons, so it gives one row.");
    }
    double rows = runs * (1 + (double) steps * (eachSeason ? seasons : 1));
    ProjectSettings.checkSize(rows, table.spec().size());
    return execution.openTable(TrajectoryTable.PORT, table.spec());
  }

  private static List<String> all(List<Member> members, Function<Member, List<String>> names) {
    return members.stream().map(names).flatMap(List::stream).distinct().toList();
  }

  private static int mostSeasons(List<Member> members) {
    return members.stream().mapToInt(ProjectRun::seasons).max().orElse(1);
  }

  private static int seasons(Member member) {
    return member instanceof EquationMember text
        ? Math.max(1, text.equations().seasons().size())
        : 1;
  }
}
