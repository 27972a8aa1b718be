package org.popdyn.nodes.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.bifurcation.BifurcationNode;

/** The thresholds of the published models, from closed forms and independent computations. */
class SpecialPointValuesTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          iguana-hunting-const, '', h, 0, 0.2, transcritical, 0, 0.0630630630631, 0
          usher-two-adult, s=0.2, c, 0.1, 10, flip, 0, 1.6, 3.14159265359
          usher-two-adult, s=0.2;g=0.5, c, 0.1, 10, flip, 0, 1.23076923077, 3.14159265359
          usher-two-adult, s=0.2;n=5, c, 0.1, 10, flip, 0, 1.6, 3.14159265359
          usher-two-adult, s=0.05;d=0, c, 0.1, 10, flip, 0, 1.08023757753, 3.14159265359
          usher-two-adult, s=0.05;d=0, c, 0.1, 10, flip, 1, 5.56976242247, 3.14159265359
          usher-two-adult, s=0.15;n=4, c, 0.1, 10, neimark-sacker, 0, 1.4741364993, 2.14930354574
          age-allee-fertility, '', r, 0.3, 2, fold, 0, 0.529250004153, 0
          age-allee-mortality, f1=1, r, 0.3, 2, fold, 0, 0.540698052661, 0
          age-allee-mortality, f1=1.5, r, 0.3, 2, fold, 0, 0.483532768959, 0
          age-allee-mortality, f1=1.9, r, 0.3, 2, fold, 0, 0.443792251082, 0
          age-allee-fertility, f1=1;w1=1, r, 0.3, 2, hopf, 0, 1.71250116948, 2.1592536905
          age-allee-fertility, f1=1.5;w1=1, r, 0.3, 2, hopf, 0, 1.42421208093, 2.63792712014
          age-allee-fertility, f1=1.9;w1=1, r, 0.3, 2, hopf, 0, 0.534389452177, 3.1858772681
          """)
  void aPointMeetsTheReference(
      String id,
      String overrides,
      String parameter,
      double from,
      double to,
      String kind,
      int position,
      double value,
      double frequency) {
    String settings = "runs:0 longest-period:1 from:" + from + " to:" + to + " parameter:";
    TestRun run =
        Simulation.with(new BifurcationNode(), settings + parameter)
            .input(Cases.model(id, overrides))
            .run();
    TestTable points = run.outputTable("points");
    int row =
        IntStream.range(0, points.rows().size())
            .filter(i -> points.rows().get(i).get(0).equals(kind))
            .toArray()[position];
    assertThat(points.numbers(parameter)[row]).isCloseTo(value, within(1e-10 * value));
    assertThat(points.numbers("frequency")[row]).isCloseTo(frequency, within(1e-9));
    assertThat(run.warnings()).isEmpty();
  }
}
