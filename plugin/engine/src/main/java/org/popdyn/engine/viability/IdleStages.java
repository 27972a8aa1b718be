package org.popdyn.engine.viability;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.matrix.Stepwise;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;

/** Finds a part of a life cycle that may set its growth rate, but never adds to what is counted. */
final class IdleStages {
  /** A part this close to the rest in the mean matrix may outgrow it in random years. */
  private static final double CLOSE = 0.9;

  private IdleStages() {}

  /**
   * Words for the reader of stochastic lambda, if there is such a part.
   *
   * @param counts the start, if the matrices are numeric
   */
  static Optional<String> remark(
      Subject subject, List<Equations> drawn, double[] counts, SparseMatrix mean, Monitor monitor) {
    BitSet counting = spread(started(subject, drawn, counts, monitor), mean, true);
    counting.and(spread(counted(subject, mean.size()), mean, false));
    BitSet idle = new BitSet();
    idle.set(0, mean.size());
    idle.andNot(counting);
    if (idle.isEmpty()) {
      return Optional.empty();
    }
    double own = lambda(counting, mean, monitor);
    boolean steady =
        subject.randomness.chain().size() == 1
            && subject.varied().isEmpty()
            && subject.deaths.isEmpty();
    if (lambda(idle, mean, monitor) <= (steady ? 1 + 1e-9 : CLOSE) * own) {
      return Optional.empty();
    }
    List<String> names = subject.model.members().get(0).states();
    return Optional.of(
        "Stochastic lambda is that of the part of the life cycle that grows fastest. That may be %s, which the start never reaches or which never adds to what is counted. The mean matrix of the rest has the lambda %s."
            .formatted(
                Names.list(idle.stream().mapToObj(names::get).toList()), Numbers.brief(own, 4)));
  }

  private static BitSet started(
      Subject subject, List<Equations> drawn, double[] counts, Monitor monitor) {
    double[] start =
        drawn.isEmpty()
            ? counts
            : new Stepwise(drawn, 1, null, new Stepwise.Code(), monitor).state();
    BitSet stages = new BitSet();
    for (int i = 0; i < start.length; i++) {
      stages.set(i, start[i] > 0);
    }
    if (!subject.proportional) {
      // Any of the events may be a release.
      drawn.forEach(
          each ->
              each.events()
                  .forEach(event -> event.changes().forEach(change -> stages.set(change.state()))));
    }
    return stages;
  }

  private static BitSet counted(Subject subject, int size) {
    BitSet stages = new BitSet();
    if (subject.equations.isEmpty()) {
      List<String> names = subject.model.members().get(0).states();
      List<String> counted = subject.design.counted();
      for (int i = 0; i < size; i++) {
        stages.set(i, counted.containsAll(MatrixMember.OUTPUTS) || counted.contains(names.get(i)));
      }
      return stages;
    }
    Term.withIntegrands(List.of(subject.abundance(subject.equations.get(0)))).stream()
        .filter(part -> part.op().readsState())
        .forEach(part -> stages.set(part.index()));
    if (stages.length() > size) {
      // A running total may add up any stage.
      stages.set(0, size);
    }
    return stages;
  }

  /** Adds the stages to which these lead, or those that lead to them. */
  private static BitSet spread(BitSet stages, SparseMatrix mean, boolean forward) {
    for (int before = -1; before < stages.cardinality(); ) {
      before = stages.cardinality();
      mean.forEach(
          (from, to, rate) -> {
            if (rate > 0 && stages.get(forward ? from : to)) {
              stages.set(forward ? to : from);
            }
          });
    }
    return stages;
  }

  private static double lambda(BitSet stages, SparseMatrix mean, Monitor monitor) {
    SparseMatrix part =
        SparseMatrix.of(
            mean.size(),
            cells ->
                mean.forEach(
                    (from, to, rate) -> {
                      if (stages.get(from) && stages.get(to)) {
                        cells.visit(from, to, rate);
                      }
                    }));
    return Growth.of(part, () -> monitor.progress(0)).lambda();
  }
}
