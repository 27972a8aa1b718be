package org.popdyn.engine.sweep.steps.code;

import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.language.compile.LaneKernel;
import org.popdyn.engine.matrix.Agenda;

/** Some points of one course side by side, which take their steps together. For one thread. */
public final class Lanes {
  /** So many lanes outweigh the cost of entering a loop, and still fit the processor's cache. */
  public static final int WIDTH = 512;

  /** How many steps of single registers pass between two chances to cancel. */
  private static final int WORK_BETWEEN_REPORTS = 1 << 22;

  private final Course course;
  private final Layout layout;
  private final Rhythm rhythm;
  private final LaneKernel.Runner[] plain;
  private final LaneKernel.Runner[] disturbed;
  private final double[][] registers;
  private final int width;
  private final Runnable pulse;
  private int count;
  private int step;
  private int work;

  /**
   * Lanes for at most so many points.
   *
   * @param pulse is run now and then, and may cancel
   */
  public Lanes(Course course, boolean careful, int width, Runnable pulse) {
    this.course = course;
    this.pulse = pulse;
    layout = course.layout();
    rhythm = course.rhythm();
    StepCode.Kernels kernels = course.code().kernels(careful);
    plain = new LaneKernel.Runner[kernels.plain().size()];
    disturbed = new LaneKernel.Runner[plain.length];
    int most = 0;
    for (int part = 0; part < plain.length; part++) {
      plain[part] = kernels.plain().get(part).runner();
      disturbed[part] = kernels.disturbed().get(part).runner();
      most = Math.max(most, kernels.plain().get(part).registers());
      most = Math.max(most, kernels.disturbed().get(part).registers());
    }
    this.width = width;
    // With its header each array is then whole vectors long, so that all are aligned alike.
    registers = new double[most][(width + 1) / 4 * 4 + 2];
  }

  public Course course() {
    return course;
  }

  public int width() {
    return width;
  }

  /** Begins anew with so many points, which have taken so many steps. */
  public void reset(int points, int steps) {
    count = points;
    step = steps;
  }

  /** Puts a point into a lane. */
  public void load(int lane, double[] state, double[] constants) {
    for (int i = 0; i < state.length; i++) {
      registers[i][lane] = state[i];
    }
    int first = layout.constant(0);
    for (int i = 0; i < constants.length; i++) {
      registers[first + i][lane] = constants[i];
    }
  }

  /** Reads the first registers of a lane. */
  public void store(int lane, double[] state) {
    for (int i = 0; i < state.length; i++) {
      state[i] = registers[i][lane];
    }
  }

  /** A register's array, which is valid until the next step. */
  public double[] register(int place) {
    return registers[place];
  }

  /** The quantity in each lane. */
  public double[] quantity() {
    plain[plain.length - 1].run(course.start() + step, registers, count);
    return registers[layout.quantity()];
  }

  /** Fires the events of the start. */
  public void arrive() {
    fire(plain, Agenda.CENSUS, 0);
  }

  /** Takes some steps. */
  public void advance(int steps) {
    for (int i = 0; i < steps; i++) {
      step(plain);
    }
  }

  /** Takes one step with the disturbances. */
  public void advanceDisturbed() {
    step(disturbed);
  }

  private void step(LaneKernel.Runner[] parts) {
    int like = rhythm.earliest(++step);
    for (int season = 0; season < course.code().seasons(); season++) {
      parts[season].run(course.start() + (like - 1), registers, count);
      fire(parts, season, like);
    }
    fire(parts, Agenda.CENSUS, like);
    work += (count + 16) * layout.core();
    if (work > WORK_BETWEEN_REPORTS) {
      work = 0;
      pulse.run();
    }
  }

  private void fire(LaneKernel.Runner[] parts, int place, int like) {
    Agenda agenda = course.agenda();
    if (agenda == null) {
      return;
    }
    List<StepCode.Action> actions = course.code().actions.get(place + 1);
    double time = course.start() + (place == Agenda.CENSUS ? like : like - 1);
    for (List<Integer> due : agenda.rounds(like, place)) {
      int rounds = 0;
      while (round(parts, actions, due, time) && due.isEmpty()) {
        if (++rounds > 2 * actions.size()) {
          failEndless();
          break;
        }
      }
    }
  }

  /** True if a test has set an event off in some lane. */
  private boolean round(
      LaneKernel.Runner[] parts, List<StepCode.Action> actions, List<Integer> due, double time) {
    boolean tested = false;
    for (int i = 0; i < actions.size(); i++) {
      StepCode.Action action = actions.get(i);
      if (action.tested() && !tested) {
        tested = true;
        Arrays.fill(registers[layout.fired()], 0, count, 0);
      }
      if (action.tested() || (action.part() >= 0 && due.contains(i))) {
        parts[action.part()].run(time, registers, count);
      }
    }
    for (int lane = 0; tested && lane < count; lane++) {
      if (registers[layout.fired()][lane] > 0) {
        return true;
      }
    }
    return false;
  }

  private void failEndless() {
    for (int lane = 0; lane < count; lane++) {
      registers[layout.fault()][lane] += registers[layout.fired()][lane];
    }
  }
}
