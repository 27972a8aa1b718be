package org.popdyn.engine.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.popdyn.engine.model.SparseMatrix;

/** What holds for every matrix. */
@PropertyDefaults(tries = 400)
class RandomMatricesTest {
  private static final String SEED = "4";

  @Property(seed = SEED)
  void elasticitiesSumToOne(@ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int size) {
    Growth growth = Growth.of(badlyScaled(new Random(seed), size));
    Assume.that(growth.lambda() > 0);
    double[] sum = {0};
    growth.matrix().forEach((from, to, rate) -> sum[0] += growth.elasticity(from, to));
    assertThat(sum[0]).isCloseTo(1, within(1e-12));
  }

  @Property(seed = SEED)
  void everyElementOfBothEigenvectorsHasItsDigits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int size) {
    Growth growth = Growth.of(badlyScaled(new Random(seed), size));
    Assume.that(growth.lambda() > 0);
    double[] stable = growth.stableStage();
    double[] value = growth.scaledReproductiveValue();
    double[] later = new double[size];
    double[] earlier = new double[size];
    growth.matrix().project(stable, later);
    growth.matrix().projectBack(value, earlier);
    for (int i = 0; i < size; i++) {
      assertThat(later[i]).isCloseTo(growth.lambda() * stable[i], within(1e-13 * later[i]));
      assertThat(earlier[i]).isCloseTo(growth.lambda() * value[i], within(1e-13 * earlier[i]));
    }
  }

  @Property(seed = SEED)
  void otherUnitsChangeNoEigenvalue(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 14) int size) {
    Analysis plain = Matrices.analyse(Matrices.random(new Random(seed), size, 3));
    Analysis scaled = Matrices.analyse(badlyScaled(new Random(seed), size));
    assertAlike(Quantity.of(plain.growth().lambda()), Quantity.of(scaled.growth().lambda()), 1e-13);
    assertAlike(plain.spectrum().dampingRatio(), scaled.spectrum().dampingRatio(), 1e-7);
    assertAlike(plain.spectrum().period(), scaled.spectrum().period(), 1e-6);
  }

  @Property(seed = SEED)
  void reorderingStagesChangesNothing(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int size) {
    Random random = new Random(seed);
    SparseMatrix survival = Matrices.random(random, size, 1);
    SparseMatrix fertility = Matrices.random(random, size, 2);
    List<Integer> places = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(places, random);
    Analysis one = Matrices.analyse(survival, fertility);
    Analysis other =
        Matrices.analyse(
            Matrices.reordered(survival, places), Matrices.reordered(fertility, places));
    Assume.that(fertility.cellCount() > 0);
    List<Quantity> first = quantities(one, IntStream.range(0, size).boxed().toList());
    List<Quantity> second = quantities(other, places);
    for (int i = 0; i < first.size(); i++) {
      assertAlike(first.get(i), second.get(i), 1e-8);
    }
  }

  @Property(seed = SEED)
  void netReproductionIsAboveOneExactlyWhenLambdaIs(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int size) {
    Random random = new Random(seed);
    Analysis analysis =
        Matrices.analyse(Matrices.random(random, size, 1), Matrices.random(random, size, 2));
    double netRate = analysis.generations().netReproductiveRate().value();
    double lambda = analysis.growth().lambda();
    // Li and Schneider (2002): lambda lies between 1 and R0.
    assertThat(lambda).isBetween(Math.min(1, netRate) - 1e-12, Math.max(1, netRate) + 1e-12);
    assertThat(netRate > 1).isEqualTo(lambda > 1);
  }

  @Property(seed = SEED)
  void theModesAddUpToTheProjection(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int size) {
    Random random = new Random(seed);
    SparseMatrix matrix = Matrices.random(random, size, 3);
    List<Mode> modes = Matrices.analyse(matrix).modes(size);
    assertThat(modes).hasSize(size);
    modes.forEach(mode -> assertEigenvectors(matrix, mode));
    if (modes.stream().allMatch(Mode::paired)) {
      double[] start = random.doubles(size).toArray();
      for (int stage = 0; stage < size; stage++) {
        Complex sum = Complex.ZERO;
        double scale = 1;
        for (Mode mode : modes) {
          sum = sum.plus(mode.coefficient(start).times(mode.right().get(stage)));
          scale += mode.coefficient(start).modulus();
        }
        assertThat(sum.minus(Complex.real(start[stage])).modulus()).isLessThan(1e-8 * scale);
      }
    } else {
      assertThat(modes).filteredOn(mode -> !mode.paired()).allMatch(mode -> mode.value().isZero());
    }
  }

  @Property(seed = SEED, tries = 100)
  void transientsAreThoseOfALongProjection(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int size) {
    Random random = new Random(seed);
    Analysis analysis = Matrices.analyse(Matrices.random(random, size, 3));
    Assume.that(analysis.spectrum().dampingRatio().value() > 1.02);
    double[] start = Vectors.shares(random.doubles(size).toArray());
    double[] now = start.clone();
    double[] sizes = new double[4000];
    for (int time = 0; time < sizes.length; time++) {
      sizes[time] = Vectors.sum(now);
      analysis.cycle().matrix().project(now.clone(), now);
      Vectors.divide(now, analysis.growth().lambda());
    }
    Transients transients = analysis.transients();
    assertAlike(transients.reactivity(start), Quantity.of(sizes[1]), 1e-12);
    assertAlike(transients.inertia(start), Quantity.of(sizes[3999]), 1e-9);
    assertAlike(transients.course(start).largest(), Quantity.of(Vectors.max(sizes)), 1e-9);
    assertAlike(transients.course(start).smallest(), Quantity.of(Vectors.min(sizes)), 1e-9);
    double bound =
        IntStream.range(0, size)
            .mapToDouble(stage -> transients.course(Vectors.unit(size, stage)).largest().value())
            .max()
            .orElseThrow();
    assertAlike(transients.bounds().largest(), Quantity.of(bound), 1e-9);
  }

  private static SparseMatrix badlyScaled(Random random, int size) {
    SparseMatrix plain = Matrices.random(random, size, 3);
    return Matrices.inUnits(
        plain, random.doubles(size, -12, 12).map(x -> Math.pow(10, x)).toArray());
  }

  private static List<Quantity> quantities(Analysis analysis, List<Integer> places) {
    Generations generations = analysis.generations();
    List<Quantity> all =
        new ArrayList<>(
            List.of(
                Quantity.of(analysis.growth().lambda()),
                analysis.spectrum().dampingRatio(),
                analysis.spectrum().period(),
                generations.netReproductiveRate(),
                generations.timeOfNetRate(),
                generations.parentAge(),
                generations.cohortTime(),
                analysis.momentum(null),
                analysis.transients().inertiaBound(true),
                analysis.lifetime().maturity(generations.newborn()).age()));
    for (int from : places) {
      all.add(analysis.lifetime().variance(from));
      places.forEach(to -> all.add(Quantity.of(analysis.growth().sensitivity(from, to))));
    }
    return all;
  }

  private static void assertAlike(Quantity one, Quantity other, double tolerance) {
    assertThat(one.isDefined()).as("%s and %s", one, other).isEqualTo(other.isDefined());
    if (one.isDefined()) {
      assertThat(one.value()).isCloseTo(other.value(), within(tolerance * other.value() + 1e-14));
    }
  }

  private static void assertEigenvectors(SparseMatrix matrix, Mode mode) {
    if (mode.right().isEmpty()) {
      return;
    }
    Complex[] right = mode.right().toArray(Complex[]::new);
    Complex[] left = mode.left().toArray(Complex[]::new);
    Complex[] later = mode.right().stream().map(mode.value()::times).toArray(Complex[]::new);
    Complex[] earlier = mode.left().stream().map(mode.value()::times).toArray(Complex[]::new);
    matrix.forEach(
        (from, to, rate) -> {
          later[to] = later[to].minus(right[from].times(rate));
          earlier[from] = earlier[from].minus(left[to].times(rate));
        });
    assertThat(Complex.norm(later)).isLessThan(1e-10);
    assertThat(Complex.norm(earlier)).isLessThan(1e-10 * Complex.norm(left));
  }
}
