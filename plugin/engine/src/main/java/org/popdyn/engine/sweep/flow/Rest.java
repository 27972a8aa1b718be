package org.popdyn.engine.sweep.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.orbit.Trend;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.engine.sweep.flow.run.Stretch;
import org.popdyn.engine.sweep.flow.run.View;

/** Tells whether a run comes to rest, on an equilibrium or at 0. */
final class Rest {
  /** From this share away, a run that closes in as the leading root says will arrive. */
  private static final double IN_SIGHT = 0.3;

  /** From this share away, it may also close in faster. */
  private static final double NEAR = 1e-2;

  /** At a bifurcation the distance falls with the root of the time, or faster. */
  private static final double POWER = -0.4;

  /** A run that has stayed through so many e-foldings of a disturbance will not leave. */
  private static final double STUCK = 30;

  /** A run that has not moved through so many windows, each twice the last, has no slow drift. */
  private static final int LONG_STILL = 32;

  private final Chase chase;
  private final Subject subject;
  private final View view;
  private final Diary diary;
  private @Nullable Station known;
  private int steadyWindows;
  private double earlierSwing = Double.POSITIVE_INFINITY;
  private double earlierRate = Double.NaN;
  private double earlierSlack;

  Rest(Chase chase) {
    this.chase = chase;
    subject = chase.subject;
    view = subject.view;
    diary = chase.diary;
  }

  /** Whether the start is, but for rounding, an equilibrium that its own disturbances leave. */
  boolean startsOnUnstableEquilibrium() {
    List<Equations.State> states = subject.equations.states().subList(0, view.stages());
    if (view.hasAges()
        || subject.drive.quiet() > subject.landmarks.start()
        || !states.stream()
            .allMatch(each -> each.initial().isFixed() && each.history().isFixed())) {
      return false;
    }
    Evaluator fixed = Evaluator.of(subject.parameters.values());
    double[] x = states.stream().mapToDouble(each -> fixed.value(each.initial())).toArray();
    Balance balance = subject.balance();
    if (balance == null
        || IntStream.range(0, x.length)
            .anyMatch(i -> fixed.value(states.get(i).history()) != x[i])) {
      return false;
    }
    double[] residual = balance.residual(x, subject.parameters);
    double[] noise = balance.noise(x, subject.parameters);
    if (!IntStream.range(0, x.length).allMatch(i -> Math.abs(residual[i]) <= 100 * noise[i])) {
      return false;
    }
    BitSet zeros = new BitSet();
    IntStream.range(0, x.length).filter(i -> x[i] == 0).forEach(zeros::set);
    return new Station(subject, balance, x).growthWithout(zeros) > 0;
  }

  /** Null if the window does not show that it does. */
  @Nullable Fate judge(Window window) {
    BitSet dying = chase.dying(window);
    boolean extinct = dying.cardinality() == view.parts();
    int[] living = extinct ? new int[0] : diary.living(dying);
    double swing = chase.swing(window, living);
    boolean steady = swing <= 10 * subject.noise;
    boolean calms = swing < earlierSwing;
    earlierSwing = swing;
    steadyWindows = steady ? steadyWindows + 1 : 0;
    if (subject.drive.kind() == Drive.Kind.ERRATIC) {
      return extinct ? erratic(window) : null;
    }
    if (!steady) {
      boolean due = (chase.isCostly() && calms) || isRipe(window);
      return due && subject.drive.isFree() ? approached(window, dying) : null;
    }
    Station station = station(window, dying);
    if (station != null && distance(window.late, station, living) > 100 * subject.noise) {
      return chase.isCostly() ? approached(window, dying) : null;
    }
    if (station != null && station.verdict() != Verdict.UNDECIDED) {
      return reached(window, station, dying, true);
    }
    if (extinct) {
      Readout readout = new Readout(chase, window);
      Fate fate = readout.level(Regime.EXTINCT, Double.NaN, readout.settled(), Double.NaN);
      return new Invasion(chase, window, dying, subject.drive.period()).added(fate);
    }
    // A forced model is judged as a cycle that does not vary.
    return subject.drive.isFree() && (chase.last || Integer.bitCount(steadyWindows) == 1)
        ? held(window, dying)
        : null;
  }

