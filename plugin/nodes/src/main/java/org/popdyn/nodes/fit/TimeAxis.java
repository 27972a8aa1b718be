package org.popdyn.nodes.fit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.fit.data.Group;
import org.popdyn.engine.fit.data.Observation;
import org.popdyn.engine.fit.data.Plan;
import org.popdyn.engine.fit.track.Starts;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Rewriting;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.trajectory.Censuses;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/**
 * Puts the table's times on the model's clock, and back.
 *
 * @param origin the time that is the same on both
 * @param unit the table's time in one unit of the model's
 */
record TimeAxis(double origin, double unit) {
  /**
   * A first observation so late, and so many spans after an unstated start, is a year or a date.
   */
  private static final double LATE = 1_000;

  private static final double FAR = 5;

  static TimeAxis of(Settings settings, Equations equations, Plan read) {
    boolean byData =
        read.groups().stream().allMatch(group -> Starts.areFromData(equations, read, group));
    double first = read.groups().stream().mapToDouble(Group::firstTime).min().orElseThrow();
    return new TimeAxis(
        byData ? first : Start.timeOf(equations), settings.get(FitSettings.TIME_UNIT));
  }

  double toModel(double time) {
    return unit == 1 ? time : origin + (time - origin) / unit;
  }

  double toTable(double time) {
    return unit == 1 ? time : Numbers.significant(origin + (time - origin) * unit, 14);
  }

  /** The groups on the model's clock. Refuses times at which the model has no value. */
  List<Group> place(Settings settings, EquationMember model, Plan read, Monitor monitor) {
    Equations equations = model.equations();
    List<Group> placed = new ArrayList<>();
    for (Group group : read.groups()) {
      boolean byData = Starts.areFromData(equations, read, group);
      double start = byData ? toModel(group.firstTime()) : Start.timeOf(equations);
      if (!byData && !Rewriting.hasStartLine(model.text())) {
        requireOneClock(group);
      }
      double fittedFrom = group.firstTime() + settings.get(FitSettings.SKIP);
      List<Observation> observations = new ArrayList<>();
      for (Observation each : group.observations()) {
        observations.add(
            new Observation(
                each.variable(),
                timeOf(each, start, equations),
                each.value(),
                each.time() < fittedFrom ? 0 : each.weight(),
                each.place()));
      }
      placed.add(new Group(group.name(), group.known(), observations));
    }
    if (equations.kind().movesInSteps() && unit == 1 && equations.calendar() == null) {
      warnOfStride(placed, monitor);
    }
    return placed;
  }

  private void requireOneClock(Group group) {
    if (group.firstTime() > Math.max(LATE, FAR * (group.lastTime() - group.firstTime()))) {
      throw new BadSettingException(
          FitSettings.START,
          "The observations begin at "
              + Numbers.brief(group.firstTime())
              + ", but the model starts at time 0. Choose to start at the first observation (data), or give the model a line such as: start "
              + Numbers.brief(group.firstTime()));
    }
  }

  private double timeOf(Observation observation, double start, Equations equations) {
    double time = toModel(observation.time());
    boolean inSteps = equations.kind().movesInSteps();
    double blur =
        inSteps ? Math.max(1e-6, Censuses.blur(start, equations.calendar())) : 4 * Math.ulp(start);
    String subject =
        "In the data, " + observation.place() + ": The time " + Numbers.brief(observation.time());
    if (time < start - blur) {
      throw new BadInputException(
          subject
              + " is before the model's start, at "
              + Numbers.brief(start)
              + ". Choose to start at the first observation, in "
              + FitSettings.named(FitSettings.START)
              + ", or leave the earlier ones out with "
              + FitSettings.named(FitSettings.FROM)
              + ".");
    }
    double census = start + Math.rint(time - start);
    if (inSteps && Math.abs(time - census) > blur) {
      throw new BadInputException(
          subject
              + " lies between two steps of the model, which moves in whole steps from "
              + Numbers.brief(toTable(start))
              + ". Round the times to its censuses, or give the length of a step in "
              + FitSettings.named(FitSettings.TIME_UNIT)
              + ".");
    }
    return inSteps ? census : Math.max(time, start);
  }

  /** Counts in every second week may be meant for a model whose step is two weeks. */
  private static void warnOfStride(List<Group> groups, Monitor monitor) {
    int stride = 0;
    int gaps = 0;
    for (Group group : groups) {
      double[] times = group.times();
      for (int i = 1; i < times.length; i++, gaps++) {
        stride = ArithmeticUtils.gcd(stride, (int) Math.round(times[i] - times[i - 1]));
      }
    }
    if (stride > 1 && gaps > 1) {
      monitor.warn(
          "The model takes "
              + stride
              + " steps, or a multiple, from each observation to the next. If one step is meant to last "
              + stride
              + " units of the table's time, say so in "
              + FitSettings.named(FitSettings.TIME_UNIT)
              + ".");
    }
  }
}
