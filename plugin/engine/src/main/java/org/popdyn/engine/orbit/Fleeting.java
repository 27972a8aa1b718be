package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Blanks the outputs whose values at the end of a run tell only how long it was: those that read a
 * tally, or read the time and do not repeat.
 */
public final class Fleeting {
  private static final int PLACES = 40;

  private final Equations equations;

  public Fleeting(Equations equations) {
    this.equations = equations;
  }

  /** For a run that has come to rest in a window. */
  Attractor steady(Attractor run, Window window) {
    return blanked(
        run,
        column -> window.vanishes(column) || window.range(column) <= 1e-4 * window.size(column));
  }

  /** For a run that repeats throughout some rows. */
  Attractor periodic(Attractor run, Samples rows) {
    return blanked(
        run,
        column -> {
          Extent extent = run.extents().get(column);
          double room = 1e-2 * (extent.max() - extent.min()) + 1e-4 * Math.abs(extent.max());
          return run.vanished().contains(column)
              || gap(time -> rows.at(time)[column], rows, run.period()) <= room;
        });
  }

  /**
   * For a run that is not seen to repeat, so that the text must tell.
   *
   * @param rows the end of the run
   * @param period that with which an output may follow the time; empty if it must not
   */
  public Attractor unsettled(Attractor run, Samples rows, OptionalDouble period) {
    double turn = period.orElse(Numbers.GOLDEN * (rows.last() - rows.first()) / 10);
    return blanked(run, column -> clocks(column).stream().allMatch(c -> repeats(c, rows, turn)));
  }

  private boolean repeats(Term clock, Samples rows, double period) {
    double[] parameters = equations.parameterValues();
    DoubleUnaryOperator value = time -> Evaluator.at(time, parameters).value(clock);
    double size = Math.abs(value.applyAsDouble(rows.last()));
    return gap(value, rows, period) <= 1e-6 * (1 + size);
  }

  /**
   * The most by which a function differs at the end of some rows from one and many periods before.
   */
  private double gap(DoubleUnaryOperator value, Samples rows, double period) {
    double many = Math.max(1, Math.floor((rows.last() - rows.first()) / period) - 1);
    double most = 0;
    for (int i = 1; i <= PLACES; i++) {
      double back = equations.kind().movesInSteps() ? i - 1 : period * (i * Numbers.GOLDEN % 1);
      double late = value.applyAsDouble(rows.last() - back);
      for (double turns : new double[] {1, many}) {
        most =
            Math.max(
                most, Math.abs(late - value.applyAsDouble(rows.last() - back - turns * period)));
      }
    }
    return most;
  }

  /** {@code lasts} is asked of the outputs that read the time. */
  private Attractor blanked(Attractor run, IntPredicate lasts) {
    BitSet blank = new BitSet();
    blank.set(equations.stageCount(), equations.stageCount() + equations.outputs().size());
    Arrays.stream(Watched.columns(equations)).forEach(blank::clear);
    for (int column : blank.stream().toArray()) {
      blank.set(
          column,
          Watched.readsTally(output(column), equations)
              || !(clocks(column).isEmpty() || lasts.test(column)));
    }
    if (blank.isEmpty()) {
      return run;
    }
    Samples rows =
        run.rows()
            .map(
                row -> {
                  blank.stream().forEach(column -> row[column] = Double.NaN);
                  return row;
                });
    List<Extent> extents =
        IntStream.range(0, run.extents().size())
            .mapToObj(i -> blank.get(i) ? Extent.steady(Double.NaN) : run.extents().get(i))
            .toList();
    return new Attractor(run.kind(), run.period(), rows, extents, run.vanished(), run.story());
  }

  private Term output(int column) {
    return equations.outputTerms().get(column - equations.stageCount());
  }

  /** The largest parts of an output that read the time alone, but not to look back from it. */
  private List<Term> clocks(int column) {
    List<Term> clocks = new ArrayList<>();
    List<Term> open = new ArrayList<>(Watched.withWeights(output(column), equations));
    Set<Term> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Term part = open.remove(open.size() - 1);
      if (part.isFixed() || part.op().readsState() || !seen.add(part)) {
        continue;
      }
      if (!part.usesState() && !part.hasFreeVariables()) {
        clocks.add(part);
      } else {
        open.addAll(part.arguments());
        open.addAll(part.op() == Op.INTEGRAL ? List.of(part.body()) : List.of());
      }
    }
    return clocks;
  }
}
