package org.popdyn.nodes.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestTable;

/**
 * Checks a nesting model without any delay equation: each class must hold the sum of the cohorts of
 * its ages, each born as the females of its day allowed and thinned by the death rates it met. The
 * model has the default capacities of regions 2 and 3, and 1 of each group per breeding class as
 * its history.
 *
 * @param ends whole ages; the last may be infinite
 * @param after the death rates from the time {@code change}
 * @param capacity that of region 1, by time
 */
record Cohorts(
    double[] ends,
    double[] deaths,
    double[] fertilities,
    double[] after,
    double change,
    DoubleUnaryOperator capacity) {
  private static final List<String> GROUPS = List.of("f1", "f2", "m2", "m3");
  private static final double STEP = 0.01;

  TestTable table() {
    StringBuilder text = new StringBuilder("from,to,death,fertility,protected,f1,f2,m2,m3\n");
    for (int j = 0; j < ends.length; j++) {
      String numbers = fertilities[j] > 0 ? ",1,1,1,1" : ",,,,";
      text.append(begin(j) + "," + ends[j] + "," + deaths[j] + "," + fertilities[j] + ",")
          .append(after[j] + numbers + "\n");
    }
    return TestTable.parse(text.toString());
  }

  /** Compares at a whole time, by the midpoint rule, whose cells end wherever something jumps. */
  void assertFits(Model model, int time) {
    TestTable run = Simulation.of(model, "to:" + time + " step:" + STEP / 2);
    double[][] first = columns(run, "f1_");
    double[][] second = columns(run, "f2_");
    for (int j = 0; j < ends.length; j++) {
      boolean open = Double.isInfinite(ends[j]);
      double oldest = open ? begin(j) + time : ends[j];
      double[] sums = new double[GROUPS.size()];
      for (double age = begin(j) + STEP / 2; age < oldest; age += STEP) {
        double[] born = births(time - age, first, second);
        double alive = survival(time - age, 0, age);
        for (int group = 0; group < sums.length; group++) {
          sums[group] += STEP * born[group] * alive;
        }
      }
      double founders = open && fertilities[j] > 0 ? survival(-begin(j), begin(j), oldest) : 0;
      for (int group = 0; group < sums.length; group++) {
        String state = GROUPS.get(group) + "_" + j;
        assertThat(run.last(state))
            .as(state)
            .isCloseTo(sums[group] + founders, within(1e-4 * sums[group] + 1e-9));
      }
    }
  }

  private double[][] columns(TestTable run, String group) {
    return IntStream.range(0, ends.length)
        .mapToObj(j -> run.numbers(group + j))
        .toArray(double[][]::new);
  }

  private double[] births(double time, double[][] first, double[][] second) {
    int row = (int) Math.round(2 * time / STEP);
    double[] females = new double[2];
    double[] eggs = new double[2];
    for (int j = 0; j < ends.length; j++) {
      for (int region = 0; region < 2 && fertilities[j] > 0; region++) {
        double number = time < 0 ? 1 : (region == 0 ? first : second)[j][row];
        females[region] += number;
        eggs[region] += fertilities[j] * number;
      }
    }
    double k1 = capacity.applyAsDouble(time);
    double cool = eggs[0] * k1 / (k1 + females[0]);
    double mixed = (eggs[0] + eggs[1] - cool) * 0.136 / (0.136 + females[0] + females[1]);
    double warm = (eggs[0] + eggs[1] - cool - mixed) * 0.067 / (0.067 + females[0] + females[1]);
    return new double[] {cool, mixed / 2, mixed / 2, warm};
  }

  private double survival(double birth, double fromAge, double toAge) {
    double loss = 0;
    for (int j = 0; j < ends.length; j++) {
      double enters = birth + Math.max(fromAge, begin(j));
      double leaves = birth + Math.min(toAge, ends[j]);
      loss += deaths[j] * Math.max(0, Math.min(leaves, change) - enters);
      loss += after[j] * Math.max(0, leaves - Math.max(enters, change));
    }
    return Math.exp(-loss);
  }

  private double begin(int j) {
    return j == 0 ? 0 : ends[j - 1];
  }
}
