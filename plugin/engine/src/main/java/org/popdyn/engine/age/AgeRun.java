package org.popdyn.engine.age;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.piecewise.Basis;
import org.popdyn.engine.age.piecewise.Bisection;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.trajectory.Events;
import org.popdyn.engine.trajectory.NegativeWatch;

/** One run at one accuracy. It is moved forward to each time at which it is to be read. */
final class AgeRun {
  /** In a row, an unknown that is below this share of its size in the step is passing through 0. */
  private static final double NEAR_ZERO = 1e-2;

  private static final double FEW = 1e-4;

  /**
   * The cells that a step costs by itself, and the factor by which tangled rates raise the cost.
   */
  private static final long STEP_WORK = 15;

  private static final long TANGLED_WORK = 8;

  /** Smaller numbers are too near underflow to have their digits. */
  static final double NOTHING = 1e-270;

  /** What the stepper works with. */
  record Parts(
      AgeSystem system,
      Step step,
      List<Cohorts> populations,
      Collocation collocation,
      Crossings crossings,
      Breakdown breakdown) {}

  /** Where a run begins instead of at the model's start, and whether it may turn negative. */
  record Resumption(Census census, boolean signed) {}

  final Stepper stepper;

  /** The most cells that a population has had. */
  int mostCells;

  /** The work so far, in steps of one cell under plain rates. */
  long work;

  private final AgeSystem system;
  private final Step step;
  private final Place place;
  private final List<Cohorts> populations;
  private final List<Tail> tails;
  private final Scales scales;
  private final Collocation collocation;
  private final Crossings crossings;
  private final Thresholds thresholds;
  private final RateWatch watch;
  private final Breakdown breakdown;
  private final Merging merging;
  private final AgeEvents host;
  private final Events events;
  private final NegativeWatch negatives;
  private final double tolerance;
  private final double end;
  private final @Nullable Resumption resumption;

  /** A time that no step may pass. */
  private double stop = Double.POSITIVE_INFINITY;

  /** The lowest derivative of the rates that may jump at the start of the step. */
  private int order;

  /** Where the solved step ends, and the share of it that counts; NaN if none has been solved. */
  private double stepEnd = Double.NaN;

  private double share;

  /** The time since the start of the step at which the run is being read. */
  private double elapsed;

  AgeRun(AgeSystem system, Accuracy accuracy, double end, Monitor monitor) {
    this(system, accuracy, null, end, monitor);
  }

  AgeRun(
      AgeSystem system,
      Accuracy accuracy,
      @Nullable Resumption resumption,
      double end,
      Monitor monitor) {
    this.system = system;
    this.resumption = resumption;
    this.end = end;
    tolerance = accuracy.tolerance();
    place = system.newPlace();
    step = new Step(accuracy.degree(), place);
    step.start = resumption == null ? system.start.time() : resumption.census.time();
    populations =
        system.populations.stream().map(each -> new Cohorts(system, each, step, accuracy)).toList();
    tails = populations.stream().map(Tail::new).toList();
    scales = new Scales(system, step, populations);
    collocation = new Collocation(system, step, populations, scales);
    crossings = new Crossings(populations, accuracy);
    thresholds = new Thresholds(system, step);
    watch = new RateWatch(system, step, populations);
    breakdown = new Breakdown(system, step, populations, watch);
    merging = new Merging(accuracy);
    stepper =
        new Stepper(
            new Parts(system, step, populations, collocation, crossings, breakdown), end, monitor);
    double[] initial = system.start.initialValues();
    negatives = new NegativeWatch(system.equations.stateNames(), initial, 1e-6, monitor);
    if (resumption == null) {
      seed(initial);
    } else {
      resume(resumption);
    }
    host = new AgeEvents(system, step, populations, collocation);
    events = new Events(system.events, host, end, monitor);
    step.jumpsAtStart = true;
    begin(Double.POSITIVE_INFINITY, false);
    step.standAtNode(0);
    tails.forEach(tail -> tail.cut(end - step.start));
  }

  private void seed(double[] initial) {
    System.arraycopy(initial, 0, thresholds.carried, 0, initial.length);
    setBlur();
    for (int p = 0; p < populations.size(); p++) {
      Cohorts cohorts = populations.get(p);
      if (Double.isFinite(cohorts.vitals.lastAge)) {
        cohorts.reachOrRefuse(cohorts.vitals.lastAge);
      }
      place.time = step.start;
      cohorts.cells =
          new Seeding(system, populations, p, cohorts.vitals.initial, "The starting density of %s")
              .cells(true);
    }
  }

  private void resume(Resumption given) {
    for (int state = 0; state < system.states; state++) {
      thresholds.carried[state] = given.census.states().get(state);
    }
    for (int p = 0; p < populations.size(); p++) {
      Cohorts cohorts = populations.get(p);
      Density density = given.census.densities().get(p);
      cohorts.least = given.signed ? Double.NEGATIVE_INFINITY : 0;
      cohorts.reachOrRefuse(density.oldest());
      cohorts.cells = density.cells(tolerance);
    }
  }

  /**
   * Goes on until a step ends at a time or some work is spent, and gives the steps that end after
   * another time.
   */
  void stopAt(double time, double from, long mostWork, Consumer<Stride> taker) {
    stop = time;
    while (time > step.start + step.blur && work < mostWork) {
      solve();
      if (stepEnd > Math.max(from, step.start)) {
        taker.accept(new Stride(system, step, stepEnd, order));
      }
      finish();
    }
    stop = Double.POSITIVE_INFINITY;
  }