  /** Whether a window winds round an equilibrium that attracts or repels too weakly to be seen. */
  boolean circlesWeakFocus(Window window, BitSet dying, double period) {
    Station station = station(window, dying);
    return station != null
        && (station.verdict() == Verdict.STABLE || station.verdict() == Verdict.UNSTABLE)
        && Math.abs(station.exponent()) * period < 1e-3;
  }

  private @Nullable Station station(Window window, BitSet dying) {
    Station found = Station.near(chase, window, dying);
    known = found == null || (known != null && known.isAt(found)) ? known : found;
    return found == null ? null : known;
  }

  /** The largest share by which some columns are off. One that is 0 there counts by its peak. */
  private double distance(Stretch stretch, Station station, int[] columns) {
    double most = 0;
    for (int column : columns) {
      double value = station.value(column);
      boolean signed = diary.hasChangedSign(column);
      double size = Math.max(Math.abs(value), signed ? diary.peak(column) : 0);
      double off = stretch.distance(column, value);
      most = Math.max(most, off == 0 ? 0 : off / size);
    }
    return most;
  }

  /** The equilibrium that a slow run is clearly on its way to, if there is one. */
  private @Nullable Fate approached(Window window, BitSet gone) {
    if (subject.balance() == null || (subject.hasThresholds() && !chase.last)) {
      return null;
    }
    Fate fate = approached(window, gone, false);
    BitSet dwindling = diary.parts(window, this::dwindles);
    dwindling.or(gone);
    return fate == null && isRipe(window) && !dwindling.equals(gone)
        ? approached(window, dwindling, true)
        : fate;
  }

  /**
   * Whether a slow approach should be judged now: it has cost much, or a part has dwindled so far
   * that its effect on the others will soon be lost in rounding.
   */
  private boolean isRipe(Window window) {
    int sunk =
        diary
            .parts(window, c -> window.late.size(c) < 1e-10 * diary.peak(c) && dwindles(c))
            .cardinality();
    return chase.last
        || chase.isSlow()
        || (sunk < view.parts() && sunk > chase.dying(window).cardinality());
  }

  /** Whether a column falls with a power of the time that does not slacken. */
  private boolean dwindles(int column) {
    double[] powers = diary.powers(each -> each.size(column), 3);
    return powers[1] < 2 * POWER || (powers[1] < POWER / 10 && powers[1] < 0.95 * powers[0]);
  }

  private @Nullable Fate approached(Window window, BitSet dying, boolean dwindles) {
    int[] living = diary.living(dying);
    Station station = station(window, dying);
    if (station == null) {
      return null;
    }
    double[] off =
        Arrays.stream(window.quarters).mapToDouble(q -> distance(q, station, living)).toArray();
    boolean there = off[3] <= 10 * subject.noise;
    boolean closes = off[3] < off[2] && off[2] < off[1] && off[1] < off[0] && off[3] < IN_SIGHT;
    if (!(there || closes) || station.verdict() == Verdict.UNDECIDED) {
      return null;
    }
    double root = station.exponentWithout(diary.absent(window));
    double pace = Math.log(off[3] / off[0]) / (3 * window.span) / root;
    double lately = Math.log(off[3] / off[2]) / window.span / root;
    boolean linear =
        root < 0 && (there || (pace > 0.7 && lately > 0.6 && (pace < 1.5 || off[3] < NEAR)));
    boolean critical =
        (chase.last ? root <= 0 : isRipe(window) && root == 0)
            && (there || diary.powers(each -> distance(each, station, living), 3)[1] < POWER);
    if (!linear && !critical) {
      return null;
    }
    Fate fate = reached(window, station, dying, false);
    return fate == null
            || (linear && (!dwindles || root * window.length() < -1) && !subject.hasThresholds())
        ? fate
        : fate.noting(chase.byNow() + " the run has not arrived, but keeps closing in.");
  }

