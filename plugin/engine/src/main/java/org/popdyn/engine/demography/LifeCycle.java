package org.popdyn.engine.demography;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.model.SparseMatrix;

/**
 * A matrix model as constant numbers, ready for analysis.
 *
 * @param seasons the parts of a step in order, or the step alone
 * @param step the rates from one census to the next
 * @param basis where they come from
 * @param start the model's own starting counts of some stages
 * @param formulas what the rates are made of, or null for a numeric matrix
 * @param problem why it cannot be analysed, in which case it has no rates; or null
 */
public record LifeCycle(
    String name,
    List<String> stages,
    List<Transitions> seasons,
    Transitions step,
    Basis basis,
    Map<String, Double> start,
    @Nullable RateFormulas formulas,
    @Nullable String problem) {

  /**
   * What a reader must know of how the rates were obtained.
   *
   * @param evaluatedAt the density and time, in words, or null if the rates depend on neither
   * @param splitGuessed whether fertility is taken to be the first row, for want of a split
   * @param splitProblem why survival and fertility cannot be told apart, or null if they can
   * @param warnings what was assumed or left out
   */
  public record Basis(
      @Nullable String evaluatedAt,
      boolean splitGuessed,
      @Nullable String splitProblem,
      List<String> warnings) {}

  static LifeCycle of(
      String name,
      List<String> stages,
      List<Transitions> seasons,
      Basis basis,
      Map<String, Double> start,
      @Nullable RateFormulas formulas) {
    Transitions step = seasons.get(0);
    for (Transitions later : seasons.subList(1, seasons.size())) {
      step = step.then(later);
    }
    return Growth.takes(step.matrix())
        ? new LifeCycle(name, stages, seasons, step, basis, start, formulas, null)
        : unusable(name, stages, Growth.BEYOND_LIMIT);
  }

  static LifeCycle unusable(String name, List<String> stages, String problem) {
    SparseMatrix none = SparseMatrix.of(stages.size(), cells -> {});
    Transitions step = Transitions.of("", none, none);
    Basis basis = new Basis(null, false, null, List.of());
    return new LifeCycle(name, stages, List.of(step), step, basis, Map.of(), null, problem);
  }

  /** The projection matrix A. */
  public SparseMatrix matrix() {
    return step.matrix();
  }

  /** The parameters and their values; none for a numeric matrix. */
  public Map<String, Double> parameters() {
    return formulas == null ? Map.of() : formulas.parameters();
  }
}
