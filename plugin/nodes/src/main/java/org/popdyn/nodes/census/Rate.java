package org.popdyn.nodes.census;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.model.SparseMatrix;

/**
 * One rate, with the counts behind it. NaN stands for a count or a rate that there is not.
 *
 * @param to the stage reached or born into, or null for a death or an unknown fate
 * @param count how many had this fate, or how many offspring there were
 * @param individuals how many were in the stage
 */
record Rate(
    Part part,
    String from,
    @Nullable String to,
    double count,
    double individuals,
    double value,
    Source source) {
  /** What a rate is of. */
  enum Part {
    SURVIVAL,
    DEATH,
    UNKNOWN,
    FERTILITY
  }

  /** Where a rate comes from. */
  enum Source {
    OBSERVED,
    SHARED,
    POOLED,
    GIVEN
  }

  static Rate given(Part part, String from, String to, double value) {
    return new Rate(part, from, to, Double.NaN, Double.NaN, value, Source.GIVEN);
  }

  /** The sum of those rates that are of the parts asked for. */
  static SparseMatrix matrix(List<Rate> rates, Map<String, Integer> stages, Set<Part> parts) {
    return SparseMatrix.of(
        stages.size(),
        cells -> {
          for (Rate rate : rates) {
            if (parts.contains(rate.part)) {
              cells.visit(
                  requireNonNull(stages.get(rate.from)),
                  requireNonNull(stages.get(rate.to)),
                  rate.value);
            }
          }
        });
  }
}
