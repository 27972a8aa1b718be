package org.popdyn.engine.viability;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.popdyn.engine.demography.RateFormulas;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.viability.chance.Fortune;

/** One of the matrices that make up a step at zero density: a season, an event or the deaths. */
final class Layer {
  /** Writes a layer's rates in a step. */
  interface Rates {
    void write(Fortune fortune, int step, double[] rates);
  }

  private static final Rates CONSTANT = (fortune, step, rates) -> {};

  final int[] from;
  final int[] to;

  /** The place of its first cell among those that have elasticities, or -1. */
  final int firstCell;

  private final double[] rates;
  private final Rates source;

  private Layer(List<GrowthPlan.Cell> cells, int firstCell, Rates source) {
    from = cells.stream().mapToInt(GrowthPlan.Cell::from).toArray();
    to = cells.stream().mapToInt(GrowthPlan.Cell::to).toArray();
    this.firstCell = firstCell;
    this.source = source;
    rates = new double[from.length];
  }

  /** A numeric season, with the cells that any matrix has in it. */
  static Layer of(String season, SparseMatrix matrix, List<GrowthPlan.Cell> all) {
    Layer layer = ofSeason(season, all, CONSTANT);
    Arrays.setAll(layer.rates, cell -> matrix.rate(layer.from[cell], layer.to[cell]));
    return layer;
  }

  /** A season or event of model text, with the parameter values that a supplier has at the time. */
  static Layer of(
      RateFormulas.Phase phase,
      List<GrowthPlan.Cell> all,
      Supplier<Equations> member,
      Forcing forcing,
      Timeline timeline) {
    Terms terms = new Terms();
    String name = phase.season().name();
    Map<GrowthPlan.Cell, Term> sums = new LinkedHashMap<>();
    for (Equations.Flow flow : phase.season().flows()) {
      sums.merge(
          new GrowthPlan.Cell(name, flow.from(), flow.to()),
          flow.rate(),
          (one, other) -> terms.apply(Op.ADD, one, other));
    }
    List<GrowthPlan.Cell> cells = phase.event() ? List.copyOf(sums.keySet()) : within(name, all);
    Kernel kernel =
        new Kernel(cells.stream().map(cell -> sums.getOrDefault(cell, terms.constant(0))).toList());
    Rates source = new Compiled(kernel, member, phase.atCensus(), forcing, timeline);
    return phase.event() ? new Layer(cells, -1, source) : ofSeason(name, all, source);
  }

  static Layer of(Deaths deaths, int stages, Timeline timeline) {
    return new Layer(
        IntStream.range(0, stages).mapToObj(i -> new GrowthPlan.Cell("", i, i)).toList(),
        -1,
        (fortune, step, rates) -> {
          Arrays.fill(rates, 1);
          deaths.strike(rates, fortune, timeline, step, null);
        });
  }

  /** The rates in a step, which are valid until the next call. */
  double[] rates(Fortune fortune, int step) {
    source.write(fortune, step, rates);
    return rates;
  }

  private static Layer ofSeason(String season, List<GrowthPlan.Cell> all, Rates source) {
    List<GrowthPlan.Cell> cells = within(season, all);
    return new Layer(cells, cells.isEmpty() ? -1 : all.indexOf(cells.get(0)), source);
  }

  private static List<GrowthPlan.Cell> within(String season, List<GrowthPlan.Cell> all) {
    return all.stream().filter(cell -> cell.season().equals(season)).toList();
  }

  /** Rates from code. A negative one becomes NaN, which spoils its run. */
  private static final class Compiled implements Rates {
    private static final Past EMPTY = (state, time) -> 0;

    private final Kernel kernel;
    private final Supplier<Equations> member;
    private final boolean atCensus;
    private final Forcing forcing;
    private final Timeline timeline;
    private final double[] nobody;
    private Equations bound;
    private Formula formula;

    Compiled(
        Kernel kernel,
        Supplier<Equations> member,
        boolean atCensus,
        Forcing forcing,
        Timeline timeline) {
      this.kernel = kernel;
      this.member = member;
      this.atCensus = atCensus;
      this.forcing = forcing;
      this.timeline = timeline;
      bound = member.get();
      formula = kernel.bind(bound.parameterValues());
      nobody = new double[bound.states().size()];
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Comparing the contents would cost more than a step.
    public void write(Fortune fortune, int step, double[] rates) {
      if (member.get() != bound) {
        bound = member.get();
        formula = kernel.bind(bound.parameterValues());
      }
      forcing.atCensus(atCensus);
      formula.evaluate(timeline.time(atCensus ? step + 1 : step), nobody, EMPTY, rates);
      for (int i = 0; i < rates.length; i++) {
        rates[i] = rates[i] < 0 ? Double.NaN : rates[i];
      }
    }
  }
}
