package org.popdyn.engine.sweep.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.sweep.flow.run.Flight;
import org.popdyn.engine.sweep.flow.run.Trace;

/** A run that is being judged, with what is known of it. For one thread. */
final class Chase {
  /** After this share of the usual work, it pays to reason where waiting would do. */
  private static final double COSTLY = 0.005;

  /** After this share, fewer digits will do. */
  private static final double SLOW = 0.05;

  final Subject subject;
  final Diary diary;

  /** The work that had been done at the point when this run began. */
  private final double begun;

  private Flight flight;

  /** Once there is a disturbed copy, it carries the run. */
  private @Nullable Divergence divergence;

  private List<Divergence.Look> course = List.of();

  /** Whether no further window will follow. */
  boolean last;

  /** What the run stays on though it is unstable, once that is known. */
  @Nullable String poised;

  Chase(Subject subject, Flight flight) {
    this.subject = subject;
    this.flight = flight;
    diary = new Diary(subject);
    begun = subject.budget.spent();
  }

  double time() {
    return divergence == null ? flight.time() : divergence.time();
  }

  /** The work so far, where 1 is the usual allowance. */
  double spent() {
    return subject.budget.spent() - begun;
  }

  boolean isCostly() {
    return last || spent() > COSTLY;
  }

  boolean isSlow() {
    return spent() > SLOW;
  }

  /** Goes on to a time, or stops short once the work has reached a number. */
  Trace fly(double to, double most) {
    if (divergence == null) {
      course = List.of();
      return subject.fly(flight::advance, to, begun + most);
    }
    divergence.forget();
    Trace trace = subject.fly(divergence::advance, to, begun + most);
    course = divergence.course();
    return trace;
  }

  /** The sizes of the disturbance on the last flight; none if there was no copy. */
  List<Divergence.Look> course() {
    return course;
  }

  Flight fork() {
    return divergence == null ? flight.fork() : divergence.fork();
  }

  /** Goes on with another run in place of this. */
  void follow(Flight other) {
    flight = other;
    divergence = null;
  }

  void follow(Divergence other) {
    divergence = other;
  }

  @Nullable Divergence divergence() {
    return divergence;
  }

  /** The disturbed copy that there is, or else a new one, which the run does not yet follow. */
  Divergence paired() {
    return divergence == null ? new Divergence(subject, flight.pair()) : divergence;
  }

  /** The parts that die out: those that have gone, and in a costly run those that fade. */
  BitSet dying(Window window) {
    BitSet fading = diary.parts(window, c -> isCostly() && diary.fades(window, c));
    // If all fade, nothing tells the scale at which they might stop.
    BitSet dying =
        fading.cardinality() < subject.view.parts() ? fading : diary.parts(window, c -> false);
    return dying.cardinality() == subject.view.parts() && subject.isFed() ? new BitSet() : dying;
  }

  /** The largest share by which some columns move in the later half of a window. */
  double swing(Window window, int[] columns) {
    return Arrays.stream(columns)
        .filter(column -> !isJitter(window, column))
        .mapToDouble(window::swing)
        .max()
        .orElse(0);
  }

  /** Whether a column only shows the solver's errors about 0, beside others that are larger. */
  boolean isJitter(Window window, int column) {
    return window.late.changesSign(column)
        && window.late.size(column) < subject.noise * diary.peak(column)
        && !(window.quarters[3].size(column) < 0.5 * window.quarters[0].size(column));
  }

  /** The beginning of a sentence about the present. */
  String byNow() {
    return "By time " + Numbers.brief(time(), 5);
  }
}
