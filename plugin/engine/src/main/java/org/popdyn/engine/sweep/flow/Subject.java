package org.popdyn.engine.sweep.flow;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.orbit.Landmarks;
import org.popdyn.engine.orbit.Quiet;
import org.popdyn.engine.orbit.Watched;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Inquiry;
import org.popdyn.engine.sweep.Regime;
import org.popdyn.engine.sweep.flow.run.Budget;
import org.popdyn.engine.sweep.flow.run.Craft;
import org.popdyn.engine.sweep.flow.run.Flight;
import org.popdyn.engine.sweep.flow.run.Trace;
import org.popdyn.engine.sweep.flow.run.View;
import org.popdyn.engine.trajectory.Events;
import org.popdyn.engine.trajectory.NegativeWatch;

/** One point of a sweep, with all that its runs share. For one thread. */
final class Subject implements AutoCloseable {
  /** No population is as large, in any unit. */
  static final double VAST = 1e100;

  /** The work between two looks at the size of a run and of its trace. */
  private static final double BETWEEN_LOOKS = 1e-4;

  /** The memory for one trace, of which a model with many states may need a multiple. */
  private static final long MOST_NUMBERS = 2_000_000;

  private static final int FEW_STEPS = 4000;

  /** The words of the solvers' warnings whose matter the fate itself deals with. */
  private static final List<String> JUDGED =
      List.of(" and counts as 0. ", "so its cell is left empty");

  private static final int MOST_WARNINGS = 3;

  final Equations equations;
  final View view;
  final Inquiry inquiry;
  final Landmarks landmarks;
  final Drive drive;
  final Parameters parameters;
  final Budget budget = new Budget();
  final Runnable pulse;

  /** The relative differences between rows that mean nothing. */
  final double noise;

  /** The longest delay, window or last age. */
  final double memory;

  private final Craft craft;
  private final Ledgers ledgers;
  private final Quiet quiet;
  private final List<Landmarks.Pulse> uneven;
  private @Nullable Balance balance;
  private boolean borrowed;

  /** A flight or a pair. */
  interface Mover {
    boolean advance(double to, double limit, Trace trace);
  }

  Subject(
      Equations given, View view, Craft craft, Ledgers ledgers, Inquiry inquiry, Monitor monitor) {
    Landmarks dated = new Landmarks(given);
    uneven = dated.actingPulses().stream().filter(each -> !each.even()).toList();
    equations = uneven.isEmpty() ? given : Drive.evened(given, uneven);
    landmarks = uneven.isEmpty() ? dated : new Landmarks(equations);
    this.view = view;
    this.craft = craft;
    this.ledgers = ledgers;
    this.inquiry = inquiry;
    pulse = () -> monitor.progress(0);
    quiet = new Quiet(pulse);
    drive = Drive.of(equations, landmarks, inquiry.forcingPeriod(), quiet);
    parameters = Parameters.of(equations);
    noise = craft.noise();
    memory = Math.max(landmarks.memory(), landmarks.widestWindow());
  }

  /** A new run from the start. */
  Flight launch() {
    return craft.launch(equations, landmarks, budget, quiet);
  }

  /** Goes on to a time, or stops short at a limit of the work, a full trace or a vast size. */
  Trace fly(Mover mover, double to, double limit) {
    Trace trace = new Trace(view.width());
    double before = -1;
    while (budget.spent() > before && budget.spent() < limit && !isFull(trace, 1)) {
      before = budget.spent();
      if (mover.advance(to, Math.min(limit, before + BETWEEN_LOOKS), trace) || vast(trace) >= 0) {
        break;
      }
    }
    return trace;
  }

  /** Whether a trace would be too large if it were so many times as long. */
  boolean isFull(Trace trace, int times) {
    long steps = (long) times * trace.steps();
    return steps * Trace.ROWS * trace.width() > MOST_NUMBERS * (steps < FEW_STEPS ? 4 : 1);
  }

  /** A column that is vast at the end of a trace, or -1. */
  int vast(Trace trace) {
    for (int column = 0; trace.steps() > 0 && column < view.amounts(); column++) {
      if (Math.abs(trace.value(trace.steps() - 1, Trace.ROWS - 1, column)) > VAST) {
        return column;
      }
    }
    return -1;
  }

  /** The equilibrium condition; null under forcing, or if a tally acts on the rest. */
  @Nullable Balance balance() {
    if (!borrowed && drive.isFree() && view.watched() == view.amounts()) {
      borrowed = true;
      double late = drive.quiet() + 2 * memory + (drive.quiet() - landmarks.start()) + 1;
      balance =
          ledgers.borrow(
              equations,
              drive.kind() == Drive.Kind.NONE ? OptionalDouble.empty() : OptionalDouble.of(late));
    }
    return balance;
  }

  /** Whether something comes in at a steady rate, however small, when all states are 0. */
  boolean isFed() {
    Balance empty = drive.kind() != Drive.Kind.NONE || view.hasAges() ? null : balance();
    if (empty == null || hasThresholds()) {
      return false;
    }
    double[] zeros = new double[view.stages()];
    double[] rates = empty.residual(zeros, parameters);
    double[] errors = empty.noise(zeros, parameters);
    return IntStream.range(0, zeros.length).anyMatch(i -> Math.abs(rates[i]) > 100 * errors[i]);
  }

  /** Whether the rates read the past. */
  boolean remembers() {
    return Term.inOrder(Watched.acting(equations)).stream()
        .anyMatch(part -> part.op().readsPast() || part.op() == Op.INTEGRAL);
  }

  /** Whether a rule or an event could lie in wait between a run and its equilibrium. */
  boolean hasThresholds() {
    return Events.testsOf(equations.events()).stream().anyMatch(Term::usesState)
        || Term.inOrder(Watched.acting(equations)).stream()
            .anyMatch(part -> part.op().jumps() && part.usesState() && !part.hasFreeVariables());
  }

  /** With what the runs have shown to be doubtful. */
  Fate annotated(Fate fate) {
    Fate noted = fate;
    if (!uneven.isEmpty()) {
      noted =
          noted.noting(
              Events.subject(uneven.get(0).event())
                  + " keeps a date, and months and years differ in length, so it was put at even times.");
    }
    if (drive.kind() == Drive.Kind.ENDED
        && fate.regime() != Regime.UNDECIDED
        && (drive.quiet() > landmarks.lastChange() + memory + 2
            || !landmarks.periods().isEmpty())) {
      noted =
          noted.noting(
              "The rates read the time, but were taken as constant from time "
                  + Numbers.brief(drive.quiet(), 3)
                  + " on, as no later change was found.");
    }
    // A run is repeated with other steps, so one warning may come with several times.
    Set<String> told = new HashSet<>();
    for (String warning : quiet.warnings()) {
      String kind = warning.contains(NegativeWatch.TURNS) ? "" : warning.replaceAll("[-.e0-9]", "");
      if (JUDGED.stream().noneMatch(warning::contains)
          && told.size() < MOST_WARNINGS
          && told.add(kind)) {
        noted = noted.noting(warning);
      }
    }
    return noted;
  }

  @Override
  public void close() {
    if (balance != null) {
      ledgers.giveBack(balance);
    }
  }
}