  /** The state of a run that has been stopped. */
  Census census() {
    step.standAtNode(0);
    return new Census(
        step.start,
        Arrays.stream(thresholds.carried, 0, system.states).boxed().toList(),
        populations.stream().map(Density::of).toList());
  }

  Lifeline lifeline(int population, double age) {
    Cohorts cohorts = populations.get(population);
    cohorts.reach(age);
    Place still = system.newPlace();
    still.time = step.start;
    System.arraycopy(thresholds.carried, 0, still.state, 0, still.state.length);
    return new Lifeline(cohorts.vitals, cohorts.mesh, still);
  }

  /** Goes on to a time, at which the events that are due have then happened. */
  void moveTo(double time) {
    while (time > step.start + step.blur) {
      if (Double.isNaN(stepEnd)) {
        solve();
      }
      if (time < stepEnd - step.blur) {
        elapsed = time - step.start;
        return;
      }
      finish();
    }
    elapsed = 0;
  }

  /** Puts the unknowns at the present time into an array. */
  void read(double[] unknowns) {
    if (elapsed == 0) {
      step.standAtNode(0);
    } else {
      step.standAt(elapsed / step.length);
    }
    Arrays.setAll(unknowns, u -> Math.abs(place.state[u]) < NOTHING ? 0 : place.state[u]);
  }

  /** The size below which an unknown cannot keep its digits at present. */
  double floor(int unknown) {
    return Math.max(scales.floor(unknown), NEAR_ZERO * Vectors.largest(step.values[unknown]));
  }

  /** A density at the present time. At a jump it is that of the older side, up to the last age. */
  double density(int population, double age) {
    Cohorts cohorts = populations.get(population);
    double last = cohorts.vitals.lastAge;
    double beside = 4 * Math.max(step.blur, Math.ulp(age));
    if (age < last - 2 * beside || age > last + beside) {
      return cohorts.density(age, elapsed, beside);
    }
    boolean begun = step.start + elapsed > system.start.time();
    return begun && watch.killsAllAtLastAge(population)
        ? 0
        : cohorts.density(last, elapsed, -beside);
  }

  /** Notes the errors that no other run would show. */
  void notePoles(Estimate estimate) {
    populations.forEach(cohorts -> Poles.note(cohorts, end - step.start, estimate));
  }

  /** The age that all but a few of a population are below at present. */
  double oldest(int population) {
    return populations.get(population).ageOfAllBut(FEW) + elapsed;
  }

  private void solve() {
    stepEnd = stepper.solve(Math.min(stop, events.next()), order);
    share = thresholds.firstFlip();
    if (share < 1) {
      stepEnd = step.start + share * step.length;
    }
    watch.check(Math.min(1, share));
  }

  private void finish() {
    boolean flipped = share <= 1;
    double length = stepEnd - step.start;
    thresholds.carry(Math.min(1, share));
    for (Cohorts cohorts : populations) {
      if (length > 0) {
        cohorts.bundles.age(length);
        cohorts.cells = merging.join(Ageing.after(cohorts, length, order));
      }
      mostCells = Math.max(mostCells, cohorts.cells.size());
      work += (cohorts.cells.size() + STEP_WORK) * (cohorts.tangles.exist() ? TANGLED_WORK : 1);
    }
    double[] states = Arrays.copyOf(thresholds.carried, system.states);
    negatives.check(states, this::firstNegative);
    System.arraycopy(thresholds.carried, 0, place.state, 0, place.state.length);
    tails.forEach(tail -> tail.cut(end - stepEnd));
    populations.forEach(cohorts -> cohorts.bundles.renew());
    scales.fade(length);
    step.jumpsAtStart = step.jumpsAtEnd && share >= 1;
    step.start = stepEnd;
    order =
        flipped || step.jumpsAtStart || (length == 0 && order == 0)
            ? 0
            : crossings.orderNow(step.blur);
    stepEnd = Double.NaN;
    begin(length, flipped);
  }

  private double firstNegative(int state) {
    double[] course = step.polynomials[state];
    return step.timeAt(
        Bisection.firstChange(0, Math.min(1, share), at -> Basis.valueOf(course, at) < 0));
  }

  /** Sums the cells at the start of a step, and fires the events there. */
  private void begin(double lastLength, boolean flipped) {
    double[] carried = thresholds.carried;
    setBlur();
    step.length = 0;
    step.jumpsAtEnd = false;
    step.jumpsAtStart &= step.start < end;
    for (int u = 0; u < carried.length; u++) {
      step.values[u][0] = carried[u];
    }
    thresholds.hold();
    collocation.begin();
    breakdown.check(lastLength, flipped);
    boolean first = Double.isInfinite(lastLength);
    for (int u = system.states; u < carried.length; u++) {
      // A tangled weight may have jumped.
      double summed = step.values[u][0];
      boolean jumped = Math.abs(summed - carried[u]) > 100 * tolerance * collocation.scale(u);
      carried[u] = first || jumped ? summed : carried[u];
    }
    host.changed = false;
    if (first && resumption != null) {
      events.resume(step.start, carried);
    }
    events.fire(step.start, carried);
    if (host.changed) {
      order = 0;
      scales.forget();
    }
    thresholds.hold();
    if (host.changed || first) {
      collocation.begin();
      breakdown.check(Double.POSITIVE_INFINITY, false);
      watch.check(0);
    }
  }

  private void setBlur() {
    double scale = Math.max(Math.abs(step.start), Math.abs(system.start.time()));
    for (Cohorts cohorts : populations) {
      scale = Math.max(scale, Math.min(cohorts.oldest(), 1e3 * (end - system.start.time())));
      scale = Math.max(scale, cohorts.mesh.typicalLife);
    }
    step.blur = 64 * Math.ulp(scale);
  }
}
