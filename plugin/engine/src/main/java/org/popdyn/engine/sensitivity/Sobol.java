package org.popdyn.engine.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.measure.Quiet;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.parallel.Parallel;
import org.popdyn.engine.parallel.RandomStream;

/**
 * First-order and total indices, by the estimators of Saltelli et al. (2010), Computer Physics
 * Communications 181:259. The samples are a Sobol sequence under several random digital shifts,
 * which are independent, so that leaving out one at a time gives the intervals.
 *
 * <p>For parameters that depend on one another, the first-order index is the share of the variance
 * that knowing the parameter would remove, and the total one is the share that would be left if all
 * the others were known.
 */
public final class Sobol {
  private static final int SHIFTS = 16;

  /** The sequence has so many dimensions. Any further ones are random. */
  private static final int DIMENSIONS = 1000;

  private static final double BITS = 0x1p52;

  /** One sample that holds this share of the variance makes every estimate doubtful. */
  private static final double DOMINANT = 0.2;

  /** The share by which two standard deviations may differ beyond their sampling error. */
  private static final double UNLIKE = 0.1;

  /** The two indices of a parameter. */
  public record Indices(Index first, Index total) {}

  private final Study study;
  private final int size;
  private final double[][] sequence;
  private final long[][] shifts = new long[SHIFTS][];
  private final Trials trials;

  /** The groups in which no sample failed. */
  private final int[] whole;

  private final double[] sample;
  private final double centre;
  private final double spread;

  /** Runs the samples, whose number is rounded up to a power of 2, and at least 32. */
  public Sobol(Study study, Monitor monitor) {
    this.study = study;
    size = study.factors().size();
    int groups = Integer.highestOneBit(2 * Math.max(2 * SHIFTS, study.samples()) - 1);
    int each = 2 + (study.factors().copula() == null ? size : 2 * size);
    Trials.requireFew(groups, each);
    SobolSequenceGenerator generator = new SobolSequenceGenerator(Math.min(DIMENSIONS, 2 * size));
    sequence =
        Stream.generate(generator::nextVector).limit(groups / SHIFTS).toArray(double[][]::new);
    for (int shift = 0; shift < SHIFTS; shift++) {
      RandomStream random = RandomStream.of(study.seed(), shift);
      shifts[shift] = LongStream.generate(random::nextLong).limit(2L * size).toArray();
    }
    trials = new Trials(study, groups, each, this::points, monitor);
    whole =
        IntStream.range(0, groups)
            .filter(
                g -> IntStream.range(0, each).noneMatch(i -> Double.isNaN(trials.counted(g, i))))
            .toArray();
    if (whole.length < 2 * SHIFTS) {
      throw new RunFailedException(
          "Too few samples are left for any indices. Narrow the ranges, or take more samples.");
    }
    sample =
        IntStream.range(0, 2 * groups)
            .mapToDouble(i -> trials.counted(i / 2, i % 2))
            .filter(value -> !Double.isNaN(value))
            .toArray();
    centre = StatUtils.mean(sample);
    spread = Arrays.stream(sample).map(value -> Math.abs(value - centre)).max().orElseThrow();
    warnOfDoubts(monitor);
  }

  public Trials trials() {
    return trials;
  }

  /** The measure at the independent samples, which are the first two of each group. */
  public double[] sample() {
    return sample.clone();
  }

  /** Two independent points, then the first with each parameter drawn anew. */
  private double[][] points(int group) {
    double[] shares = new double[2 * size];
    double[] plain = sequence[group / SHIFTS];
    RandomStream random = RandomStream.of(study.seed(), group, 1);
    for (int i = 0; i < shares.length; i++) {
      shares[i] =
          i < plain.length
              ? (((long) (plain[i] * BITS) ^ (shifts[group % SHIFTS][i] >>> 12)) + 0.5) / BITS
              : random.nextDouble();
    }
    double[] one = Arrays.copyOf(shares, size);
    double[] other = Arrays.copyOfRange(shares, size, 2 * size);
    Copula copula = study.factors().copula();
    return copula == null
        ? crossed(study.factors().at(one), study.factors().at(other))
        : crossed(copula, copula.scores(one), copula.scores(other));
  }

  private double[][] crossed(double[] first, double[] second) {
    double[][] points = new double[size + 2][];
    points[0] = first;
    points[1] = second;
    for (int i = 0; i < size; i++) {
      points[2 + i] = first.clone();
      points[2 + i][i] = second[i];
    }
    return points;
  }

