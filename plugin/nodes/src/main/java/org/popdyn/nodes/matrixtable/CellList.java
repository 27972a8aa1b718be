package org.popdyn.nodes.matrixtable;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.table.TableSpec;

/** The cells that a long table lists for one matrix. */
final class CellList {
  /** A row of the table. The three parts count only if the table has them. */
  record Cell(
      String from,
      String to,
      String place,
      double rate,
      double survival,
      double fertility,
      double cloning) {}

  /** Only this many of the smallest matrices are compared with all others. */
  private static final int MOST_SUSPECTS = 100;

  private final String name;
  private final Map<List<String>, Cell> cells = new LinkedHashMap<>();
  private @Nullable String problem;

  CellList(String name) {
    this.name = name;
  }

  /**
   * The stages in the order in which they first stand as origins, or by size if all are numbers.
   */
  static List<String> stagesOf(Collection<CellList> matrices) {
    Set<String> stages = stages(matrices, Cell::from);
    stages.addAll(stages(matrices, Cell::to));
    boolean numbered = stages.stream().noneMatch(stage -> Double.isNaN(Numbers.parse(stage)));
    return numbered
        ? stages.stream().sorted(Comparator.comparingDouble(Numbers::parse)).toList()
        : List.copyOf(stages);
  }

  /** A misspelt stage would otherwise become a stage of its own unnoticed. */
  static void warnOfLooseEnds(Collection<CellList> matrices, Monitor monitor) {
    Set<String> origins = stages(matrices, Cell::from);
    Set<String> targets = stages(matrices, Cell::to);
    for (String stage : stagesOf(matrices)) {
      if (!origins.contains(stage) || !targets.contains(stage)) {
        monitor.warn(
            "No row leads "
                + (origins.contains(stage) ? "into" : "out of")
                + " the stage "
                + Names.quote(stage)
                + ". Check its spelling, and that it is a stage of living individuals.");
      }
    }
  }

  /** A misspelt name would otherwise move its rows into a matrix of their own unnoticed. */
  static void warnOfStrays(Collection<CellList> matrices, Monitor monitor) {
    List<CellList> bySize =
        matrices.stream().sorted(Comparator.comparingInt(matrix -> matrix.cells.size())).toList();
    for (int i = 0; i < Math.min(bySize.size(), MOST_SUSPECTS); i++) {
      CellList stray = bySize.get(i);
      bySize.stream()
          .skip(i + 1L)
          .filter(stray::mayBelongTo)
          .findFirst()
          .ifPresent(
              whole ->
                  monitor.warn(
                      Names.quote(stray.name)
                          + " ("
                          + stray.cells.values().iterator().next().place()
                          + ") is read as another matrix than "
                          + Names.quote(whole.name)
                          + ", which lacks its cells. If they are one, spell them alike."));
    }
  }

  private boolean mayBelongTo(CellList other) {
    return cells.keySet().stream().noneMatch(other.cells::containsKey)
        && (folded(name).equals(folded(other.name))
            || (cells.size() * 2 < other.cells.size()
                && Names.nearest(name, List.of(other.name)).isPresent()));
  }

  private static String folded(String name) {
    return TableSpec.plain(
        Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
  }

  private static Set<String> stages(Collection<CellList> matrices, Function<Cell, String> end) {
    return matrices.stream()
        .flatMap(matrix -> matrix.cells.values().stream())
        .map(end)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Adds a cell, and returns the one that was already in its place, if any. */
  @Nullable Cell add(Cell cell) {
    return cells.putIfAbsent(List.of(cell.from(), cell.to()), cell);
  }

  /** Marks the matrix as unusable. The first reason is kept. */
  void spoil(String reason) {
    problem = problem == null ? reason : problem;
  }

  MatrixMember toMember(List<String> stages, boolean hasParts) {
    if (problem != null) {
      return MatrixMember.unusable(name, stages, problem);
    }
    MatrixMember.checkStages(stages);
    MatrixMember member = MatrixMember.of(name, stages, matrix(stages, Cell::rate));
    boolean split =
        hasParts
            && cells.values().stream()
                .allMatch(
                    cell ->
                        Cells.isUsable(cell.survival())
                            && Cells.isUsable(cell.fertility())
                            && Cells.isUsable(cell.cloning()));
    return split
        ? member.withSplit(
            new MatrixMember.Split(
                matrix(stages, Cell::survival),
                matrix(stages, Cell::fertility),
                matrix(stages, Cell::cloning)))
        : member;
  }

  private SparseMatrix matrix(List<String> stages, ToDoubleFunction<Cell> part) {
    Map<String, Integer> index = new HashMap<>();
    stages.forEach(stage -> index.put(stage, index.size()));
    return SparseMatrix.of(
        stages.size(),
        visitor ->
            cells
                .values()
                .forEach(
                    cell ->
                        visitor.visit(
                            requireNonNull(index.get(cell.from())),
                            requireNonNull(index.get(cell.to())),
                            part.applyAsDouble(cell))));
  }
}
