package org.popdyn.engine.viability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.demography.RateFormulas;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.viability.chance.Fortune;
import org.popdyn.engine.viability.tally.Tally;

/**
 * Long runs of a matrix model at zero density, on one thread. The structure is carried forward and
 * the reproductive values backward, both rescaled in each step. Growth and elasticities are
 * measured in the middle, where neither remembers its start (Tuljapurkar's formula for the
 * elasticities).
 */
final class GrowthRunner {
  /** The steps that are measured. The common lengths of imprimitive cycles all divide it. */
  static final int MEASURED = 840;

  /** The share given to all stages alike, as any part of a reducible life cycle may lead. */
  private static final double EVERYWHERE = 1e-3;

  /** The share by which a parameter is lowered. Raising it could take a survival above 1. */
  private static final double NUDGE = 1e-6;

  private final List<String> parameters;
  private final Timeline timeline;
  private final int lead;
  private final Layer[][] members;
  private final double[] structure;
  private final double[] values;
  private final @Nullable DrawnText text;
  private final List<Equations> drawn = new ArrayList<>();

  /** The structure before each layer of each measured step. */
  private final double[][][] before;

  private final double[] rateSums;
  private final double[] slopeSums;
  private final double[] elasticitySums;
  private double[] vector;
  private double[] spare;

  GrowthRunner(Subject subject, GrowthPlan plan, Timeline timeline) {
    this.timeline = timeline;
    parameters = plan.parameters();
    lead = (timeline.steps() - MEASURED) / 2;
    Growth mean = plan.mean();
    int stages = mean.matrix().size();
    values = spread(mean.scaledReproductiveValue(), mean);
    structure = spread(mean.stableStage(), mean);
    if (mean.isIrreducible() && !mean.isPrimitive()) {
      // Cohorts that never mix would grow apart by chance, and the luckiest be taken for all.
      Arrays.fill(structure, 1, stages, 0);
    }
    text = subject.equations.isEmpty() ? null : new DrawnText(subject, timeline);
    drawn.addAll(text == null ? List.of() : text.members());
    members =
        IntStream.range(0, subject.randomness.chain().size())
            .mapToObj(member -> layers(subject, plan, member).toArray(Layer[]::new))
            .toArray(Layer[][]::new);
    int most = Arrays.stream(members).mapToInt(layers -> layers.length).max().orElseThrow();
    before = new double[MEASURED][most][stages];
    rateSums = new double[plan.cells().size()];
    slopeSums = new double[rateSums.length];
    elasticitySums = new double[rateSums.length];
    vector = new double[stages];
    spare = new double[stages];
  }

  /** The length of a run: the measured steps, and enough before and after them. */
  static int length(boolean irreducible) {
    return MEASURED + 2 * (irreducible ? 150 : 500);
  }

  private static double[] spread(double @Nullable [] ofMean, Growth mean) {
    double[] all = ofMean == null ? new double[mean.matrix().size()] : ofMean;
    double added = ofMean == null ? 1 : mean.isIrreducible() ? 0 : EVERYWHERE / all.length;
    return Arrays.stream(all).map(value -> value + added).toArray();
  }

  private List<Layer> layers(Subject subject, GrowthPlan plan, int member) {
    List<Layer> layers = new ArrayList<>();
    int beforeCensus = 0;
    if (text == null) {
      for (SparseMatrix season : subject.matrices().get(member)) {
        layers.add(Layer.of(GrowthPlan.seasonName(subject, beforeCensus++), season, plan.cells()));
      }
    } else {
      for (RateFormulas.Phase phase : RateFormulas.phasesOf(drawn.get(member))) {
        layers.add(Layer.of(phase, plan.cells(), () -> drawn.get(member), text.forcing, timeline));
        beforeCensus += phase.atCensus() ? 0 : 1;
      }
    }
    if (!subject.deaths.isEmpty()) {
      layers.add(beforeCensus, Layer.of(subject.deaths, structure.length, timeline));
    }
    return layers;
  }

