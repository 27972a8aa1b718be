package org.popdyn.nodes.demography;

import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.Cohort;
import org.popdyn.engine.demography.Lifetime;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.nodes.port.Port;

/** The outputs of Matrix Analysis with a row for each stage, and for each age. */
final class StageTables {
  /** How far a cohort that never dies out is followed, beyond one age for each stage. */
  private static final int MOST_AGES = 1000;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  record Columns(
      double @Nullable [] stable,
      double @Nullable [] value,
      double @Nullable [] scaledValue,
      double[] survival,
      double[] fertility) {}

  record Stage(Study study, Columns all, int index) {
    Quantity element(double @Nullable [] vector) {
      if (vector != null) {
        return Quantity.of(vector[index]);
      }
      return Quantity.undefined(
          study.growth.isSimple()
              ? "it is relative to that of "
                  + Names.quote(study.cycle.stages().get(0))
                  + ", which is 0; see reproductive_value_scaled"
              : study.analysis.whyUnsettled());
    }

    Quantity life(BiFunction<Lifetime, Integer, Quantity> quantity) {
      return study.ofSplit(() -> quantity.apply(study.analysis.lifetime(), index));
    }
  }

  record Age(Study study, Cohort cohort, int age) {
    Quantity ofLiving(Supplier<Quantity> quantity) {
      return study.ofNewborn(
          () ->
              cohort.survivorship() == 0
                  ? Quantity.undefined("nobody lives to this age")
                  : quantity.get());
    }
  }

  static final Output<Stage> STAGES =
      new Output<>(
          Port.table("stages"),
          new Form<Stage>()
              .text("matrix", s -> s.study().cycle.name())
              .text("stage", s -> s.study().cycle.stages().get(s.index()))
              .quantity("stable_stage", s -> s.element(s.all().stable()))
              .quantity("reproductive_value", s -> s.element(s.all().value()))
              .quantity("life_expectancy", s -> s.life(Lifetime::expectancy))
              .quantity("life_expectancy_variance", s -> s.life(Lifetime::variance))
              .quantity("lifetime_offspring", s -> s.life(Lifetime::offspring))
              .quantity("survival", s -> s.study().ofSplit(() -> s.element(s.all().survival())))
              .quantity("fertility", s -> s.study().ofSplit(() -> s.element(s.all().fertility())))
              .quantity("reproductive_value_scaled", s -> s.element(s.all().scaledValue()))
              .quantity(
                  "elasticity",
                  s -> s.study().ofSimpleRoot(s.study().growth.sensitivity(s.index(), s.index()))),
          StageTables::stages);

  static final Output<Age> AGES =
      new Output<>(
          Port.table("ages"),
          new Form<Age>()
              .text("matrix", a -> a.study().cycle.name())
              .number("age", Age::age)
              .quantity(
                  "lx", a -> a.study().ofNewborn(() -> Quantity.of(a.cohort().survivorship())))
              .quantity("mx", a -> a.ofLiving(() -> Quantity.of(a.cohort().fertility())))
              .quantity("life_expectancy", a -> a.ofLiving(a.cohort()::expectancy)),
          StageTables::ages);

  private StageTables() {}

  private static void stages(Study study, Consumer<Stage> rows) {
    Columns all =
        new Columns(
            study.growth.stableStage(),
            study.growth.reproductiveValue(),
            study.growth.scaledReproductiveValue(),
            study.cycle.step().survival().sumsOut(),
            study.cycle.step().fertility().sumsOut());
    for (int stage = 0; stage < study.cycle.stages().size(); stage++) {
      rows.accept(new Stage(study, all, stage));
    }
  }

  private static void ages(Study study, Consumer<Age> rows) {
    Cohort cohort = study.analysis.cohort(study.newborn.get());
    OptionalDouble given = study.settings.get(AnalysisSettings.LAST_AGE);
    double last =
        study.whyNoNewborn() == null ? given.orElse(MOST_AGES + study.cycle.stages().size()) : 0;
    for (int age = 0; age <= last; age++) {
      rows.accept(new Age(study, cohort, age));
      cohort.age();
      if (given.isEmpty() && cohort.isSpent()) {
        return;
      }
    }
  }
}
