package org.popdyn.engine.orbit.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.Census;
import org.popdyn.engine.age.Density;
import org.popdyn.engine.age.Lifeline;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Landmarks;
import org.popdyn.engine.orbit.Samples;
import org.popdyn.engine.orbit.Variants;
import org.popdyn.engine.orbit.Watched;

/**
 * The densities that go with a guess, which gives only sizes and states. The model is run with its
 * rates reading the guess instead of its own totals, until all who count were born in that run.
 */
final class Driven {
  private static final int SAMPLES = 128;
  private static final int HARMONICS = 24;
  private static final double TOLERANCE = 1e-6;

  /** The lives in which a population that makes its own births forgets its first ages. */
  private static final double LIVES = 6;

  /** A column that is in proportion to a population, and the mean that it should have. */
  private record Size(int column, double mean) {}

  private final Turns model;
  private final Equations equations;
  private final Samples rows;
  private final double period;
  private final double lead;
  private final Terms terms = new Terms();
  private final List<Extent> extents;

  /** The term of each column that is given, by the column. */
  private final Map<Integer, Term> given = new TreeMap<>();

  private final Map<Term, Term> curves = new HashMap<>();

  /**
   * Takes a guess.
   *
   * @param rows one period, which repeats
   * @param lead what the time of the rows is ahead of the model's
   */
  Driven(Turns model, Samples rows, double period, double lead) {
    this.model = model;
    this.rows = rows;
    this.period = period;
    this.lead = lead;
    equations = model.equations;
    extents = Extent.of(rows.course(), model.pulse);
    int stages = equations.stageCount();
    for (int column : Watched.columns(equations)) {
      Term term =
          column < stages ? terms.state(column) : equations.outputTerms().get(column - stages);
      if (term.usesState() && !Double.isNaN(extents.get(column).mean())) {
        given.put(column, term);
        curves.putIfAbsent(own(term), curve(column));
      }
    }
    if (given.isEmpty()) {
      throw new BadInputException(
          "The guesses give no state or size from which the populations can be told. Give one in every row, such as "
              + Names.quote(equations.outputNames().get(countColumn(equations, 0) - stages))
              + ".");
    }
  }

  /** The census at a time, up to which the columns have always had these values, or NaN for any. */
  static Census steady(Turns model, double[] point, double time) {
    double span = new Landmarks(model.equations).span();
    Samples still = new Samples(List.of(time, time + span), List.of(point, point));
    return new Driven(model, still, span, 0).census(time, false);
  }

  /** The column that has the number of a population's individuals. */
  static int countColumn(Equations equations, int population) {
    int total = equations.states().size() + equations.ages().count(population);
    List<Term> outputs = equations.outputTerms();
    return equations.stageCount()
        + IntStream.range(0, outputs.size())
            .filter(i -> outputs.get(i).op() == Op.STATE && outputs.get(i).index() == total)
            .findFirst()
            .orElseThrow();
  }

  private Term own(Term term) {
    return term.op() == Op.STATE ? terms.state(term.index()) : term;
  }

