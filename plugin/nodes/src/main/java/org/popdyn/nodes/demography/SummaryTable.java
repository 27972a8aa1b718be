package org.popdyn.nodes.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.demography.Generations;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.nodes.port.Port;

/** The first output of Matrix Analysis: a row for each matrix. */
final class SummaryTable {
  static final Output<Study> OUTPUT =
      new Output<>(Port.table("summary"), form(), (study, rows) -> rows.accept(study));

  private SummaryTable() {}

  private static Form<Study> form() {
    Form<Study> form =
        new Form<Study>()
            .text("matrix", s -> s.cycle.name())
            .number("lambda", s -> s.growth.lambda())
            .quantity("damping_ratio", s -> s.analysis.spectrum().dampingRatio())
            .quantity("R0", generations(Generations::netReproductiveRate))
            .quantity("generation_time_R0", generations(Generations::timeOfNetRate))
            .quantity("generation_time_age_diff", generations(Generations::parentAge))
            .quantity("generation_time_cohort", generations(Generations::cohortTime))
            .quantity("reactivity_upper", s -> s.analysis.transients().reactivityBound(true))
            .quantity("reactivity_lower", s -> s.analysis.transients().reactivityBound(false))
            .quantity("inertia_upper", s -> s.analysis.transients().inertiaBound(true))
            .quantity("inertia_lower", s -> s.analysis.transients().inertiaBound(false))
            .quantity("max_amplification_upper", s -> s.bounds.get().largest())
            .quantity("max_attenuation_lower", s -> s.bounds.get().smallest())
            .flag("irreducible", s -> s.growth.isIrreducible())
            .flag("primitive", s -> s.growth.isPrimitive())
            .quantity("period", s -> s.analysis.spectrum().period());
    lives(form);
    starts(form);
    return form.quantity("damping_ratio_rounded", s -> s.analysis.spectrum().roundedDampingRatio())
        .quantity("R0_first_stage", generations(Generations::firstStageRate))
        .quantity(
            "generation_time_cohort_truncated", s -> s.ofSplit(s.analysis::truncatedGenerationTime))
        .quantity(
            "life_expectancy_variance", s -> s.ofSplit(() -> s.analysis.lifetime().variance(0)))
        .text("fertility_cells", s -> s.cycle.basis().splitGuessed() ? "first row" : "as given")
        .text("evaluated_at", s -> s.cycle.basis().evaluatedAt())
        .text("note", SummaryTable::note);
  }

  private static void lives(Form<Study> form) {
    form.quantity("elasticity_survival", s -> fertilityShare(s, share -> Math.max(0, 1 - share)))
        .quantity("elasticity_fertility", s -> fertilityShare(s, share -> share))
        .quantity(
            "life_expectancy_newborn",
            s -> s.ofNewborn(() -> s.analysis.lifetime().expectancy(s.newborn.get())))
        .quantity("age_at_maturity", s -> s.ofNewborn(() -> s.maturity.get().age()))
        .quantity("chance_of_maturity", s -> s.ofNewborn(() -> s.maturity.get().chance()))
        .quantity("momentum", s -> s.ofSplit(() -> s.analysis.momentum(null)));
  }

  private static void starts(Form<Study> form) {
    form.quantity("reactivity_uniform", s -> s.analysis.transients().reactivity(s.equalShares()))
        .quantity("inertia_uniform", s -> s.analysis.transients().inertia(s.equalShares()))
        .quantity(
            "keyfitz_delta_uniform", s -> s.analysis.transients().keyfitzDelta(s.equalShares()))
        .quantity("reactivity_start", s -> s.ofStart(s.analysis.transients()::reactivity))
        .quantity("inertia_start", s -> s.ofStart(s.analysis.transients()::inertia))
        .quantity("keyfitz_delta_start", s -> s.ofStart(s.analysis.transients()::keyfitzDelta))
        .quantity("max_amplification_start", s -> s.ofStart(start -> s.course.get().largest()))
        .quantity("max_attenuation_start", s -> s.ofStart(start -> s.course.get().smallest()))
        .quantity("convergence_time_start", s -> s.ofStart(start -> s.course.get().convergence()))
        .quantity(
            "momentum_start", s -> s.ofStart(start -> s.ofSplit(() -> s.analysis.momentum(start))));
  }

  private static Function<Study, Quantity> generations(Function<Generations, Quantity> quantity) {
    return study -> study.ofSplit(() -> quantity.apply(study.analysis.generations()));
  }

  private static Quantity fertilityShare(Study study, DoubleUnaryOperator part) {
    return study.ofSplit(
        () ->
            study.ofSimpleRoot(
                part.applyAsDouble(study.analysis.generations().fertilityElasticity())));
  }

  private static @Nullable String note(Study study) {
    List<String> notes = new ArrayList<>(study.doubts.get());
    Maturing.note(study.cycle).ifPresent(notes::add);
    if (study.analysis.spectrum().isRough()) {
      notes.add("The damping ratio or the period may have only four correct digits.");
    }
    return notes.isEmpty() ? null : String.join(" ", notes);
  }
}
