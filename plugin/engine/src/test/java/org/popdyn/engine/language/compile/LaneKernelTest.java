package org.popdyn.engine.language.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

class LaneKernelTest {
  private static final int STATES = 6;
  private static final int LANES = 9;

  private static final List<Op> OPERATIONS =
      Stream.of(Op.values()).filter(op -> !op.isInput() && op != Op.TABLE).toList();

  /** Results may be old states, constants or each other, so arrays change places in every way. */
  @Property(tries = 60, seed = "3")
  void everyLaneGetsTheBitsOfThePlainCode(@ForAll long seed) {
    Random random = new Random(seed);
    Terms terms = new Terms();
    List<Term> all = new ArrayList<>(List.of(terms.time(), terms.constant(1.5)));
    IntStream.range(0, STATES).mapToObj(terms::state).forEach(all::add);
    for (int i = random.nextInt(40); i > 0; i--) {
      Op op = OPERATIONS.get(random.nextInt(random.nextBoolean() ? 5 : OPERATIONS.size()));
      all.add(
          terms.apply(
              op, random.ints(op.arity(), 0, all.size()).mapToObj(all::get).toArray(Term[]::new)));
    }
    List<Term> results = random.ints(STATES - 1, 0, all.size()).mapToObj(all::get).toList();
    LaneKernel kernel = new LaneKernel(results, STATES);
    double[][] registers = new double[kernel.registers()][];
    Arrays.setAll(registers, i -> random.doubles(LANES).toArray());
    double[][] points = Vectors.transposed(Arrays.copyOf(registers, STATES));
    Formula plain = new Kernel(results).bind(new double[0]);
    LaneKernel.Runner runner = kernel.runner();
    for (int time = 0; time < 4; time++) {
      runner.run(time, registers, LANES);
      for (double[] point : points) {
        plain.evaluate(time, point.clone(), Past.NONE, point);
      }
      assertThat(Arrays.deepToString(Vectors.transposed(Arrays.copyOf(registers, STATES))))
          .isEqualTo(Arrays.deepToString(points));
    }
  }
}
