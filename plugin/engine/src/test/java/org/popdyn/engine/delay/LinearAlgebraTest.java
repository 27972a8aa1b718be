package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What the implicit method does with its Jacobian. */
class LinearAlgebraTest {
  /** Entries appear between the two evaluations, so the first must survive a change of places. */
  @Property(tries = 100, seed = "3")
  void solvesSparseComplexSystems(
      @ForAll @IntRange(min = 1, max = 25) int size, @ForAll long seed) {
    Random random = new Random(seed);
    double[][] matrices = new double[2][];
    for (int i = 0; i < 2; i++) {
      matrices[i] = random.doubles(size * size, -5, 5).map(x -> Math.abs(x) < 1 ? x : 0).toArray();
    }
    Step step = new Step((t, y, rates) -> {}, Shortcut.NONE, 1, 0, new double[size]);
    step.end = 1;
    Slopes slopes =
        new Slopes(
            (t, y, into) -> System.arraycopy(matrices[(int) t], 0, into, 0, into.length), step);
    slopes.evaluateWithin(0, step.state);
    slopes.evaluateAtEnd();
    for (int i = 0; i < 2; i++) {
      ShiftedSystem system = new ShiftedSystem(slopes.sparsity());
      system.factor(4, 3, i == 0 ? slopes.within() : slopes.atEnd());
      double[] re = random.doubles(size).toArray();
      double[] im = random.doubles(size).toArray();
      double[] givenRe = new double[size];
      double[] givenIm = new double[size];
      for (int row = 0; row < size; row++) {
        givenRe[row] = 4 * re[row] - 3 * im[row];
        givenIm[row] = 4 * im[row] + 3 * re[row];
        for (int column = 0; column < size; column++) {
          givenRe[row] -= matrices[i][row * size + column] * re[column];
          givenIm[row] -= matrices[i][row * size + column] * im[column];
        }
      }
      system.solve(givenRe, givenIm);
      assertThat(givenRe).containsExactly(re, within(1e-12));
      assertThat(givenIm).containsExactly(im, within(1e-12));
    }
  }

  @Test
  void aChainOfAgeClassesWithBirthsStaysSparse() {
    int size = 500;
    double[] leslie = new double[size * size];
    for (int age = 1; age < size; age++) {
      leslie[age] = 1;
      leslie[age * size + age - 1] = 1;
    }
    assertThat(Sparsity.diagonal(size).with(leslie).work).isLessThan(6.0 * size);
  }

  /** Known eigenvalues are hidden by random shears and by units that differ up to 1e40-fold. */
  @Property(tries = 300, seed = "3")
  void findsTheFastestGrowth(@ForAll @IntRange(min = 1, max = 20) int size, @ForAll long seed) {
    Random random = new Random(seed);
    Spectrum spectrum = new Spectrum(size);
    double[][] a = spectrum.matrix();
    double expected = 0;
    for (int i = 0; i < size; i++) {
      double re = Math.exp(random.nextDouble(8)) * (random.nextInt(size + 1) == 0 ? 1 : -1);
      double im = i + 1 < size && random.nextBoolean() ? Math.exp(random.nextDouble(8)) : 0;
      expected = re > 0 ? Math.max(expected, Math.hypot(re, im)) : expected;
      a[i][i] = re;
      if (im > 0) {
        a[i][i + 1] = im;
        a[i + 1][i] = -im;
        a[++i][i] = re;
      }
    }
    for (int shear = 0; shear < 3 * size; shear++) {
      int from = random.nextInt(size);
      int to = random.nextInt(size);
      double by = from == to ? 0 : random.nextDouble(-1, 1);
      for (int j = 0; j < size; j++) {
        a[to][j] += by * a[from][j];
      }
      for (int j = 0; j < size; j++) {
        a[j][from] -= by * a[j][to];
      }
    }
    double[] units = random.doubles(size, -46, 46).map(Math::exp).toArray();
    for (int place = 0; place < size * size; place++) {
      a[place / size][place % size] *= units[place / size] / units[place % size];
    }
    assertThat(spectrum.fastestGrowth()).isCloseTo(expected, within(1e-6 * expected));
  }

  /** The usual shifts make no progress on a cyclic permutation. */
  @Test
  void findsGrowthInACycle() {
    Spectrum spectrum = new Spectrum(6);
    for (int i = 0; i < 6; i++) {
      spectrum.matrix()[i][(i + 1) % 6] = 3;
      spectrum.matrix()[i][i] = -2;
    }
    assertThat(spectrum.fastestGrowth()).isCloseTo(1, within(1e-12));
  }
}
