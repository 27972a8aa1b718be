package org.popdyn.engine.viability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.viability.chance.Fortune;

/**
 * Small matrices as one piece of straight code, which is several times as fast as a loop over their
 * cells. Each matrix gives it other numbers, so choosing one is no branch. Where there are few, it
 * takes several steps at once, with the product of each possible sequence. For one thread.
 */
final class MatrixCode implements Past {
  /** The most steps that are taken at once. */
  static final int LONGEST_STRIDE = 4;

  private static final int MOST_STAGES = 40;
  private static final int MOST_CELLS = 300;

  /** The products of more sequences would not stay in the processor's nearest cache. */
  private static final int MOST_SEQUENCES = 64;

  /** Rates within this factor of 1 have products that cannot overflow. */
  private static final double TAME = 1e20;

  final int stride;

  private final int choices;
  private final Formula formula;

  /** The numbers of each sequence, of which the code reads the chosen one's as its record. */
  private final double[][] numbers;

  private int chosen;

  /** The product of a sequence, and for each census within it what each stage adds to the count. */
  private record Sequence(SparseMatrix product, List<double[]> counts) {}

  private MatrixCode(int choices, List<Sequence> sequences, double[] weights) {
    this.choices = choices;
    stride = sequences.get(0).counts().size() + 1;
    List<ToDoubleFunction<Sequence>> read = new ArrayList<>();
    formula = new Kernel(results(sequences, weights, read)).bind(new double[0]);
    numbers =
        sequences.stream()
            .map(each -> read.stream().mapToDouble(number -> number.applyAsDouble(each)).toArray())
            .toArray(double[][]::new);
  }

  /**
   * The code with the longest stride that pays, or null if the matrices are too large for any.
   *
   * @param choices the seasons of each step that can be drawn
   * @param weights how often each stage is counted
   */
  static @Nullable MatrixCode of(List<List<SparseMatrix>> choices, double[] weights, int longest) {
    if (weights.length > MOST_STAGES) {
      return null;
    }
    List<SparseMatrix> matrices = choices.stream().map(Tuljapurkar::product).toList();
    List<Sequence> sequences =
        matrices.stream().map(each -> new Sequence(each, List.of())).toList();
    if (cells(sequences).cellCount() > MOST_CELLS) {
      return null;
    }
    int stride = 1;
    while (stride < longest
        && sequences.size() * matrices.size() <= MOST_SEQUENCES
        && weights.length * weights.length <= MOST_CELLS
        && matrices.stream().allMatch(MatrixCode::isTame)) {
      sequences = sequences.stream().flatMap(each -> continued(each, matrices, weights)).toList();
      stride++;
    }
    return new MatrixCode(matrices.size(), sequences, weights);
  }

  /**
   * Takes a stride from a step on. It writes the counts after it, their total, the sum of those
   * that are counted, and then that sum at each census on the way.
   */
  void advance(Fortune fortune, int step, double[] counts, double[] results) {
    int sequence = 0;
    for (int i = 0; i < stride; i++) {
      sequence = sequence * choices + fortune.matrix(step + i);
    }
    chosen = sequence;
    formula.evaluate(0, counts, this, results);
  }

  @Override
  public double[] record() {
    return numbers[chosen];
  }

  @Override
  public double value(int state, double time) {
    return Past.NONE.value(state, time);
  }

  private static boolean isTame(SparseMatrix matrix) {
    return IntStream.range(0, matrix.cellCount())
        .mapToDouble(matrix::rateOf)
        .allMatch(rate -> rate < TAME && rate > 1 / TAME);
  }

  private static Stream<Sequence> continued(
      Sequence begun, List<SparseMatrix> matrices, double[] weights) {
    double[] count = new double[weights.length];
    begun.product().projectBack(weights, count);
    List<double[]> counts = Stream.concat(begun.counts().stream(), Stream.of(count)).toList();
    return matrices.stream().map(next -> new Sequence(begun.product().then(next), counts));
  }

  /** A matrix with a cell wherever one of the products has. */
  private static SparseMatrix cells(List<Sequence> sequences) {
    return SparseMatrix.of(
        sequences.get(0).product().size(),
        cells -> sequences.forEach(each -> each.product().forEach(cells)));
  }

  /** The terms of a stride. It adds to a list how a sequence gives each number that they read. */
  private static List<Term> results(
      List<Sequence> sequences, double[] weights, List<ToDoubleFunction<Sequence>> numbers) {
    Terms terms = new Terms();
    int stages = weights.length;
    List<List<Term>> rows =
        Stream.<List<Term>>generate(ArrayList::new)
            .limit((long) stages + sequences.get(0).counts().size())
            .toList();
    SparseMatrix.CellVisitor add =
        (from, row, unused) -> {
          Term number = terms.recorded(terms.constant(0), numbers.size());
          rows.get(row).add(terms.apply(Op.MULTIPLY, number, terms.state(from)));
          numbers.add(
              each ->
                  row < stages
                      ? each.product().rate(from, row)
                      : each.counts().get(row - stages)[from]);
        };
    cells(sequences).forEach(add);
    for (int cell = stages * stages; cell < rows.size() * stages; cell++) {
      add.visit(cell % stages, cell / stages, 1);
    }
    List<Term> results = new ArrayList<>(rows.stream().map(parts -> sum(parts, terms)).toList());
    List<Term> counted = new ArrayList<>();
    for (int stage = 0; stage < stages; stage++) {
      counted.addAll(Collections.nCopies((int) weights[stage], results.get(stage)));
    }
    results.addAll(stages, List.of(sum(results.subList(0, stages), terms), sum(counted, terms)));
    return results;
  }

  /** Adds in pairs, so that the processor need not wait for each sum before the next. */
  private static Term sum(List<Term> parts, Terms terms) {
    int half = parts.size() / 2;
    if (half == 0) {
      return parts.isEmpty() ? terms.constant(0) : parts.get(0);
    }
    return terms.apply(
        Op.ADD, sum(parts.subList(0, half), terms), sum(parts.subList(half, parts.size()), terms));
  }
}