  /** With dependence, the first-order indices need points of their own, which come last. */
  private double[][] crossed(Copula copula, double[] first, double[] second) {
    return Stream.of(
            Stream.of(first, second),
            IntStream.range(0, size).mapToObj(i -> copula.redrawn(first, second, i)),
            IntStream.range(0, size).mapToObj(i -> copula.sharing(first, second, i)))
        .flatMap(part -> part)
        .map(scores -> study.factors().at(Copula.shares(scores)))
        .toArray(double[][]::new);
  }

  private boolean isConstant() {
    return spread <= 100 * study.measure().accuracy() * Math.abs(centre);
  }

  private void warnOfDoubts(Monitor monitor) {
    if (isConstant()) {
      monitor.warn(
          "The quantity is "
              + Numbers.brief(centre)
              + " at every sample, within its accuracy, so there is no variance to share out.");
    } else if (Arrays.stream(sample).map(value -> Math.pow((value - centre) / spread, 2)).sum()
        < 1 / DOMINANT) {
      monitor.warn(
          "A few extreme samples hold most of the variance, so neither the indices nor their intervals can be trusted. Take more samples, narrow the ranges, or study the logarithm of the quantity.");
    }
  }

  /** Warns if the measure varies otherwise over a fit's own draws than over these samples. */
  public void compareWith(Uncertainty fit, Monitor monitor) {
    double[] own =
        Parallel.map(
                Math.min(fit.draws().size(), sample.length),
                study.threads(),
                Quiet.at(monitor, 1),
                (i, task) -> study.measure().at(fit.draw(i), Quiet.at(task, 0)))
            .stream()
            .mapToDouble(each -> each.failed() ? study.standIn().orElse(Double.NaN) : each.value())
            .filter(value -> !Double.isNaN(value))
            .toArray();
    double ofDraws = Math.sqrt(StatUtils.variance(own));
    double ofSamples = Math.sqrt(StatUtils.variance(sample));
    double room = UNLIKE + 3 / Math.sqrt(2.0 * own.length);
    if (!isConstant() && Math.abs(Math.log(ofSamples / ofDraws)) > room) {
      monitor.warn(
          "Correlations do not describe how the fitted parameters depend on one another, so the indices cannot be trusted: the quantity has the standard deviation %s over the fit's draws, but %s over the samples."
              .formatted(Numbers.brief(ofDraws, 3), Numbers.brief(ofSamples, 3)));
    }
  }

  /** Those of each parameter. */
  public List<Indices> indices() {
    return IntStream.range(0, size)
        .mapToObj(i -> isConstant() ? new Indices(Index.NONE, Index.NONE) : indices(i))
        .toList();
  }

  private Indices indices(int parameter) {
    int shared = 2 + parameter + (study.factors().copula() == null ? 0 : size);
    Sums[] sums = Stream.generate(Sums::new).limit(SHIFTS).toArray(Sums[]::new);
    for (int group : whole) {
      sums[group % SHIFTS].add(
          scaled(group, 0), scaled(group, 1), scaled(group, shared), scaled(group, 2 + parameter));
    }
    return new Indices(jackknife(sums, Sums::first), jackknife(sums, Sums::total));
  }

  private double scaled(int group, int point) {
    return (trials.counted(group, point) - centre) / spread;
  }

  private Index jackknife(Sums[] parts, ToDoubleFunction<Sums> index) {
    double[] without =
        IntStream.range(0, SHIFTS)
            .mapToDouble(left -> index.applyAsDouble(Sums.allBut(parts, left)))
            .toArray();
    double error = Math.sqrt((SHIFTS - 1) * StatUtils.populationVariance(without));
    return Index.around(
        index.applyAsDouble(Sums.allBut(parts, -1)), study.reach(SHIFTS - 1) * error, 1);
  }

  /** What the estimators need of some groups. */
  private static final class Sums {
    private double count;
    private double values;
    private double squares;
    private double changes;
    private double products;
    private double distances;

    void add(double first, double second, double shared, double redrawn) {
      count++;
      values += (first + second) / 2;
      squares += (first * first + second * second) / 2;
      changes += shared - first;
      products += second * (shared - first);
      distances += (redrawn - first) * (redrawn - first) / 2;
    }

    static Sums allBut(Sums[] parts, int left) {
      Sums all = new Sums();
      for (int i = 0; i < parts.length; i++) {
        if (i != left) {
          all.count += parts[i].count;
          all.values += parts[i].values;
          all.squares += parts[i].squares;
          all.changes += parts[i].changes;
          all.products += parts[i].products;
          all.distances += parts[i].distances;
        }
      }
      return all;
    }

    double first() {
      return (products - changes * values / count) / (squares - values * values / count);
    }

    double total() {
      return distances / (squares - values * values / count);
    }
  }
}