  /** Makes a run, and adds it to a tally, with the cells' elasticities if they are wanted. */
  double run(Fortune fortune, Tally tally, boolean elasticities, Monitor monitor) {
    if (text != null) {
      Collections.copy(drawn, text.draw(fortune));
    }
    double growth = forward(fortune, monitor);
    tally.growth().add(growth);
    if (elasticities && Double.isFinite(growth) && backward(fortune, monitor)) {
      for (int cell = 0; cell < rateSums.length; cell++) {
        tally
            .cells()
            .get(cell)
            .add(
                rateSums[cell] / MEASURED,
                slopeSums[cell] / MEASURED,
                elasticitySums[cell] / MEASURED);
      }
    }
    return growth;
  }

  /** Repeats a run that grew so much with each parameter nudged, for its elasticity. */
  void nudge(Fortune fortune, double growth, Tally tally, Monitor monitor) {
    for (int i = 0; i < parameters.size(); i++) {
      double slope;
      try {
        Collections.copy(drawn, requireNonNull(text).draw(fortune, parameters.get(i), 1 - NUDGE));
        slope = (forward(fortune, monitor) - growth) / Math.log1p(-NUDGE);
      } catch (BadInputException refused) {
        slope = Double.NaN;
      }
      tally.parameters().get(i).add(slope);
    }
  }

  /** The growth per step of the total reproductive value, which has next to no transient. */
  private double forward(Fortune fortune, Monitor monitor) {
    System.arraycopy(structure, 0, vector, 0, vector.length);
    double growth = 0;
    for (int step = 0; step < lead + MEASURED; step++) {
      Layer[] layers = members[fortune.matrix(step)];
      for (int i = 0; i < layers.length; i++) {
        if (step >= lead) {
          System.arraycopy(vector, 0, before[step - lead][i], 0, vector.length);
        }
        carry(layers[i].from, layers[i].to, layers[i].rates(fortune, step));
      }
      double size = divide(Vectors.dot(values, vector));
      growth += step >= lead ? Math.log(size) : 0;
      pulse(step, monitor);
    }
    return growth / MEASURED;
  }

  private boolean backward(Fortune fortune, Monitor monitor) {
    Stream.of(rateSums, slopeSums, elasticitySums).forEach(sums -> Arrays.fill(sums, 0));
    System.arraycopy(values, 0, vector, 0, vector.length);
    for (int step = timeline.steps() - 1; step >= lead; step--) {
      Layer[] layers = members[fortune.matrix(step)];
      for (int i = layers.length - 1; i >= 0; i--) {
        Layer layer = layers[i];
        double[] rates = layer.rates(fortune, step);
        carry(layer.to, layer.from, rates);
        if (step < lead + MEASURED && layer.firstCell >= 0) {
          measure(layer, rates, before[step - lead][i], spare);
        }
      }
      divide(Vectors.largest(vector));
      pulse(step, monitor);
    }
    return Arrays.stream(slopeSums).allMatch(Double::isFinite)
        && Arrays.stream(elasticitySums).allMatch(Double::isFinite);
  }

  private void measure(Layer layer, double[] rates, double[] counts, double[] laterValues) {
    double perWhole = 1 / Vectors.dot(vector, counts);
    for (int i = 0; i < rates.length; i++) {
      double slope = laterValues[layer.to[i]] * counts[layer.from[i]] * perWhole;
      rateSums[layer.firstCell + i] += rates[i];
      slopeSums[layer.firstCell + i] += slope;
      elasticitySums[layer.firstCell + i] += slope * rates[i];
    }
  }

  /** Multiplies the vector by a matrix. The spare then holds what it was. */
  private void carry(int[] from, int[] to, double[] rates) {
    double[] result = spare;
    Arrays.fill(result, 0);
    for (int i = 0; i < rates.length; i++) {
      result[to[i]] += rates[i] * vector[from[i]];
    }
    spare = vector;
    vector = result;
  }

  private double divide(double size) {
    double factor = 1 / size;
    for (int i = 0; i < vector.length; i++) {
      // Stages that fall ever farther behind would otherwise end among the slow subnormal numbers.
      vector[i] = vector[i] * factor < 1e-280 ? 0 : vector[i] * factor;
    }
    return size;
  }

  private static void pulse(int step, Monitor monitor) {
    if (step % 64 == 0) {
      monitor.progress(0);
    }
  }
}