  /** A column as a smooth function of the time, which stays positive if the column is. */
  private Term curve(int column) {
    boolean positive = IntStream.range(0, rows.size()).allMatch(row -> rows.value(row, column) > 0);
    Extent extent = extents.get(column);
    double[] values = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      double value = rows.at(rows.first() + (rows.last() - rows.first()) * i / SAMPLES)[column];
      values[i] = positive ? Math.log(Math.max(value, 1e-9 * extent.max())) : value;
    }
    double faint = TOLERANCE * (positive ? 1 : Vectors.largest(values));
    Term sum = terms.constant(Arrays.stream(values).sum() / SAMPLES);
    for (int k = 1; k <= HARMONICS; k++) {
      double cosine = 0;
      double sine = 0;
      for (int i = 0; i < SAMPLES; i++) {
        cosine += 2 * values[i] * Math.cos(2 * Math.PI * k * i / SAMPLES) / SAMPLES;
        sine += 2 * values[i] * Math.sin(2 * Math.PI * k * i / SAMPLES) / SAMPLES;
      }
      double speed = 2 * Math.PI * k / period;
      double shift =
          Math.IEEEremainder(speed * (lead - rows.first()) - Math.atan2(sine, cosine), 2 * Math.PI);
      Term wave =
          terms.apply(
              Op.COS, terms.apply(Op.ADD, times(speed, terms.time()), terms.constant(shift)));
      double height = Math.hypot(cosine, sine);
      sum = height > faint ? terms.apply(Op.ADD, sum, times(height, wave)) : sum;
    }
    return positive ? terms.apply(Op.EXP, sum) : sum;
  }

  private Term times(double factor, Term term) {
    return terms.apply(Op.MULTIPLY, terms.constant(factor), term);
  }

  private Term driven(Term term) {
    return terms
        .rewrite(List.of(term), (original, rebuilt) -> curves.getOrDefault(own(original), rebuilt))
        .get(0);
  }

  /**
   * The census at a time. What the guess leaves out is as large as at the model's start.
   *
   * @param seasonal whether the births must come from the model's own rate, whose jumps a smooth
   *     curve would lose
   */
  Census census(double time, boolean seasonal) {
    Census start = model.start();
    List<Shares> starting = model.shares(start);
    List<Lifeline> lives = model.lifelines(start, period);
    List<Double> states = new ArrayList<>(start.states());
    double since = time + lead - rows.first();
    double[] row =
        rows.at(
            rows.first()
                + (since / period - Math.floor(since / period)) * (rows.last() - rows.first()));
    given.keySet().stream()
        .filter(column -> column < equations.stageCount())
        .forEach(state -> states.set(state, row[state]));
    IntPredicate breeds = p -> seasonal || !curves.containsKey(total(equations.ages().births(p)));
    Turns turns = new Turns(rewritten(breeds), model.pulse);
    List<Size> sizes =
        IntStream.range(0, lives.size()).mapToObj(p -> size(p, starting.get(p).count())).toList();
    // A quota would take all of a start that is too small.
    Census flat =
        new Census(time, states, start.densities())
            .with(
                (p, unused) -> {
                  double oldest = Math.min(period, lives.get(p).lastAge());
                  return Density.flat(oldest, Math.abs(sizes.get(p).mean) / oldest);
                });
    Census found =
        turns.renewed(
            scaled(flat, turns, sizes, breeds),
            period,
            IntStream.range(0, lives.size()).anyMatch(breeds) ? LIVES : 1,
            before -> {
              Census after = turns.after(before, period, TOLERANCE);
              List<Shares> left = turns.shares(after);
              Census kept =
                  new Census(time, states, after.densities())
                      .with((p, own) -> left.get(p).count() > 0 ? own : before.densities().get(p));
              return Optional.of(scaled(kept, turns, sizes, breeds));
            });
    // Deaths that read a guess which does not vary have become part of the baseline.
    List<Lifeline> from = turns.lifelines(found, period);
    List<Lifeline> to = model.lifelines(found, period);
    return found.with((p, density) -> density.rebased(from.get(p), to.get(p)));
  }

  private Term total(int index) {
    return terms.state(equations.states().size() + index);
  }

  /** The first size of a population that is given, or else its starting number. */
  private Size size(int population, double starting) {
    return given.entrySet().stream()
        .filter(each -> populationOf(each.getValue()) == population)
        .map(each -> new Size(each.getKey(), extents.get(each.getKey()).mean()))
        .findFirst()
        .orElseGet(() -> new Size(countColumn(equations, population), starting));
  }

  /**
   * A census in which those that breed have their sizes: on average over a period, or at its own
   * time if the guess is a point.
   */
  private Census scaled(Census census, Turns turns, List<Size> sizes, IntPredicate breeds) {
    Samples run = turns.rows(census, period, 100 * TOLERANCE);
    List<Extent> own = Extent.of(run.course(), model.pulse);
    return census.with(
        (p, density) -> {
          Size size = sizes.get(p);
          double now = run.value(0, size.column);
          double factor =
              size.mean / (isPoint(rows) && now > 0 ? now : own.get(size.column).mean());
          boolean scales = breeds.test(p) && factor > 0 && Double.isFinite(factor);
          return density.times(size.mean == 0 ? 0 : scales ? factor : 1);
        });
  }

  /** Whether rows stand for one point that lasts. */
  static boolean isPoint(Samples rows) {
    return rows.size() == 2 && Arrays.equals(rows.row(0), rows.row(1));
  }

  /** The population to whose numbers a term is in proportion, or -1. */
  private int populationOf(Term multiple) {
    Term term = multiple;
    while (((term.op() == Op.MULTIPLY || term.op() == Op.DIVIDE) && term.argument(1).isFixed())
        || (term.op() == Op.MULTIPLY && term.argument(0).isFixed())) {
      term = term.argument(term.argument(1).isFixed() ? 0 : 1);
    }
    int total = term.op() == Op.STATE ? term.index() - equations.states().size() : -1;
    return total < 0 ? -1 : equations.ages().totals().get(total).population();
  }

  /** The model with still states, and with the guessed births unless a population breeds. */
  private Equations rewritten(IntPredicate breeds) {
    AgeStructure ages = equations.ages();
    List<AgeStructure.Total> totals = new ArrayList<>();
    ages.totals()
        .forEach(
            each -> totals.add(new AgeStructure.Total(each.population(), driven(each.weight()))));
    List<AgeStructure.Population> populations = new ArrayList<>();
    Term zero = terms.constant(0);
    for (AgeStructure.Population each : ages.populations()) {
      int p = populations.size();
      Term birth =
          breeds.test(p)
              ? driven(each.birth())
              : terms.apply(Op.DIVIDE, driven(total(ages.births(p))), total(ages.count(p)));
      totals.set(ages.births(p), new AgeStructure.Total(p, birth));
      Term death = driven(each.death());
      populations.add(
          new AgeStructure.Population(
              each.name(), each.lastAge(), birth, death, zero, death, List.of()));
    }
    return Variants.withAges(
        equations,
        Collections.nCopies(equations.updates().size(), zero),
        new AgeStructure(populations, totals, ages.stables()));
  }
}
