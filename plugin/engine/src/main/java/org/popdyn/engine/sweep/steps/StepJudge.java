package org.popdyn.engine.sweep.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.matrix.Agenda;
import org.popdyn.engine.orbit.Landmarks;
import org.popdyn.engine.sweep.Batches;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Inquiry;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.engine.sweep.steps.code.Beginning;
import org.popdyn.engine.sweep.steps.code.Course;
import org.popdyn.engine.sweep.steps.code.Courses;
import org.popdyn.engine.sweep.steps.code.Lanes;
import org.popdyn.engine.sweep.steps.code.Rhythm;
import org.popdyn.engine.trajectory.Start;

/**
 * The fates of a map or a matrix model at many points. A point's fate depends on no other point.
 * Safe to share between threads.
 */
public final class StepJudge implements Batches {
  private static final double NUDGE = 1e-7;

  /** How many numbers the points of one batch may carry. */
  private static final int NUMBERS = 1 << 17;

  private static final int MOST_POINTS = 4096;

  /** Long enough for the first of most events. */
  private static final int PREVIEW = 1000;

  final Equations own;
  final Inquiry inquiry;
  final Courses courses;

  /**
   * For a sweep of these parameters. What is doubtful at every point is a warning.
   *
   * @throws BadInputException if the model has no start
   */
  public StepJudge(Variants variants, List<String> axes, Inquiry inquiry, Monitor monitor) {
    own = variants.with(Map.of());
    this.inquiry = inquiry;
    Start start = new Start(own);
    if (!own.events().isEmpty() && Double.isFinite(start.time())) {
      new Agenda(own, PREVIEW, monitor).rounds(0, Agenda.CENSUS);
    }
    courses = new Courses(variants, axes, inquiry);
  }

  /** The patience that a sweep of so many points can afford in a second or so: from 1 to 32. */
  public static double patience(Equations equations, int points) {
    double size = equations.states().size() + new Landmarks(equations).memory();
    return Math.max(1, Math.min(32, Math.floor(2048 / size / Math.max(1, size / 64) / points)));
  }

  @Override
  public int size() {
    int each = own.states().size() + inquiry.samples() / 8;
    return Math.max(Lanes.WIDTH / 4, Math.min(MOST_POINTS, NUMBERS / each));
  }

  @Override
  public Fate[] fates(double[][] points, Monitor quiet) {
    Fate[] fates = new Fate[points.length];
    Map<Integer, String> doubts = new HashMap<>();
    Map<List<Double>, List<Integer>> groups = new LinkedHashMap<>();
    Courses.Screen screen = courses.screen();
    for (int i = 0; i < points.length; i++) {
      if (!screen.passes(points[i])) {
        try {
          String doubt = Fate.doubts(courses.equations(points[i]), own);
          if (doubt != null) {
            doubts.put(i, doubt);
          }
        } catch (BadInputException refused) {
          fates[i] = Fate.failed(String.valueOf(refused.getMessage()));
          continue;
        }
      }
      groups.computeIfAbsent(screen.key(), key -> new ArrayList<>()).add(i);
    }
    groups.forEach((key, places) -> judge(key, places, points, fates, quiet));
    doubts.forEach((place, doubt) -> fates[place] = fates[place].noting(doubt));
    return fates;
  }

  private void judge(
      List<Double> key, List<Integer> places, double[][] points, Fate[] fates, Monitor quiet) {
    Course course;
    try {
      course = courses.of(key, points[places.get(0)], quiet);
    } catch (BadInputException | RunFailedException refused) {
      places.forEach(place -> fates[place] = Fate.failed(String.valueOf(refused.getMessage())));
      return;
    }
    int most = Math.max(Lanes.WIDTH / 4, 4 * NUMBERS / course.layout().carried());
    for (int first = 0; first < places.size(); first += most) {
      judge(
          course,
          places.subList(first, Math.min(places.size(), first + most)),
          points,
          fates,
          quiet);
    }
  }

  private void judge(
      Course course, List<Integer> places, double[][] points, Fate[] fates, Monitor quiet) {
    Beginning beginning = course.beginning();
    List<Run> runs = new ArrayList<>(places.size());
    for (int place : places) {
      runs.add(begin(course, beginning, points[place], quiet));
    }
    follow(course, runs, quiet);
    List<Run> nudged = new ArrayList<>();
    for (Run run : runs) {
      if (run.poised) {
        nudged.addAll(List.of(run.nudged(NUDGE), run.nudged(-NUDGE)));
      }
    }
    follow(course, nudged, quiet);
    Iterator<Run> pairs = nudged.iterator();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      Fate fate = run.poised ? agreed(pairs.next(), pairs.next()) : requireNonNull(run.fate);
      fate = run.doubt == null ? fate : fate.noting(run.doubt);
      boolean trend =
          course.rhythm().kind() == Rhythm.Kind.TREND
              && (fate.regime() != Regime.UNDECIDED || !Double.isNaN(fate.lyapunov()));
      fates[places.get(i)] = trend ? fate.noting(Notes.TREND) : fate;
    }
  }

  private Run begin(Course course, Beginning beginning, double[] values, Monitor quiet) {
    beginning.at(values);
    Run run = new Run(values, beginning.state(), beginning.constants(), course.layout());
    run.doubt = beginning.doubt();
    if (own.kind() == ModelKind.MATRIX && !beginning.isPlain()) {
      run.needsCare = true;
      if (Arrays.stream(run.start, 0, own.stageCount()).anyMatch(count -> !(count >= 0))) {
        run.fate = Autopsy.failure(courses, values, 0, quiet);
      }
    }
    return run;
  }

  /** Follows runs with the quick code, and again with the careful code where that fails. */
  private void follow(Course course, List<Run> runs, Monitor quiet) {
    List<Run> quick = new ArrayList<>(runs);
    quick.removeIf(run -> !run.isOpen());
    if (!quick.isEmpty()) {
      new Pursuit(this, course, false, quick.size(), quiet).follow(quick);
    }
    List<Run> failed = new ArrayList<>(runs);
    failed.removeIf(run -> !run.needsCare || run.fate != null);
    if (!failed.isEmpty()) {
      List<Run> again = failed.stream().map(run -> run.nudged(0)).toList();
      new Pursuit(this, course, true, again.size(), quiet).follow(again);
      for (int i = 0; i < again.size(); i++) {
        failed.get(i).fate = again.get(i).fate;
        failed.get(i).poised = again.get(i).poised;
      }
    }
  }

  /** The fate of a run that is balanced on a knife's edge, from those to either side. */
  private static Fate agreed(Run one, Run other) {
    Fate a = one.fate;
    Fate b = other.fate;
    if (a == null || b == null) {
      return Fate.failed(Notes.POISED + " So do runs from nearby starts.");
    }
    boolean settles = a.regime() == Regime.EQUILIBRIUM || a.regime() == Regime.CYCLE;
    double slack = 1e-6 * Math.max(Math.abs(a.min()), Math.abs(a.max()));
    return a.regime() != b.regime() || (settles && Math.abs(a.mean() - b.mean()) > slack)
        ? Fate.failed(Notes.POISED + " " + Notes.FORK)
        : a.noting(Notes.POISED + " " + Notes.NUDGED);
  }
}
