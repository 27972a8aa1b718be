package org.popdyn.engine.sweep.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.steps.code.Courses;
import org.popdyn.engine.sweep.steps.code.Lanes;
import org.popdyn.engine.trajectory.Undefined;

/** Finds out why runs have broken: whether they blew up or died out, or a projection would fail. */
final class Autopsy {
  private final Lanes lanes;
  private final Courses courses;
  private final Explosion explosion;
  private final Extinction extinction;
  private final Monitor quiet;

  Autopsy(Lanes lanes, Courses courses, Explosion explosion, Extinction extinction, Monitor quiet) {
    this.lanes = lanes;
    this.courses = courses;
    this.explosion = explosion;
    this.extinction = extinction;
    this.quiet = quiet;
  }

  /** Ends runs that have broken between two steps, by taking those again one at a time. */
  void examine(List<Run> broken, int from, int to) {
    for (Run run : broken) {
      run.state = run.before.clone();
    }
    List<Run> vast = new ArrayList<>();
    List<Run> empty = new ArrayList<>();
    for (int first = 0; first < broken.size(); first += lanes.width()) {
      List<Run> tile = Run.tile(broken, first, lanes, from);
      if (from == 0) {
        lanes.arrive();
      }
      List<Integer> open = new ArrayList<>(IntStream.range(0, tile.size()).boxed().toList());
      for (int step = from; step <= to && !open.isEmpty(); step++) {
        int now = step;
        open.removeIf(lane -> ends(tile.get(lane), lane, now, vast, empty));
        lanes.advance(1);
      }
    }
    explosion.confirm(vast, to);
    extinction.confirm(empty, to);
    for (Run run : broken) {
      run.fate = run.fate == null ? failure(courses, run.values, to, quiet) : run.fate;
    }
  }

  private boolean ends(Run run, int lane, int step, List<Run> vast, List<Run> empty) {
    double[] reached = run.before;
    lanes.store(lane, reached);
    int population = run.layout.population();
    double size = Run.largest(reached, population);
    if (!run.isBroken(reached)) {
      run.before = run.state;
      run.state = reached;
      run.growth = Math.log(size / run.size);
      run.lastAlive = size > 0 ? reached.clone() : run.lastAlive;
      run.size = size;
      return size > Explosion.VAST * Explosion.VAST * run.firstSize && vast.add(run);
    }
    boolean overflows =
        Run.largest(run.state, population) > Explosion.VAST * run.firstSize
            || (Double.isInfinite(size) && reached[run.layout.fault()] == 0);
    if (overflows && step > 0) {
      run.end(Fate.unbounded(Double.NaN));
    } else if (step > 0 && run.size <= run.firstSize / Explosion.VAST && !Double.isInfinite(size)) {
      // A ratio, such as that of the sexes, is undefined once all have died.
      Arrays.fill(run.state, 0, population, 0);
      run.size = 0;
      empty.add(run);
    }
    return true;
  }

  /** What a projection says of a point that fails by a step. */
  static Fate failure(Courses courses, double[] values, int step, Monitor quiet) {
    try {
      Projection.run(courses.equations(values), step, (time, states, outputs) -> {}, quiet);
      return Fate.failed("The run has a value that is not a number. " + Undefined.ADVICE);
    } catch (BadInputException | RunFailedException failure) {
      return Fate.failed(String.valueOf(failure.getMessage()));
    }
  }
}
