package org.popdyn.nodes.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

/** What is refused, and what only gets a warning, in the user's words. */
class BadDataTest {
  private static final String FLOW =
      "param r = 0.4, K = 80;N' = r * N * (1 - N / K);init N = 5;output share = N / (N + K)";
  private static final String MAP =
      "param r = 0.4, K = 80;next N = N * exp(r * (1 - N / K));init N = 5";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      time,count;1,8;2,9 | estimate:r | No column is named after a state or an output of the model, which has 'N', 'share'
      time,N;1,8 | estimate:r,K | is 1 observation to fit, and 2 numbers to estimate
      time,N;1,8;2,0;3,9 | estimate:r scale:log | line 3: 'N' is 0, which has no logarithm
      time,N;1,8;2,-1;3,9 | estimate:r scale:sqrt | line 3: 'N' is -1, and a negative number has no square root
      time,N;1,8;2,8.5 | estimate:r likelihood:poisson | line 3: 'N' is 8.5, which is no count
      time,N;1,8;2,many | estimate:r | line 3: Column 'N' holds 'many', which is not a number
      time,N;1,8;,9 | estimate:r | line 3: There is an observation, but nothing in column 'time'
      time,N;-1,8;2,9 | estimate:r | line 2: The time -1 is before the model's start
      year,N;1990,8;1991,9 | estimate:r | The observations begin at 1990, but the model starts at time 0
      date,N;2020-01-01,8 | estimate:r | the model has no calendar
      a,b,N;1,1,8;2,2,9 | estimate:r | Choose the column with the times
      time,N,w;1,8,-1 | estimate:r weight-column:w | line 2: The weight is -1
      time,N;1,;2, | estimate:r | no observations of 'N'
      time,N;1,8;2,9 | estimate:k | Did you mean 'K'
      time,N;1,8;2,9 | seed:1 | Choose what to estimate, among 'r', 'K', 'N'
      time,N;1,8;2,9 | estimate:r lower:K=1 | 'K' is not among the estimates
      time,N;0,8;1,0;2,3 | estimate:r method:one-step likelihood:poisson | If the observation before it is 0
      time,N;1,8;2,9 | estimate:r lower:r=0.4 upper:r=0.4 | must lie above its lower bound
      time,N;1,8;2,9 | estimate:r separate:r | Choose the column with the groups
      time,N,k;1,8,50;2,9,60 | estimate:r known:K=k | line 3: Column 'k' gives 'K' as 60
      time,N;1,8;9,9 | estimate:r set:K=-1 | The fit cannot begin, because the model fails with its present values ('r' = 0.4)
      time,N;1,8;2,9 | estimate:r initial:0 scale:log | It gives 0 as the value of 'N' for line 2 of the data, which has no logarithm
      time,share;1,0.1;2,0.2;3,0.3 | estimate:r method:one-step | 'share' is neither a state nor a sum of states
      """)
  void isRefused(String data, String settings, String message) {
    assertThatThrownBy(() -> Fits.of(FLOW, Fits.table(data), settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMapHasNoValueBetweenItsSteps() {
    assertThatThrownBy(() -> Fits.of(MAP, Fits.table("time,N;1,8;2.5,9"), "estimate:r"))
        .hasMessageContaining("line 3: The time 2.5 lies between two steps");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      time,N;2,8;4,12;6,20;8,29 | estimate:r | If one step is meant to last 2 units
      time,N,pond;1,8,a;1,9,b;2,11,a;2,12,b | estimate:r | such as line 2 and line 3, are taken as repeated counts
      time,N,group;1,8,Holm;2,11,Holm;3,15,holm;4,20,holm | estimate:r | read as one: 'holm' as 'Holm'
      time,N,total;1,8,8;2,11,11;3,15,15 | estimate:r | 'total' is fitted beside the states that it adds up
      time,N;1,8;2,11 | estimate:r,K | only as many observations as estimates
      time,N;1,4;2,3.3;3,2.5 | estimate:r | The estimate of 'r' is negative
      """)
  void getsAWarning(String data, String settings, String message) {
    assertThat(Fits.of(MAP, Fits.table(data), settings).warnings())
        .anyMatch(text -> text.contains(message));
  }

  @Test
  void aZeroThatOnlyStartsAStepNeedsNoLogarithm() {
    TestRun fit =
        Fits.of(
            "param a = 1;next N = N + a",
            Fits.table("time,N;0,0;1,2;2,4;3,6"),
            "estimate:a scale:log method:one-step");
    Fits.assertClose(Fits.estimates(fit), 1e-9, 2);
  }

  @Test
  void aFitThatDidNotConvergeSaysSo() {
    TestRun fit =
        Fits.of(
            MAP,
            Fits.table("time,N;1,12;2,27;3,60;4,110;5,170;6,190"),
            "estimate:r,K set:r=0.01 iterations:1 starts:1 intervals:standard-errors");
    TestTable summary = fit.outputTable("summary");
    assertThat(summary.rows().get(0).get(summary.spec().require("converged"))).isEqualTo("false");
    assertThat(summary.rows().get(0).get(summary.spec().require("problem")))
        .contains("did not converge");
    assertThat(fit.warnings().get(0)).startsWith("The fit did not converge");
  }

  @Test
  void cancelEndsTheSearch() {
    TestRun run =
        Simulation.with(new FitNode(), "estimate:r")
            .input(Fits.model(MAP))
            .input("data", Fits.table("time,N;1,8;2,9"));
    assertThatThrownBy(() -> run.cancelled().run()).isInstanceOf(CancelledException.class);
  }
}
