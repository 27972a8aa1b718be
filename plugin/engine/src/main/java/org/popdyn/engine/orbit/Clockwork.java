package org.popdyn.engine.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * The terms that act on a population, with two times. Clocks, such as sines, remainders and tables,
 * read the one, and all else the other. So a trend shows at any distance, with the seasons held.
 */
final class Clockwork {
  /** The sizes at which all states are put, as a term may matter only at some. Smallest first. */
  private static final double[] MAGNITUDES = {1e-16, 1e-8, 1e-2, 1, 1e3, 1e8};

  private static final Set<Op> CLOCKS = Set.of(Op.SIN, Op.COS, Op.MOD, Op.FLOOR, Op.TABLE);

  /** These can make a narrow pulse of a broad swing. */
  private static final Set<Op> SHARPENING =
      Set.of(Op.EXP, Op.POWER, Op.DIVIDE, Op.TANH, Op.MIN, Op.MAX);

  private static final int GRID = 32;
  private static final int HALVINGS = 24;

  /** The share of a period by which an extreme is kept away from a jump. */
  private static final double ASIDE = 1e-6;

  private final double[] parameters;
  private final List<Term> parts;
  private final int[][] arguments;
  private final int[] roots;
  private final boolean[] held;
  private final int[] swings;

  /** The terms of the time alone that no clock holds. */
  private final List<Term> trends = new ArrayList<>();

  private final boolean cyclic;

  Clockwork(Equations equations) {
    parameters = equations.parameterValues();
    List<Term> acting = acting(equations);
    parts = Term.inOrder(acting);
    Map<Term, Integer> places = new HashMap<>();
    parts.forEach(part -> places.put(part, places.size()));
    roots = acting.stream().mapToInt(root -> places.getOrDefault(root, 0)).toArray();
    arguments = new int[parts.size()][];
    held = new boolean[parts.size()];
    Set<Term> floored = new HashSet<>();
    Set<Term> turning = new HashSet<>();
    List<Term> sharpened = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Term part = parts.get(i);
      arguments[i] = part.arguments().stream().mapToInt(a -> places.getOrDefault(a, 0)).toArray();
      // The time less its floor is a clock too.
      if (part.op() == Op.FLOOR
          || (!part.usesState() && part.arguments().stream().anyMatch(floored::contains))) {
        floored.add(part);
      }
      held[i] = part.usesTime() && (CLOCKS.contains(part.op()) || floored.contains(part));
      if (held[i] || part.arguments().stream().anyMatch(turning::contains)) {
        turning.add(part);
      }
      if (SHARPENING.contains(part.op())) {
        sharpened.addAll(part.op() == Op.DIVIDE ? List.of(part.argument(1)) : part.arguments());
      }
    }
    cyclic = Term.withIntegrands(acting).stream().anyMatch(Clockwork::isClock);
    swings =
        Term.inOrder(sharpened).stream()
            .filter(part -> turning.contains(part) && !part.usesState() && !part.op().jumps())
            .mapToInt(part -> places.getOrDefault(part, 0))
            .toArray();
    Term.inOrder(
            acting, p -> !p.usesTime() || p.op().readsPast() || held[places.getOrDefault(p, 0)])
        .stream()
        .filter(part -> part.usesTime() && !part.usesState() && !turning.contains(part))
        .forEach(trends::add);
  }

  private static boolean isClock(Term part) {
    return CLOCKS.contains(part.op()) && !part.isFixed();
  }

  private static List<Term> acting(Equations equations) {
    if (!equations.kind().movesInSteps()) {
      return Watched.acting(equations);
    }
    List<Term> acting = new ArrayList<>();
    equations.updates().stream().limit(equations.stageCount()).forEach(acting::add);
    acting.addAll(equations.flowRates());
    equations.events().stream()
        .flatMap(event -> event.changesAmong(equations.stageCount()).stream())
        .forEach(change -> acting.add(change.value()));
    return acting;
  }

  boolean hasClocks() {
    return cyclic;
  }

  List<Term> trends() {
    return trends;
  }

  /** The number of terms at each size. */
  int width() {
    return roots.length;
  }

  /** The terms for each head at one size after another. */
  double[] at(double clock, double time) {
    double[] all = new double[MAGNITUDES.length * roots.length];
    for (int size = 0; size < MAGNITUDES.length; size++) {
      double[] values = values(clock, size, null);
      values = time == clock ? values : values(time, size, values);
      for (int i = 0; i < roots.length; i++) {
        all[size * roots.length + i] = values[roots[i]] / MAGNITUDES[size];
      }
    }
    return all;
  }

  private double[] values(double time, int size, double @Nullable [] clocks) {
    double[] values = new double[parts.size()];
    for (int i = 0; i < values.length; i++) {
      Term part = parts.get(i);
      int[] from = arguments[i];
      values[i] =
          switch (part.op()) {
            case CONSTANT -> part.value();
            case PARAMETER -> parameters[part.index()];
            case TIME -> time;
            case VARIABLE -> 0.137 * Math.pow(3, size);
            default -> {
              if (part.op().isInput()) {
                yield MAGNITUDES[size] * (1 + 0.2 * Math.sin(part.index() + 1.0));
              }
              yield clocks != null && held[i]
                  ? clocks[i]
                  : part.apply(
                      values[from[0]],
                      values[from[Math.min(1, from.length - 1)]],
                      values[from[from.length - 1]]);
            }
          };
    }
    return values;
  }

  /**
   * The times in a period at which a narrow pulse may stand: the extremes of what it is made of.
   */
  List<Double> peaks(double from, double period) {
    List<Double> peaks = new ArrayList<>();
    double[][] grid = new double[swings.length == 0 ? 0 : GRID][];
    double step = period / GRID;
    Arrays.setAll(grid, i -> values(from + (i + 1.382) * step, 0, null));
    for (int swing : swings) {
      for (int sign : new int[] {-1, 1}) {
        int best =
            IntStream.range(0, GRID)
                .reduce(0, (a, b) -> sign * grid[b][swing] > sign * grid[a][swing] ? b : a);
        DoubleUnaryOperator height = time -> sign * values(time, 0, null)[swing];
        double time = from + (best + 1.382) * step;
        for (int i = 1; i <= HALVINGS; i++) {
          double near = higher(height, time, Math.scalb(step, -i));
          time = height.applyAsDouble(near) > height.applyAsDouble(time) ? near : time;
        }
        peaks.add(higher(height, time, ASIDE * period));
      }
    }
    return peaks;
  }

  private static double higher(DoubleUnaryOperator height, double time, double step) {
    return height.applyAsDouble(time + step) >= height.applyAsDouble(time - step)
        ? time + step
        : time - step;
  }
}
