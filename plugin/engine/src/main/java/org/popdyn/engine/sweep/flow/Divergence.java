package org.popdyn.engine.sweep.flow;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.sweep.flow.run.Flight;
import org.popdyn.engine.sweep.flow.run.Pair;
import org.popdyn.engine.sweep.flow.run.Trace;
import org.popdyn.engine.sweep.flow.run.View;

/**
 * Follows a small disturbance of a run, and keeps it small but above the noise, with the past that
 * belongs to it (Benettin, Galgani and Strelcyn 1976; Farmer 1982 for delays).
 */
final class Divergence {

  /** The share of the states by which the copy is disturbed, and the factor that it may stray. */
  private static final double SHARE = 1e-8;

  private static final double LEEWAY = 100;

  /** The same with continuous age, where the errors of the two runs do not cancel. */
  private static final double AGE_SHARE = 3e-4;

  private static final double AGE_LEEWAY = 10;

  /** A disturbance that outruns the shortest steps so often in a row cannot be followed. */
  private static final int MOST_STRAINED = 8;

  /** The logarithm of its size at a time, as if it had never been drawn in or out. */
  record Look(double time, double log) {}

  private final Subject subject;
  private final View view;
  private final Pair pair;
  private final double leeway;

  /** The looks within the model's memory, whose largest is the size of the disturbance. */
  private final Deque<Look> recent = new ArrayDeque<>();

  private final Deque<Look> course = new ArrayDeque<>();
  private int[] columns = {};
  private double[] floors = {};
  private BitSet dying = new BitSet();
  private double share;
  private double memory;
  private double longest;
  private double shortest;
  private double interval;
  private double due;

  /** The logarithm of all factors that have been taken out. */
  private double taken;

  private double size = Double.NaN;
  private boolean skipped;
  private int collapses;
  private int strained;

  Divergence(Subject subject, Pair pair) {
    this.subject = subject;
    this.pair = pair;
    view = subject.view;
    leeway = view.hasAges() ? AGE_LEEWAY : LEEWAY;
  }

  /** A number between a half and 1 that differs from part to part, so as to break a symmetry. */
  static double uneven(int part) {
    return 1 - 0.5 * (part * Numbers.GOLDEN % 1);
  }

  /** Disturbs the copy afresh, for a run that goes on as in a window with turns of some length. */
  void restart(Chase chase, Window window, BitSet gone, double turn) {
    dying = gone;
    columns =
        Arrays.stream(chase.diary.living(gone))
            .filter(c -> c < view.amounts() && window.late.size(c) > 0)
            .toArray();
    floors = new double[view.amounts()];
    for (int c : columns) {
      boolean touches = window.late.low(c) <= 0 && window.late.high(c) >= 0;
      double typical = chase.isJitter(window, c) ? chase.diary.peak(c) : window.late.size(c);
      floors[c] = touches ? typical : view.hasAges() ? 1e-3 * typical : 0;
    }
    share = view.hasAges() ? AGE_SHARE : SHARE;
    memory = subject.memory > 0 || !(view.hasAges() || subject.remembers()) ? subject.memory : turn;
    memory = Math.min(memory, 4 * turn);
    longest = 0.2371 * turn;
    shortest = turn / (view.hasAges() ? 256 : 16_384);
    interval = longest / 8;
    taken = 0;
    nudge();
    collapses = 0;
  }

  private void nudge() {
    pair.nudge(
        IntStream.range(0, view.parts())
            .mapToDouble(part -> dying.get(part) ? 0 : share * uneven(part))
            .toArray());
    recent.clear();
    size = Math.log(share) + taken;
    due = pair.time() + interval;
  }

  double time() {
    return pair.time();
  }

  Flight fork() {
    return pair.fork();
  }

  /** The columns that are disturbed. */
  int[] columns() {
    return columns.clone();
  }

  double value(int column) {
    return pair.value(column);
  }

  /** A column's disturbance, but for the exponential of {@link #taken}. */
  double gap(int column) {
    return pair.gap(column);
  }

  double taken() {
    return taken;
  }

  /** What a change of a column is measured against at present. */
  double unit(int column) {
    return Math.abs(pair.value(column)) + floors[column];
  }

  /** How often the disturbance has vanished altogether, so that a new one was made. */
  int collapses() {
    return collapses;
  }

  /** The size of the disturbance since the last {@link #forget}. */
  List<Look> course() {
    return List.copyOf(course);
  }

  void forget() {
    course.clear();
  }

  /** As {@link Flight#advance}. */
  boolean advance(double to, double limit, @Nullable Trace trace) {
    while (due < to - interval / 8) {
      if (!pair.advance(due, limit, trace)) {
        return false;
      }
      look();
    }
    boolean arrived = pair.advance(to, limit, trace);
    due = Math.max(due, to + interval / 8);
    return arrived;
  }

  private void look() {
    double now = pair.time();
    double gap = 0;
    for (int column : columns) {
      gap = Math.max(gap, pair.gap(column) == 0 ? 0 : Math.abs(pair.gap(column)) / unit(column));
    }
    // Between the times at which an event strikes the run and the copy, they are far apart.
    skipped = !skipped && gap > 30 * leeway * share;
    if (skipped) {
      due = now + interval / 16;
      return;
    }
    recent.addLast(new Look(now, Math.log(gap) + taken));
    while (recent.getFirst().time < now - memory) {
      recent.removeFirst();
    }
    double before = size;
    size = recent.stream().mapToDouble(Look::log).max().orElseThrow();
    double change = Math.abs(size - before);
    double actual = Math.exp(size - taken);
    // Steps end at each look, so this also keeps them short enough for the disturbance.
    interval *= change > 0.7 ? 0.5 : change < 0.25 ? 1.3 : 1;
    interval = Math.max(shortest, Math.min(longest, interval));
    due = now + interval;
    strained = change > 1.5 && interval == shortest ? strained + 1 : 0;
    if (strained > MOST_STRAINED || !(actual > share / (leeway * leeway * 30) && actual < 1)) {
      collapses++;
      strained = 0;
      // One that even the shortest steps cannot follow is left alone for a while.
      interval = interval == shortest ? longest : Math.max(shortest, interval / 4);
      taken = Double.isFinite(size) ? size - Math.log(share) : before - Math.log(share) - 20;
      nudge();
    } else if (actual > share * leeway || actual < share / leeway) {
      double factor = share / actual;
      pair.draw(
          IntStream.range(0, view.parts()).mapToDouble(p -> dying.get(p) ? 0 : factor).toArray());
      taken -= Math.log(factor);
    }
    course.addLast(new Look(now, size));
  }
}
