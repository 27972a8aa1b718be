package org.popdyn.nodes.manage;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.demography.Durations;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.trajectory.Censuses;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.api.MemberWarnings;
import org.popdyn.nodes.cells.MatrixText;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.time.Moment;

/** Adds actions to each member of a model. A matrix that cannot take them costs only itself. */
final class Management {
  private final Model model;
  private final List<Action> actions;
  private final boolean counted;

  Management(Model model, List<Action> actions, boolean counted) {
    this.model = model;
    this.actions = actions;
    this.counted = counted;
  }

  Model apply(Monitor monitor) {
    List<Member> members = model.members();
    if (members.size() == 1) {
      return model.map(only -> manage(text(only, monitor), monitor));
    }
    if (model.role() == Role.SEASONS) {
      return model.only(manage(text(model, LifeCycles.ALL_SEASONS, monitor), monitor));
    }
    MemberWarnings warnings = new MemberWarnings(model.memberNames(), monitor);
    Map<String, Member> managed = new HashMap<>();
    Map<String, String> problems = new LinkedHashMap<>();
    // A matrix with a problem gets the columns of its like, as environments must have the same.
    Map<List<String>, List<String>> widened = new HashMap<>();
    for (Member member : members) {
      Monitor own = warnings.next();
      own.progress(0);
      try {
        Member result = manage(text(member, own), own);
        managed.put(member.name(), result);
        widened.put(member.states(), result.states());
      } catch (BadInputException e) {
        if (model.kind() != ModelKind.MATRIX) {
          throw e;
        }
        problems.put(
            member.name(), requireNonNullElse(member.problem(), String.valueOf(e.getMessage())));
      }
    }
    warnings.finish(problems, "managed");
    return model.map(
        member ->
            managed.containsKey(member.name())
                ? managed.get(member.name())
                : MatrixMember.unusable(
                    member.name(),
                    widened.getOrDefault(member.states(), member.states()),
                    problems.getOrDefault(member.name(), "")));
  }

  private EquationMember text(Member member, Monitor monitor) {
    return member instanceof EquationMember text
        ? text
        : text(model.only(member), member.name(), monitor);
  }

  private static EquationMember text(Model matrices, String name, Monitor monitor) {
    EquationMember text = MatrixText.of(name, matrices.seasons(), matrices.clock());
    String doubt = LifeCycles.of(matrices).get(0).basis().splitProblem();
    if (doubt != null) {
      monitor.warn(
          doubt
              + " The managed model keeps the whole rate, so its counts and lambda are right, but its R0 and generation times cannot be trusted.");
    }
    return text;
  }

  private EquationMember manage(EquationMember member, Monitor monitor) {
    Equations equations = member.equations();
    Member.requireStates(
        actions.stream().map(Action::state).toList(),
        Stream.concat(member.populations().stream(), equations.stages().stream()).toList());
    actions.forEach(action -> check(action, equations));
    IdleActions.warn(actions, Start.timeOf(equations), model.clock(), monitor);
    if (equations.kind() == ModelKind.MATRIX) {
      warnOfDurations(member, monitor);
    } else if (equations.kind() != ModelKind.AGE) {
      Cohorts.warn(actions, equations, monitor);
    }
    return member.withLines(
        ActionWriter.write(ModelSpec.of(model.only(member)), actions, counted).text());
  }

  private void warnOfDurations(EquationMember member, Monitor monitor) {
    List<String> targets =
        actions.stream()
            .filter(action -> action.kind() != Action.Kind.RELEASE)
            .map(Action::state)
            .distinct()
            .toList();
    List<String> timed = Durations.among(targets, member.parameters());
    if (!timed.isEmpty()) {
      monitor.warn(
          "The share that moves on from "
              + Names.list(timed)
              + " follows from a duration and from survival without this action. So its effect is wrong, and for"
              + " young stages too small. For a share at every step, lower that stage's survival instead. Or let"
              + " the durations become single ages in Leslie/Usher Builder, and act on each age.");
    }
  }

  private void check(Action action, Equations equations) {
    List<String> seasons =
        equations.seasons().stream()
            .map(Equations.Season::name)
            .filter(name -> !name.isEmpty())
            .toList();
    if (!action.season().isEmpty() && !seasons.contains(action.season())) {
      throw new BadInputException(
          "The model has no season "
              + Names.quote(action.season())
              + "."
              + (seasons.isEmpty()
                  ? " It has no seasons at all, so leave that empty."
                  : Names.suggest(action.season(), seasons)));
    }
    int population = equations.ages().names().indexOf(action.state());
    if (population >= 0) {
      action
          .ages()
          .requireWithin(
              action.state(), new FrozenRates(equations, Point.DEFAULT).lastAge(population));
    }
    if (equations.kind().movesInSteps() && action.timing() == Action.Timing.CONTINUOUS) {
      requireCensus(action.from(), equations);
      requireCensus(action.until(), equations);
    }
  }

  private void requireCensus(@Nullable Moment moment, Equations equations) {
    if (moment != null && !Censuses.include(equations, moment.on(model.clock()))) {
      throw new BadInputException(
          "The model moves in whole steps from "
              + Moment.describe(Start.timeOf(equations), model.clock())
              + ", so a continuous action cannot begin or end at "
              + moment.text()
              + ". Give the time of a census.");
    }
  }
}
