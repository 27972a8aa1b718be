package org.popdyn.engine.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.roots.Verdict;

class SearchTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      N' = N * (N / 20 - 1) * (1 - N / 100)          | 0 20 100
      N' = N * (N / 2e-7 - 1) * (1 - N / 1e11)       | 0 2e-7 1e11
      N' = -N * (N - 100) * (N - 101) * (N - 102)    | 0 100 101 102
      N' = N * (1 - N / 100) - 24.9999               | 49.9 50.1
      N' = N * (1 - N / 100) - 25                    | 50
      N' = N * (1 - N / 100) - 25.0001               |
      N' = 0.3 * N * (1 - N / 1e6) - 0.3 * N         | 0
      N' = -N^3                                      | 0
      N' = N / (1 + N) - 1e-9 * N                    | 0 999999999
      N' = N * (1 - (N / 10)^0.3)                    | 0 10
      next N = 5 * N^2 / (4 + N^2)                   | 0 1 4
      next N = N * exp(3.5 * (1 - N(t - 2) / 7))     | 0 7
      """)
  void oneStateHasAllItsEquilibria(String equation, String expected) {
    Study study = new Study(equation + "; init N = 3");
    double[] exact =
        expected == null
            ? new double[0]
            : Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(study.firsts()).hasSameSizeAs(exact);
    for (int i = 0; i < exact.length; i++) {
      assertThat(study.firsts()[i]).isCloseTo(exact[i], within(1e-7 * exact[i]));
    }
    assertThat(study.found.doubts()).isEmpty();
    assertThat(study.found.all()).allMatch(Equilibrium::isolated);
  }

  /** Each set of species has one candidate, which solves a linear system. */
  @Property(seed = "5", tries = 15)
  void competitorsHaveEveryFeasibleCommunity(
      @ForAll @IntRange(min = 2, max = 5) int species, @ForAll long seed) {
    Random random = new Random(seed);
    double[][] effects = new double[species][];
    double[] units = random.doubles(species, -4, 6).map(decade -> Math.pow(10, decade)).toArray();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < species; i++) {
      effects[i] = random.doubles(species, -0.3, 1.5).toArray();
      effects[i][i] = 1;
      text.append("init x%d = 1; x%d' = x%d * (1".formatted(i, i, i));
      for (int j = 0; j < species; j++) {
        text.append(" - (").append(effects[i][j] / units[j]).append(") * x").append(j);
      }
      text.append(");");
    }
    int feasible = 0;
    for (int set = 0; set < 1 << species; set++) {
      int[] present = BitSet.valueOf(new long[] {set}).stream().toArray();
      double[] sizes = Arrays.stream(present).mapToDouble(i -> 1).toArray();
      new DenseSolver(
              Arrays.stream(present)
                  .mapToObj(i -> Arrays.stream(present).mapToDouble(j -> effects[i][j]).toArray())
                  .toArray(double[][]::new))
          .solve(sizes);
      feasible += Arrays.stream(sizes).allMatch(size -> size > 0) ? 1 : 0;
    }
    assertThat(new Study(text.toString()).found.all()).hasSize(feasible);
  }

  @Test
  void theLastDigitsOfHugeRatesAreNoJump() {
    Study study =
        new Study(
            """
            S' = 500 - 0.5 * S * I - 5e-5 * S
            I' = 0.5 * S * I - 0.20005 * I
            init S = 1e6, I = 10
            """);
    assertThat(study.found.all()).hasSize(2);
    assertThat(study.found.doubts()).isEmpty();
  }

  /** In one, the first patch lives on the emigrants of a second that is at its threshold. */
  @Test
  void aPatchThatLivesOnImmigrantsIsFound() {
    Study study =
        new Study(
            """
            a' = a * (a - 0.2260) * (1.1659 - a) + 0.01687 * (b - a)
            b' = b * (b - 0.2471) * (1.2509 - b) + 0.02745 * (a - b)
            init a = 1, b = 1
            """);
    assertThat(study.found.all()).hasSize(5);
  }

  @Test
  void threeLooselyTiedAlleePatchesHaveTwentySevenAndADoubt() {
    Study study =
        new Study(
            """
            a' = a * (a - 1) * (10 - a) + 0.01 * (b - a)
            b' = b * (b - 2) * (20 - b) + 0.01 * (a + c - 2 * b)
            c' = c * (c - 3) * (7 - c) + 0.01 * (b - c)
            """);
    assertThat(study.found.all()).hasSize(27);
    assertThat(Collections.frequency(study.verdicts(), Verdict.STABLE)).isEqualTo(8);
    assertThat(study.found.doubts()).singleElement().asString().contains("may be incomplete");
  }

  /** Fertility is f T exp(-T / 1000) for the total T, so R0 = 1 twice. */
  @ParameterizedTest
  @ValueSource(ints = {4, 60})
  void aLongChainOfAgesHasItsThresholdAndItsCapacity(int ages) {
    StringBuilder text =
        new StringBuilder(
            "stages "
                + IntStream.range(0, ages)
                    .mapToObj(age -> "a" + age)
                    .collect(Collectors.joining(", ")));
    double lifetime = 0;
    for (int age = 1; age < ages; age++) {
      text.append(
          "; survive a%d -> a%d = 0.8; breed a%d -> a0 = 0.01 * total * exp(-total / 1000)"
              .formatted(age - 1, age, age));
      lifetime += Math.pow(0.8, age);
    }
    Study study = new Study(text.toString());
    assertThat(study.found.all())
        .extracting(Equilibrium::kind)
        .containsExactly(Kind.EXTINCT, Kind.INTERIOR, Kind.INTERIOR);
    for (Equilibrium each : study.found.all().subList(1, 3)) {
      double total = Arrays.stream(each.x()).sum();
      assertThat(lifetime * 0.01 * total * Math.exp(-total / 1000)).isCloseTo(1, within(1e-12));
    }
    assertThat(study.verdicts()).startsWith(Verdict.STABLE, Verdict.UNSTABLE);
  }

  @Test
  void twoSexesFoundAPopulationOnlyTogether() {
    String births = "m * f / (m + f)";
    Study study =
        new Study(
            "m' = 2 * %s - m * (0.5 + 0.01 * m); f' = 2 * %1$s - f * (0.5 + 0.01 * f); g' = g * (1 - g)"
                .formatted(births));
    assertThat(study.firsts()).containsExactly(new double[] {0, 0, 50, 50}, within(1e-10));
  }

  @Test
  void roundingInTheParasitesRateMakesNoEquilibrium() {
    Study study =
        new Study(
            "next x = x * exp(0.7 * (1 - x) - 0.3 * y); next y = 0.8 * x * (1 - exp(-1.1 * y))");
    assertThat(study.found.all())
        .extracting(Equilibrium::kind)
        .containsExactly(Kind.EXTINCT, Kind.BOUNDARY);
  }

  @Test
  void aStateMayBeZeroByChance() {
    Study study = new Study("x' = y; y' = 1 - x - y; init x = 3, y = 2");
    assertThat(study.last().x()).containsExactly(new double[] {1, 0}, within(1e-14));
    assertThat(study.last().kind()).isEqualTo(Kind.BOUNDARY);
  }

  @Test
  void aLineIsListedOnceAtThePointThatTheStartLeadsTo() {
    Study study =
        new Study("S' = 0.2 * I - 0.01 * S * I; I' = 0.01 * S * I - 0.2 * I; init S = 99, I = 1");
    assertThat(study.found.all())
        .extracting(Equilibrium::isolated)
        .containsExactly(true, false, false);
    assertThat(study.last().x()).containsExactly(new double[] {20, 80}, within(1e-9));
    assertThat(study.verdicts())
        .containsExactly(Verdict.NEUTRAL, Verdict.UNSTABLE, Verdict.NEUTRAL);
  }

  @Test
  void aThresholdThatHoldsAPopulationIsNamed() {
    assertThat(new Study("N' = N * (1 - N / 100) - if(N > 50, 30, 0)").found.doubts())
        .singleElement()
        .asString()
        .contains("jump near N = 50");
  }

  @Test
  void equilibriaWithoutEndAreCutShortAndSaidToBe() {
    assertThat(new Study("N' = sin(N)").found.doubts())
        .anyMatch(doubt -> doubt.contains("is incomplete"));
  }

  @Test
  void aGuessFindsWhatLiesBeyondTheSearch() {
    Study study = new Study("N' = 2 * exp(-(N - 12345)^2) - 1; init N = 1");
    assertThat(study.found.all()).isEmpty();
    Equilibria guided =
        Equilibria.find(
            study.balance, study.balance.parameters(), List.of(new double[] {12346}), () -> {});
    assertThat(guided.all().get(0).x()[0]).isCloseTo(12345 + Math.sqrt(Math.log(2)), within(1e-9));
  }
}
