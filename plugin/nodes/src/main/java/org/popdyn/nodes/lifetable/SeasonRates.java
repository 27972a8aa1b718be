package org.popdyn.nodes.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.model.SparseMatrix;

/** The matrices of written model text, each season at a density of its own. */
record SeasonRates(List<SparseMatrix> seasons) {
  /**
   * Evaluates the rates.
   *
   * @param driver a state that counts towards the density, and stands for all that do
   */
  static SeasonRates of(Equations equations, double[] parameters, int driver, double[] densities) {
    List<SparseMatrix> seasons = new ArrayList<>();
    for (Equations.Season season : equations.seasons()) {
      double density = densities[seasons.size()];
      Evaluator evaluator =
          new Evaluator(
              input ->
                  input.op() == Op.PARAMETER
                      ? parameters[input.index()]
                      : input.index() == driver ? density : 0);
      seasons.add(
          SparseMatrix.of(
              equations.states().size(),
              cells ->
                  season
                      .flows()
                      .forEach(
                          flow ->
                              cells.visit(flow.from(), flow.to(), evaluator.value(flow.rate())))));
    }
    return new SeasonRates(seasons);
  }

  /** The positive number at which a test turns false, given one at which it holds. */
  static double boundary(double inside, DoublePredicate holds) {
    double low = inside;
    double high = Math.max(1, 2 * inside);
    while (high < Double.MAX_VALUE && holds.test(high)) {
      low = high;
      high *= 2;
    }
    while (high - low > 4 * Math.ulp(high)) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /** The counts at the beginning of each season, and at the end of the last. */
  List<double[]> course(double[] counts) {
    List<double[]> course = new ArrayList<>(List.of(counts));
    for (SparseMatrix season : seasons) {
      double[] next = new double[counts.length];
      season.project(course.get(course.size() - 1), next);
      course.add(next);
    }
    return course;
  }

  /** The matrix of a whole step. */
  SparseMatrix step() {
    return seasons.stream().reduce(SparseMatrix::then).orElseThrow();
  }
}
