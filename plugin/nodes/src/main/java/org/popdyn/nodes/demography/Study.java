package org.popdyn.nodes.demography;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.demography.Analysis;
import org.popdyn.engine.demography.Doubts;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.engine.demography.Lifetime;
import org.popdyn.engine.demography.Mode;
import org.popdyn.engine.demography.Once;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.engine.demography.Transients;
import org.popdyn.nodes.setting.Settings;

/** One life cycle under the settings of Matrix Analysis: what its tables share. */
final class Study {
  final Analysis analysis;
  final LifeCycle cycle;
  final Growth growth;
  final Settings settings;
  final Runnable pulse;
  final Supplier<List<String>> doubts;
  final Supplier<List<Mode>> modes;
  final Supplier<Transients.Course> bounds;
  final Supplier<Transients.Course> course;
  final Supplier<double[]> newborn;
  final Supplier<Lifetime.Maturity> maturity;
  private final String bornIn;

  Study(LifeCycle cycle, Settings settings, Runnable pulse) {
    Analysis own = new Analysis(cycle, pulse);
    String stage = settings.get(AnalysisSettings.BORN_IN);
    Supplier<double[]> cohort =
        new Once<>(
            () -> stage.isEmpty() ? own.generations().newborn() : own.byStage(Map.of(stage, 1.0)));
    this.analysis = own;
    this.cycle = cycle;
    this.growth = own.growth();
    this.settings = settings;
    this.pulse = pulse;
    bornIn = stage;
    newborn = cohort;
    doubts =
        new Once<>(
            () -> Stream.concat(own.doubts().stream(), Doubts.ofFirstRow(cycle).stream()).toList());
    modes = new Once<>(() -> own.modes(settings.get(AnalysisSettings.MODES)));
    bounds = new Once<>(() -> own.transients().bounds());
    course = new Once<>(() -> own.transients().course(Vectors.shares(own.byStage(cycle.start()))));
    maturity =
        new Once<>(
            () ->
                Maturing.obstacle(cycle)
                    .map(Quantity::undefined)
                    .map(none -> new Lifetime.Maturity(none, none))
                    .orElseGet(() -> own.lifetime().maturity(cohort.get())));
  }

  double[] equalShares() {
    double[] shares = new double[cycle.stages().size()];
    Arrays.fill(shares, 1.0 / shares.length);
    return shares;
  }

  /** A quantity of the start as shares, if there is a start. */
  Quantity ofStart(Function<double[], Quantity> quantity) {
    if (cycle.start().isEmpty()) {
      return Form.NOT_ASKED;
    }
    double[] counts = analysis.byStage(cycle.start());
    return Arrays.stream(counts).allMatch(count -> count >= 0)
            && Arrays.stream(counts).anyMatch(count -> count > 0)
        ? quantity.apply(Vectors.shares(counts))
        : Quantity.undefined("the start must have somebody in it, and no count below 0");
  }

  /** A quantity that needs survival told from fertility. */
  Quantity ofSplit(Supplier<Quantity> quantity) {
    String problem = cycle.basis().splitProblem();
    return problem == null ? quantity.get() : Quantity.undefined(problem);
  }

  /** A quantity that needs the newborn's stages too. */
  Quantity ofNewborn(Supplier<Quantity> quantity) {
    String problem = whyNoNewborn();
    return problem == null ? quantity.get() : Quantity.undefined(problem);
  }

  @Nullable String whyNoNewborn() {
    return bornIn.isEmpty() || cycle.stages().contains(bornIn)
        ? cycle.basis().splitProblem()
        : "This matrix has no stage " + Names.quote(bornIn) + ".";
  }

  /** A number that exists only if lambda is a simple root, and is NaN otherwise. */
  Quantity ofSimpleRoot(double value) {
    return growth.isSimple() ? Quantity.of(value) : Quantity.undefined(analysis.whyUnsettled());
  }
}
