package org.popdyn.nodes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.api.NodeDescription;
import org.popdyn.nodes.published.Catalogue;
import org.popdyn.nodes.solve.ProjectNode;
import org.popdyn.nodes.solve.SimulateNode;

class PublishedModelNodeTest {
  private static TestRun node(String id, String setting) {
    TestRun run = new TestRun(new PublishedModelNode()).set("id", id);
    for (String item : setting == null ? new String[0] : setting.split(" ")) {
      run.set(item.split(":")[0], item.split(":")[1]);
    }
    return run;
  }

  /** Values of 1e-8 come from an independent solver or a closed form; the others are in print. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      iguana-hunting-const, , total, 17, 116475.879104, 1e-10
      iguana-hunting-const, , total, 17, 116500, 1e-3
      iguana-hunting-const-delay, , total, 17, 78577.8238175, 1e-8
      iguana-hunting-const-delay, , ratio, 17, 0.273780570193, 1e-8
      iguana-hunting-logistic, , total, 17, 98060.1501757, 1e-8
      iguana-hunting-logistic, , ratio, 17, 0.275198518095, 1e-8
      iguana-hunting-logistic-delay, , total, 17, 88027.0435663, 1e-8
      iguana-hunting-logistic-delay, , ratio, 17, 0.170138044058, 1e-8
      iguana-hunting-logistic-delay, lagged:m set:a=0.1334, total, 17, 129000, 1e-3
      iguana-hunting-const, start:low, total, 0, 57823, 0
      alligator-1delay, , f1, 25, 2.71530754035, 1e-8
      alligator-1delay, , F1, 25, 2.43360673791, 1e-8
      alligator-1delay, , F2, 25, 1.0768992562, 1e-8
      alligator-1delay, , M3, 25, 0.566230055832, 1e-8
      alligator-1delay, , sex_ratio, 242.13, 0.0958813859084, 1e-8
      alligator-1delay, , sex_ratio, 4000, 0.0899660802167, 1e-8
      alligator-1delay, init:consistent, f1, 0, 3.34787370022, 1e-8
      alligator-1delay, init:consistent, f1, 25, 2.67048586591, 1e-8
      """)
  void trajectoriesMeetTheReference(
      String id, String setting, String column, String time, double expected, double tolerance) {
    TestRun run =
        new TestRun(new SimulateNode())
            .input(node(id, setting).run().outputModel())
            .set("times", time)
            .set("tolerance", "1e-11")
            .run();
    assertThat(run.outputTable().last(column) / expected).isCloseTo(1, within(tolerance));
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({", 1.02852413562", "start:high, 1.02852413562", "matrix:rounded, 1.03107004729"})
  void theSeasonalIguanaGrowsByItsEigenvalue(String setting, double lambda) {
    double[] total = project(setting, 600).numbers("total");
    assertThat(total[600] / total[599]).isCloseTo(lambda, within(1e-10));
  }

  @Test
  void theSeasonalIguanaMeetsTheReferenceAfterSeventeenYears() {
    assertThat(project(null, 17).last("adults")).isCloseTo(61.7677040309, within(1e-9));
  }

  private static TestTable project(String setting, int steps) {
    return new TestRun(new ProjectNode())
        .input(node("iguana-seasonal", setting).run().outputModel())
        .set("steps", "" + steps)
        .run()
        .outputTable();
  }

  @Test
  void everyModelIsInTheDescription() {
    assertThat(
            String.join(
                " ", NodeDescription.of(new PublishedModelNode().definition()).introduction()))
        .contains(Catalogue.ids().stream().map(id -> "`" + id + "`").toList());
  }

  @Test
  void anUnknownParameterIsRefusedBeforeTheRun() {
    assertThatThrownBy(() -> node("alligator-1delay", "set:tua=5").configure())
        .hasMessageContaining("Did you mean 'tau'?");
  }
}