  private @Nullable Fate reached(Window window, Station station, BitSet dying, boolean arrived) {
    boolean extinct = IntStream.range(0, view.amounts()).allMatch(c -> station.value(c) == 0);
    Readout readout = new Readout(chase, window);
    double value = station.value(view.quantity());
    if (!Double.isFinite(value) || quantityMayMove()) {
      double seen = readout.settled();
      if (Double.isNaN(seen) && !arrived && !chase.last) {
        return null;
      }
      value = Math.abs(seen - value) <= 1e-3 * Math.abs(value) ? value : seen;
    }
    Regime regime = extinct ? Regime.EXTINCT : Regime.EQUILIBRIUM;
    Fate fate = readout.level(regime, Double.NaN, value, station.exponent());
    if (station.verdict() == Verdict.UNSTABLE) {
      return unstable(window, station, dying, fate);
    }
    if (Double.isNaN(station.exponent())) {
      return new Invasion(chase, window, dying, Double.NaN).added(fate);
    }
    return station.verdict() == Verdict.NEUTRAL ? fate.noting(Contraction.NEUTRAL) : fate;
  }

  private boolean quantityMayMove() {
    return view.quantityReadsTally()
        || (view.quantityReadsTime()
            && (view.hasAges() || subject.drive.kind() != Drive.Kind.NONE));
  }

  private @Nullable Fate unstable(Window window, Station station, BitSet dying, Fate fate) {
    double growth = station.growthWithout(dying);
    if (growth > 0) {
      chase.poised = growth * window.length() > STUCK ? "equilibrium" : null;
      return null;
    }
    BitSet absent = diary.absent(window);
    if (station.growthWithout(absent) > 0) {
      // Something is in a deep trough, and will come back.
      return null;
    }
    BitSet lost = diary.lost(window);
    BitSet never = (BitSet) absent.clone();
    never.andNot(lost);
    return !lost.isEmpty() && station.growthWithout(never) > 0
        ? Invasion.tooDeep(view, lost)
        : Invasion.invadable(fate, view, never);
  }

  /** An equilibrium without roots, as at a threshold, is confirmed by a disturbed run. */
  private @Nullable Fate held(Window window, BitSet dying) {
    double lap = window.span;
    Contraction found = Contraction.of(chase, window, dying, lap, false);
    if (found != null && found.logFactor() < -100 && Double.isFinite(found.logFactor())) {
      lap = Math.max(subject.memory, -10 * lap / found.logFactor());
      found = Contraction.of(chase, window, dying, lap, false);
    }
    if (found == null) {
      return null;
    }
    if (found.grows()) {
      chase.poised = found.logFactor() > STUCK / 4 || chase.last ? "equilibrium" : null;
      return null;
    }
    if (!(found.logFactor() < -1) && !chase.last && steadyWindows < LONG_STILL) {
      return null;
    }
    Readout readout = new Readout(chase, window);
    Fate fate = readout.level(Regime.EQUILIBRIUM, Double.NaN, readout.settled(), found.rate(lap));
    return new Invasion(chase, window, dying, Double.NaN).added(found.noted(fate));
  }

  /** Under forcing without a period, a decline counts if it does not slacken more and more. */
  private @Nullable Fate erratic(Window window) {
    double rate =
        IntStream.range(0, view.amounts())
            .mapToDouble(c -> Math.log(window.quarters[3].bulk(c) / window.quarters[0].bulk(c)))
            .filter(Double::isFinite)
            .map(fall -> fall / (3 * window.span))
            .max()
            .orElse(Double.NaN);
    double slack = rate - earlierRate;
    boolean clear =
        diary.absent(window).cardinality() == view.parts()
            ? diary.lost(window).isEmpty() || !(earlierSlack > 1e-3 * Math.abs(earlierRate))
            : slack < 1e-3 * Math.abs(rate) || slack < earlierSlack;
    if (!Double.isNaN(rate)) {
      earlierSlack = Double.isNaN(slack) ? 0 : slack;
      earlierRate = rate;
    }
    boolean emptied =
        diary.absent(window).cardinality() == view.parts() && diary.lost(window).isEmpty();
    if (!clear
        || (!emptied && new Trend(subject.equations, subject.landmarks).mayRelent(chase.time()))) {
      return null;
    }
    Readout readout = new Readout(chase, window);
    return readout
        .level(Regime.EXTINCT, Double.NaN, readout.settled(), earlierRate)
        .noting(Growth.asFarAsRun(chase));
  }
}
