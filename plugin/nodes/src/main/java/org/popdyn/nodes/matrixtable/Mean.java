package org.popdyn.nodes.matrixtable;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.SparseMatrix;

/** The mean of some matrices, cell by cell. */
final class Mean {
  static final String NAME = "mean";

  private Mean() {}

  /** The parts are averaged too, if every matrix has them. */
  static MatrixMember of(List<MatrixMember> members, Monitor monitor) {
    MatrixMember first = members.get(0);
    for (MatrixMember member : members) {
      if (!member.states().equals(first.states())) {
        throw new BadInputException(
            "A mean needs the same stages in every matrix, but "
                + Member.contrast(first, member)
                + " If the cells that are not listed are 0, give the order of stages.");
      }
    }
    MatrixMember mean = MatrixMember.of(NAME, first.states(), mean(members, MatrixMember::matrix));
    List<MatrixMember.Split> splits =
        members.stream().map(MatrixMember::split).filter(Objects::nonNull).toList();
    if (splits.size() == members.size()) {
      return mean.withSplit(
          new MatrixMember.Split(
              mean(splits, MatrixMember.Split::survival),
              mean(splits, MatrixMember.Split::fertility),
              mean(splits, MatrixMember.Split::cloning)));
    }
    if (!splits.isEmpty()) {
      monitor.warn(
          "The mean is not split into survival and fertility, for want of a split of "
              + Names.list(
                  members.stream()
                      .filter(member -> member.split() == null)
                      .map(MatrixMember::name)
                      .toList())
              + ". Whatever leads into "
              + Names.quote(first.states().get(0))
              + " passes for fertility.");
    }
    return mean;
  }

  private static <T> SparseMatrix mean(List<T> sources, Function<T, SparseMatrix> part) {
    return SparseMatrix.of(
        part.apply(sources.get(0)).size(),
        cells ->
            sources.forEach(
                source ->
                    part.apply(source)
                        .forEach(
                            (from, to, rate) -> cells.visit(from, to, rate / sources.size()))));
  }
}
