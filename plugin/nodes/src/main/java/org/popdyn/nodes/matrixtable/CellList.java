package org.popdyn.nodes.matrixtable;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.table.TableSpec;

/** The cells that a long table lists for one matrix. */
final class CellList {
  /** A rate of the matrix, or of one of its parts. */
  record Cell(Part part, String from, String to, String place, double rate) {}

  /** Only this many of the smallest matrices are compared with all others. */
  private static final int MOST_SUSPECTS = 100;

  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  private final String name;
  private final String folded;
  private final Map<List<String>, Cell> cells = new LinkedHashMap<>();
  private final Map<Part, String> faults = new EnumMap<>(Part.class);
  private final Set<String> origins = new LinkedHashSet<>();
  private final Set<String> targets = new LinkedHashSet<>();
  private @Nullable String problem;

  CellList(String name) {
    this.name = name;
    String letters = Normalizer.normalize(name, Normalizer.Form.NFKD);
    folded = TableSpec.plain(ACCENT.matcher(letters).replaceAll(""));
  }

  /**
   * The stages in the order in which they first stand as origins, or by size if all are numbers.
   */
  static List<String> stagesOf(Collection<CellList> matrices) {
    Set<String> stages = stages(matrices, matrix -> matrix.origins);
    stages.addAll(stages(matrices, matrix -> matrix.targets));
    return Names.bySizeIfNumbers(stages);
  }

  Collection<Cell> cells() {
    return cells.values();
  }

  /** A misspelt stage would otherwise become a stage of its own unnoticed. */
  static void warnOfLooseEnds(Collection<CellList> matrices, Monitor monitor) {
    Set<String> origins = stages(matrices, matrix -> matrix.origins);
    Set<String> targets = stages(matrices, matrix -> matrix.targets);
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
        matrices.stream()
            .filter(matrix -> !matrix.cells.isEmpty())
            .sorted(Comparator.comparingInt(matrix -> matrix.cells.size()))
            .toList();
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
    boolean alike =
        folded.equals(other.folded)
            || (cells.size() * 2 < other.cells.size()
                && Names.nearest(name, List.of(other.name)).isPresent());
    return alike && Collections.disjoint(other.cells.keySet(), cells.keySet());
  }

  private static Set<String> stages(
      Collection<CellList> matrices, Function<CellList, Set<String>> ends) {
    Set<String> stages = new LinkedHashSet<>();
    for (CellList matrix : matrices) {
      stages.addAll(ends.apply(matrix));
    }
    return stages;
  }

  /** Adds a cell, and returns the one that was already in its place, if any. */
  @Nullable Cell add(Cell cell) {
    origins.add(cell.from());
    targets.add(cell.to());
    return cells.putIfAbsent(List.of(cell.from(), cell.to(), cell.part().name()), cell);
  }

  /** Marks the matrix as unusable. The first reason is kept. */
  void spoil(String reason) {
    problem = problem == null ? reason : problem;
  }

  /** Marks the whole or one part as unusable. The first reason is kept. */
  void spoil(Part part, String reason) {
    faults.putIfAbsent(part, reason);
  }

  Pieces toPieces(List<String> stages) {
    try {
      MatrixMember.checkStages(stages);
    } catch (BadInputException fault) {
      spoil(String.valueOf(fault.getMessage()));
    }
    if (problem != null) {
      return Pieces.spoilt(name, stages, problem);
    }
    Pieces pieces = new Pieces(name, stages);
    cells.values().stream()
        .collect(Collectors.groupingBy(Cell::part))
        .forEach((part, own) -> pieces.read(part, () -> matrix(stages, part, own)));
    return pieces;
  }

  private SparseMatrix matrix(List<String> stages, Part part, List<Cell> own) {
    if (faults.containsKey(part)) {
      throw new BadInputException(faults.get(part));
    }
    Map<String, Integer> index = new HashMap<>();
    stages.forEach(stage -> index.put(stage, index.size()));
    return SparseMatrix.of(
        stages.size(),
        visitor ->
            own.forEach(
                cell ->
                    visitor.visit(
                        requireNonNull(index.get(cell.from())),
                        requireNonNull(index.get(cell.to())),
                        cell.rate())));
  }
}
