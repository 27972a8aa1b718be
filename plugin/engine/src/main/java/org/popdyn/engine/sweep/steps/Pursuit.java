package org.popdyn.engine.sweep.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.sweep.steps.code.Course;
import org.popdyn.engine.sweep.steps.code.Lanes;
import org.popdyn.engine.sweep.steps.code.Rhythm;

/**
 * Follows the runs of one course in rounds, each as long as all before it, and retires those whose
 * fate is clear. What becomes of a run depends on no other.
 */
final class Pursuit {
  /** After so many times the first round, the runs that are left are watched. */
  private static final int WATCHED_FROM = 4;

  /** The longest cycle that is looked for, unless the forcing is slower. */
  private static final int LONGEST_CYCLE = 2048;

  private final Course course;
  private final boolean careful;
  private final Lanes lanes;
  private final Returns returns;
  private final Watch watch;
  private final @Nullable Cycles cycles;
  private final Extinction extinction;
  private final Explosion explosion;
  private final Wandering wandering;
  private final Autopsy autopsy;

  /**
   * For so many runs.
   *
   * @param careful whether to use the careful code. Otherwise a run that breaks is left open.
   */
  Pursuit(StepJudge judge, Course course, boolean careful, int runs, Monitor quiet) {
    this.course = course;
    this.careful = careful || !course.code().hasCarefulCode();
    int core = course.layout().core();
    boolean exact = course.rhythm().isRegular() && core <= Turns.LARGEST;
    int widest = core <= Turns.LARGEST ? Lanes.WIDTH : Lanes.WIDTH / 4;
    lanes = new Lanes(course, careful, Math.min(widest, runs * core), () -> quiet.progress(0));
    Portraits portraits = new Portraits(lanes, judge.inquiry.samples());
    Multipliers multipliers = exact ? new Multipliers(core) : null;
    returns = new Returns(lanes);
    watch = new Watch(lanes);
    cycles = multipliers == null ? null : new Cycles(lanes, multipliers, portraits);
    extinction = new Extinction(lanes, multipliers, portraits);
    explosion = new Explosion(lanes, multipliers);
    wandering = new Wandering(course, portraits, judge.own);
    autopsy = new Autopsy(lanes, judge.courses, explosion, extinction, quiet);
  }

  /** Afterwards each run has a fate, is poised, or needs care. */
  void follow(List<Run> runs) {
    int onset = course.rhythm().onset();
    List<Run> open = runs;
    int from = 0;
    for (int since = course.first(); !open.isEmpty(); since *= 2) {
      int to = onset + since;
      List<Run> watched = new ArrayList<>();
      List<Run> plain = new ArrayList<>();
      for (Run run : open) {
        run.watched = needsWatch(run, since);
        (run.watched ? watched : plain).add(run);
      }
      round(plain, from, to, false);
      round(watched, from, to, true);
      judge(sound(open, from, to), to, since >= course.horizon());
      open = stillOpen(open);
      from = to;
    }
  }

  /** A watch costs many times a plain step, so a run that seems to be settling gets one late. */
  private boolean needsWatch(Run run, int since) {
    boolean settles = cycles != null && (run.creeps || run.period > 0) && run.gap > Cycle.EXACT;
    // A run that is chaotic already has only to last.
    boolean waits = since < course.lasting() && run.drift != null && run.drift.isChaotic();
    return since > WATCHED_FROM * course.first()
        && !waits
        && (!settles || since >= course.horizon() / 2);
  }

  private void round(List<Run> runs, int from, int to, boolean watched) {
    int tiles = (runs.size() + lanes.width() - 1) / lanes.width();
    for (int tile = 0; tile < tiles; tile++) {
      List<Run> some = runs.subList(runs.size() * tile / tiles, runs.size() * (tile + 1) / tiles);
      advance(Run.tile(some, 0, lanes, from), from, to, watched);
    }
  }

  private void advance(List<Run> tile, int from, int to, boolean watched) {
    int turn = course.rhythm().turn();
    int length = to - Math.max(from, course.rhythm().onset());
    int turns =
        Math.max(Math.min(length / 8, LONGEST_CYCLE) / turn, Math.min(8, length / turn / 2));
    int before = to - from - turns * turn;
    if (from == 0) {
      lanes.arrive();
    }
    int steps = watched ? Math.min(before, course.lasting() / 2) / Watch.GRAIN * Watch.GRAIN : 0;
    lanes.advance(before - steps);
    if (watched) {
      watch.follow(tile, steps);
    }
    returns.watch(tile, turns);
    for (int lane = 0; lane < tile.size(); lane++) {
      Run run = tile.get(lane);
      run.arrive(lanes, lane);
      run.growth = Math.log(run.size / run.earlierSize) / (to - from);
    }
  }

  /** The runs that have not broken. The others are seen to. */
  private List<Run> sound(List<Run> runs, int from, int to) {
    List<Run> sound = new ArrayList<>(runs.size());
    List<Run> broken = new ArrayList<>();
    for (Run run : runs) {
      (run.isBroken(run.state) ? broken : sound).add(run);
    }
    if (careful) {
      autopsy.examine(broken, from, to);
    } else {
      broken.forEach(run -> run.needsCare = true);
    }
    return sound;
  }

  private void judge(List<Run> runs, int step, boolean last) {
    if (!last && course.rhythm().kind() == Rhythm.Kind.TREND) {
      return;
    }
    List<Run> falling = new ArrayList<>();
    List<Run> rising = new ArrayList<>();
    for (Run run : runs) {
      if (extinction.suspects(run, last)) {
        falling.add(run);
      } else if (explosion.suspects(run)) {
        rising.add(run);
      }
    }
    extinction.confirm(falling, step);
    explosion.confirm(rising, step);
    if (cycles != null) {
      Map<Integer, List<Run>> byPeriod = new HashMap<>();
      for (Run run : runs) {
        if (run.period > 0 && run.isOpen()) {
          byPeriod.computeIfAbsent(run.period, period -> new ArrayList<>()).add(run);
        }
      }
      byPeriod.forEach((period, some) -> cycles.confirm(some, step, period));
    }
    wandering.judge(runs, step, last);
  }

  private static List<Run> stillOpen(List<Run> runs) {
    List<Run> open = new ArrayList<>();
    for (Run run : runs) {
      if (run.isOpen()) {
        open.add(run);
      }
    }
    return open;
  }
}
