package org.popdyn.nodes.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.PublishedModelNode;

/** Fits to published data, against FME's estimates and the observed cycle. */
class FieldDataTest {
  private static final String LYNX_HARE =
      "param alpha = 0.5, beta = 0.02, gamma = 0.9, delta = 0.02;start 1900;"
          + "hare' = hare * (alpha - beta * lynx);lynx' = lynx * (delta * hare - gamma);init hare = 30, lynx = 4";
  private static final String BLOWFLIES =
      "param P = 5, N0 = 800, delta = 0.2, tau = 10;"
          + "N' = P * N(t - tau) * exp(-N(t - tau) / N0) - delta * N;init N = 948";

  /** The values of expected.csv whose quantity begins in this way. */
  private static double[] expected(String dataset, String quantity) {
    return TestTable.shared("expected.csv").rows().stream()
        .filter(row -> row.get(0).equals(dataset) && row.get(1).startsWith(quantity))
        .mapToDouble(row -> Double.parseDouble(row.get(2)))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ls_fixed_start[ | '' | linear",
        "ls[ | ,hare,lynx | linear",
        "logls[ | ,hare,lynx | log"
      })
  void lynxAndHare(String quantity, String more, String scale) {
    double[] peer = expected("lynx_hare", quantity);
    TestRun fit =
        Fits.of(
            LYNX_HARE,
            TestTable.shared("lynx_hare.csv"),
            "starts:1 estimate:alpha,beta,gamma,delta" + more + " scale:" + scale);
    Fits.assertClose(Fits.estimates(fit), 1e-4, Arrays.copyOf(peer, peer.length - 1));
    assertThat(Fits.summary(fit, "sse")).isCloseTo(peer[peer.length - 1], withinPercentage(1e-4));
  }

  @Test
  void moreStartsLeaveAWrongCycle() {
    String settings =
        "estimate:alpha,beta,gamma,delta intervals:standard-errors set:alpha=1.5,beta=0.05,gamma=2,delta=0.05";
    TestTable data = TestTable.shared("lynx_hare.csv");
    double best = expected("lynx_hare", "ls_fixed_start[SSR")[0];
    assertThat(Fits.summary(Fits.of(LYNX_HARE, data, settings + " starts:1"), "sse"))
        .isGreaterThan(5 * best);
    assertThat(Fits.summary(Fits.of(LYNX_HARE, data, settings), "sse"))
        .isCloseTo(best, withinPercentage(1e-4));
  }

  @Test
  void flourBeetlesOneStepAhead() {
    TestRun fit =
        Fits.of(
            "param b = 8, c_el = 0.01, c_ea = 0.01, mu_l = 0.3;"
                + "next larvae = b * adults * exp(-c_el * larvae - c_ea * adults);"
                + "next pupae = (1 - mu_l) * larvae;next adults = pupae",
            TestTable.shared("flour_beetle.csv"),
            "estimate:b,c_el,c_ea,mu_l scale:sqrt method:one-step group-column:replicate only:larvae,pupae time-unit:2 starts:1 intervals:standard-errors");
    Fits.assertClose(Fits.estimates(fit), 1e-6, expected("flour_beetle", "cls_sqrt["));
    assertThat(Fits.summary(fit, "observations")).isEqualTo(2 * 960);
    assertThat(fit.outputTable("residuals").last("time")).isEqualTo(80);
  }

  @Test
  void fittedBlowfliesCycleAsTheCultureDoes() {
    TestTable all = TestTable.shared("blowflies.csv");
    TestTable fourth =
        new TestTable(
            all.spec(), all.rows().stream().filter(row -> row.get(0).equals("4")).toList());
    TestRun fit =
        Fits.of(
            BLOWFLIES,
            fourth,
            "estimate:P,N0,delta,tau columns:N=count to:400 scale:log intervals:standard-errors");
    double[] days = IntStream.range(400, 1400).asDoubleStream().toArray();
    double[] flies = Fits.run(Fits.fitted(fit), "N", days);
    double middle = DoubleStream.of(flies).average().orElseThrow();
    int[] rises =
        IntStream.range(1, flies.length)
            .filter(day -> flies[day - 1] < middle && flies[day] >= middle)
            .toArray();
    assertThat(DoubleStream.of(flies).max().orElseThrow()).isGreaterThan(1.5 * middle);
    assertThat((double) (rises[rises.length - 1] - rises[0]) / (rises.length - 1))
        .isCloseTo(expected("blowflies/4", "cycle_days_acf")[0], withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({
    "iguana-hunting-const, h, 0.0618637892115",
    "iguana-hunting-const-delay, h, 0.0614735514859",
    "iguana-hunting-logistic, a, 0.137278227468",
    "iguana-hunting-logistic-delay, a, 0.138683885849"
  })
  void theHuntingOfIguanas(String id, String parameter, double value) {
    Model model = new TestRun(new PublishedModelNode()).set("id", id).run().outputModel();
    TestRun fit =
        Fits.of(
            model,
            Fits.table("time,ratio;6,0.96;11,0.60"),
            "starts:1 tolerance:1e-12 estimate:" + parameter);
    Fits.assertClose(Fits.estimates(fit), 1e-6, value);
  }
}
