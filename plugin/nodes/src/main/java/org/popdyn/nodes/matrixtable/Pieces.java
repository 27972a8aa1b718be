package org.popdyn.nodes.matrixtable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;

/** What a table gives of one matrix: the whole, its parts, or both. */
final class Pieces {
  private final String name;
  private final List<String> stages;
  private final Map<Part, SparseMatrix> matrices = new EnumMap<>(Part.class);
  private final Map<Part, String> faults = new EnumMap<>(Part.class);
  private final List<String> doubts = new ArrayList<>();
  private @Nullable String whyUnsplit;

  Pieces(String name, List<String> stages) {
    this.name = name;
    this.stages = stages;
  }

  /** A matrix that cannot be used, with those of its stages that a model can hold. */
  static Pieces spoilt(String name, Collection<String> stages, String problem) {
    List<String> kept =
        stages.stream()
            .distinct()
            .filter(stage -> !stage.equals("time") && !MatrixMember.OUTPUTS.contains(stage))
            .toList();
    Pieces pieces =
        new Pieces(name, kept.isEmpty() || kept.size() > Limits.STATES ? List.of("unknown") : kept);
    pieces.faults.put(Part.A, problem);
    return pieces;
  }

  String name() {
    return name;
  }

  /** Adds a part, or else the reason why it cannot be read. */
  void read(Part part, Supplier<SparseMatrix> reader) {
    try {
      matrices.put(part, reader.get());
    } catch (BadInputException fault) {
      faults.put(part, String.valueOf(fault.getMessage()));
    }
  }

  /** Why {@link #toMember} left out parts that the table gives, if it did. */
  @Nullable String whyUnsplit() {
    return whyUnsplit;
  }

  /** What {@link #toMember} had to assume. */
  List<String> doubts() {
    return doubts;
  }

  /**
   * @param mayLackParts whether it is normal for survival or fertility to be absent, as in a season
   */
  MatrixMember toMember(boolean mayLackParts) {
    SparseMatrix whole = matrices.get(Part.A);
    if (whole != null) {
      return MatrixMember.of(name, stages, whole).withSplit(splitOf(whole));
    }
    if (!faults.isEmpty()) {
      return MatrixMember.unusable(name, stages, faults.values().iterator().next());
    }
    for (Part part : List.of(Part.U, Part.F)) {
      if (!matrices.containsKey(part) && !mayLackParts) {
        doubts.add("It has no part " + part + ", which is taken to be all 0.");
      }
    }
    MatrixMember.Split split = split(this::get);
    return MatrixMember.of(name, stages, split.sum()).withSplit(split);
  }

  private SparseMatrix get(Part part) {
    SparseMatrix matrix = matrices.get(part);
    return matrix == null ? SparseMatrix.of(stages.size(), cells -> {}) : matrix;
  }

  private MatrixMember.@Nullable Split splitOf(SparseMatrix whole) {
    boolean survival = matrices.containsKey(Part.U);
    boolean fertility = matrices.containsKey(Part.F);
    if (!faults.isEmpty() && !survival && (!fertility || faults.containsKey(Part.C))) {
      return drop(faults.values().iterator().next());
    }
    if (!survival && !fertility) {
      return matrices.containsKey(Part.C) ? drop("It has a part C, but neither U nor F.") : null;
    }
    if (survival && fertility && faults.isEmpty()) {
      return split(this::get);
    }
    SparseMatrix known = split(this::get).sum();
    List<String> excess = new ArrayList<>();
    known.forEach(
        (from, to, rate) -> {
          if (rate - whole.rate(from, to) > MatrixMember.Split.ROUNDED * rate) {
            excess.add(
                "From "
                    + Names.quote(stages.get(from))
                    + " to "
                    + Names.quote(stages.get(to))
                    + " a part is larger than the whole rate.");
          }
        });
    if (!excess.isEmpty()) {
      return drop(excess.get(0));
    }
    SparseMatrix rest =
        SparseMatrix.of(
            stages.size(),
            cells ->
                whole.forEach(
                    (from, to, rate) -> {
                      double left = rate - known.rate(from, to);
                      cells.visit(from, to, left > 1e-12 * rate ? left : 0);
                    }));
    Part lacking = survival ? (fertility ? Part.C : Part.F) : Part.U;
    faults.values().stream()
        .findFirst()
        .ifPresent(
            fault ->
                doubts.add(
                    "Its part "
                        + lacking
                        + " is taken to be what the others leave of A. "
                        + fault));
    return split(part -> part == lacking ? rest : get(part));
  }

  private static MatrixMember.Split split(Function<Part, SparseMatrix> parts) {
    return new MatrixMember.Split(parts.apply(Part.U), parts.apply(Part.F), parts.apply(Part.C));
  }

  private MatrixMember.@Nullable Split drop(String reason) {
    whyUnsplit =
        "The split into survival and fertility cannot be used, so whatever leads into "
            + Names.quote(stages.get(0))
            + " passes for fertility. Lambda is not affected, but R0, generation time and life expectancy may be wrong. "
            + reason;
    return null;
  }
}
