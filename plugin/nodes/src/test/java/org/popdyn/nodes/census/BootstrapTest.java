package org.popdyn.nodes.census;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.popdyn.nodes.census.Census.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.nodes.TestTable;

class BootstrapTest {
  private static final String HEADING = "plot,year,stage,fate,offspring;";

  /**
   * Young grow up with chance 0.4; adults survive with 0.7 and have a Poisson number of young, with
   * mean 1.2.
   */
  private static final double LAMBDA = (0.7 + Math.sqrt(0.49 + 4 * 0.4 * 1.2)) / 2;

  private static List<String> simulate(int plots, int perStage, boolean anonymous, Random random) {
    List<String> lines = new ArrayList<>();
    for (int plot = 0; plot < plots; plot++) {
      for (int i = 0; i < perStage; i++) {
        lines.add(plot + ",1,young," + (random.nextDouble() < 0.4 ? "adult" : "dead") + ",0");
        int fruits = random.nextInt(9);
        double mean = anonymous ? 0.3 * fruits : 1.2;
        int born = 0;
        for (double product = random.nextDouble();
            product > Math.exp(-mean);
            product *= random.nextDouble()) {
          born++;
        }
        lines.add(
            plot
                + ",1,adult,"
                + (random.nextDouble() < 0.7 ? "adult" : "dead")
                + ","
                + (anonymous ? fruits : born));
        lines.addAll(Collections.nCopies(anonymous ? born : 0, plot + ",2,young,,"));
      }
    }
    return lines;
  }

  private static TestTable intervals(List<String> lines, String settings) {
    return node(HEADING + String.join(";", lines), "group-by=plot,year|replicates=200|" + settings)
        .run()
        .outputTable("lambda");
  }

  /** With -Dpopdyn.coverage=1000 this prints the figures in docs/census.md. */
  @ParameterizedTest
  @CsvSource({"10,false", "30,false", "100,false", "10,true", "30,true", "100,true"})
  void theIntervalCoversTheTruthAboutAsOftenAsItClaims(int perStage, boolean anonymous) {
    int plots = Integer.getInteger("popdyn.coverage", 150);
    TestTable table =
        intervals(
            simulate(plots, perStage, anonymous, new Random(perStage)),
            (plots > 150 ? "replicates=2000|" : "")
                + (anonymous ? "share-by=offspring" : "offspring=offspring")
                + "|stages=young,adult");
    double[] lower = table.numbers("lower");
    double[] upper = table.numbers("upper");
    double covered =
        IntStream.range(0, plots).filter(i -> lower[i] <= LAMBDA && LAMBDA <= upper[i]).count()
            / (double) plots;
    if (plots > 150) {
      System.out.println(perStage + " a stage, anonymous " + anonymous + ": " + covered);
    }
    assertThat(covered).isBetween(0.87, 0.99);
  }

  @Property(seed = "4", tries = 15)
  void anIntervalDependsOnTheSeedButNotOnOtherGroupsOrTheOrderOfRows(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> lines = simulate(3, 30, false, random);
    List<String> whole = intervals(lines, "seed=7").rows().get(2);
    lines.removeIf(line -> !line.startsWith("2,"));
    Collections.shuffle(lines, random);
    assertThat(intervals(lines, "seed=7").rows()).containsExactly(whole);
    assertThat(intervals(lines, "seed=8").rows()).doesNotContain(whole);
  }

  @ParameterizedTest
  @ValueSource(longs = {100, 1_000_000_000})
  void theErrorOfOneSurvivalRateIsBinomialForAnyCount(long count) {
    TestTable table =
        node(
                "stage,fate,count;a,a," + 3 * count + ";a,dead," + 7 * count,
                "survival-only=true|replicates=4000")
            .run()
            .outputTable("lambda");
    double error = Math.sqrt(0.21 / (10.0 * count));
    assertThat(table.last("std_error")).isCloseTo(error, withinPercentage(4));
    assertThat(table.last("lower")).isCloseTo(0.3 - 1.96 * error, within(0.15 * error));
    assertThat(table.last("upper")).isCloseTo(0.3 + 1.96 * error, within(0.15 * error));
  }

  @Test
  void theRecordsOfOneIndividualAreResampledTogether() {
    String lines =
        IntStream.range(0, 900)
            .mapToObj(i -> (i / 9) + "," + (i % 9) + ",a,a," + (i / 9 % 2))
            .collect(Collectors.joining(";"));
    for (String heading : List.of("id", "other")) {
      assertThat(
              node(heading + ",year,stage,fate,offspring;" + lines, "replicates=2000")
                  .run()
                  .outputTable("lambda")
                  .last("std_error"))
          .isCloseTo(0.5 / Math.sqrt(heading.equals("id") ? 100 : 900), withinPercentage(6));
    }
  }

  @Test
  void sharedRecruitsAreAPoissonCount() {
    TestTable table =
        node(
                "year,stage,fate,count,fruits;1,a,dead,100,5;2,a,,400,",
                "share-by=fruits|offspring-of=each|replicates=4000")
            .run()
            .outputTable("lambda");
    assertThat(table.last("lambda")).isCloseTo(4, within(1e-12));
    assertThat(table.last("std_error")).isCloseTo(Math.sqrt(400) / 100, withinPercentage(4));
  }

  @Test
  void borrowedRatesBringTheirOwnUncertainty() {
    TestTable table =
        node(
                "plot,stage,fate,count;1,a,a,50;1,a,dead,50;2,b,dead,9",
                "survival-only=true|group-by=plot|empty-stages=pooled|replicates=2000")
            .run()
            .outputTable("lambda");
    assertThat(table.last("std_error")).isCloseTo(0.05, withinPercentage(6));
  }

  @ParameterizedTest
  @CsvSource({"5,0.3", "40,0.9", "200,0.4", "100000,0.0001", "100000,0.6"})
  void binomialDrawsHaveTheirMeanAndVariance(long trials, double chance) {
    Draws draws = new Draws(1, "", 0);
    double[] values =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> draws.binomial(trials, chance) - trials * chance)
            .toArray();
    double variance = trials * chance * (1 - chance);
    assertThat(Arrays.stream(values).average().orElseThrow())
        .isCloseTo(0, within(4 * Math.sqrt(variance / values.length)));
    assertThat(Arrays.stream(values).map(value -> value * value).average().orElseThrow())
        .isCloseTo(variance, withinPercentage(4));
  }
}
