package org.popdyn.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/**
 * A numeric projection matrix with its stages.
 *
 * @param states the stages
 * @param matrix A, which is authoritative where the split is missing or disagrees
 * @param split the parts of A, if they are known; otherwise fertility is the first row
 * @param start the starting counts of some stages; if any is given, the others are 0
 * @param problem why the matrix cannot be used, in the user's words, or null if it can
 */
public record MatrixMember(
    String name,
    List<String> states,
    SparseMatrix matrix,
    @Nullable Split split,
    Map<String, Double> start,
    @Nullable String problem)
    implements Member {

  /** A = U + F + C. */
  public record Split(SparseMatrix survival, SparseMatrix fertility, SparseMatrix cloning) {
    /** The share by which parts may miss the whole. Published ones are often rounded one by one. */
    public static final double ROUNDED = 1e-3;

    /** The cells from and to that pass a test are fertility, and the others survival. */
    public static Split of(SparseMatrix whole, BiPredicate<Integer, Integer> breeds) {
      return new Split(
          only(whole, breeds.negate()),
          only(whole, breeds),
          SparseMatrix.of(whole.size(), cells -> {}));
    }

    /** U + F + C. */
    public SparseMatrix sum() {
      return survival.plus(fertility).plus(cloning);
    }

    private static SparseMatrix only(SparseMatrix whole, BiPredicate<Integer, Integer> chosen) {
      return SparseMatrix.of(
          whole.size(),
          cells ->
              whole.forEach(
                  (from, to, rate) -> cells.visit(from, to, chosen.test(from, to) ? rate : 0)));
    }
  }

  /** The outputs of every numeric matrix. */
  public static final List<String> OUTPUTS = List.of("total");

  public MatrixMember {
    states = List.copyOf(states);
    start = Collections.unmodifiableMap(new LinkedHashMap<>(start));
    checkStages(states);
    Member.requireStates(start.keySet(), states);
  }

  /** A usable matrix without a split or a start. */
  public static MatrixMember of(String name, List<String> stages, SparseMatrix matrix) {
    return new MatrixMember(name, stages, matrix, null, Map.of(), null);
  }

  /** A matrix that keeps its place in a batch, though it cannot be used. */
  public static MatrixMember unusable(String name, List<String> stages, String problem) {
    return new MatrixMember(
        name, stages, SparseMatrix.of(stages.size(), cells -> {}), null, Map.of(), problem);
  }

  /** Refuses stages that could not be the columns of a result. */
  public static void checkStages(List<String> stages) {
    Limits.checkStates(stages.size());
    Set<String> seen = new HashSet<>();
    for (String stage : stages) {
      if (stage.equals("time") || OUTPUTS.contains(stage)) {
        throw new BadInputException(
            "A stage cannot be named "
                + Names.quote(stage)
                + ", because results have a column of that name. Rename it, or remove it if it is no stage.");
      }
      if (!seen.add(stage)) {
        throw new BadInputException("Two stages are named " + Names.quote(stage) + ".");
      }
    }
  }

  /** The split, or for want of one the first row as fertility. */
  public Split parts() {
    return split == null ? Split.of(matrix, (from, to) -> to == 0) : split;
  }

  /** A sentence on the first cell whose parts do not add up to it, if there is one. */
  public Optional<String> disagreement() {
    if (split == null) {
      return Optional.empty();
    }
    SparseMatrix parts = split.sum();
    List<String> found = new ArrayList<>();
    matrix
        .plus(parts)
        .forEach(
            (from, to, both) -> {
              double whole = matrix.rate(from, to);
              double sum = parts.rate(from, to);
              if (found.isEmpty() && Math.abs(whole - sum) > Split.ROUNDED * Math.max(whole, sum)) {
                found.add(
                    "The rate from %s to %s is %s, but its parts sum to %s."
                        .formatted(
                            Names.quote(states.get(from)),
                            Names.quote(states.get(to)),
                            Numbers.brief(whole),
                            Numbers.brief(sum)));
              }
            });
    return found.stream().findFirst();
  }

  public MatrixMember withSplit(@Nullable Split parts) {
    return new MatrixMember(name, states, matrix, parts, start, problem);
  }

  @Override
  public ModelKind kind() {
    return ModelKind.MATRIX;
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of();
  }

  @Override
  public List<String> outputs() {
    return OUTPUTS;
  }

  @Override
  public MatrixMember withParameters(Map<String, Double> values) {
    // One that cannot be used may stand among members that have parameters.
    if (problem == null) {
      Member.requireParameters(values.keySet(), Set.of(), states);
    }
    return this;
  }

  @Override
  public MatrixMember withStart(Map<String, Double> values) {
    Map<String, Double> merged = new LinkedHashMap<>(start);
    merged.putAll(values);
    return new MatrixMember(name, states, matrix, split, merged, problem);
  }
}
