package org.popdyn.nodes.viability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.popdyn.nodes.viability.Trials.STAGES;
import static org.popdyn.nodes.viability.Trials.TWO_YEARS;
import static org.popdyn.nodes.viability.Trials.matrices;
import static org.popdyn.nodes.viability.Trials.of;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

class RefusalsTest {
  private static void assertRefused(TestRun run, String... words) {
    assertThatThrownBy(run::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void impossibleCorrelationsAreNamedWithoutTheInnocent() {
    String model = "param a = 1, b = 1, c = 1, d = 1\nnext N = a + b + c + d\ninit N = 1";
    String noise = "normal a=1, b=1, c=1, d=1";
    assertRefused(
        of(model, noise, "correlations a:c=0.9, a:d=0.9, c:d=-0.9, a:b=0.1"),
        "of 'a', 'c', 'd' are not positive definite");
    assertRefused(
        of(model, noise, "correlations b:c=0.9", "autocorrelations b=0.9"),
        "of 'b', 'c' are too strong");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          beta s=0.5 | below 0.4899
          beta q=0.1 | no parameter 'q'
          beta adult=0.1 | It is a state
          beta s=-1 | cannot be negative
          correlations s:f=0.2 | 's' has no distribution
          autocorrelations s | name=value
          count adults | Did you mean 'adult'?
          count total, adult | a second time
          catastrophe-probability 0.1 | Say what the catastrophe does
          resample rain | no input series
          weights 1, 2 | no matrices to choose among
          step 0.5 | whole steps
          shard 0/4 | count from 1
          shard 1/2000 | more shards than runs
          quantiles 101 | from 0 to 100
          baseline best | no scenario 'best'
          """)
  void badSettings(String setting, String words) {
    assertRefused(of(STAGES, setting), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          noise | parameter,distribution,variance/s,beta,0.1 | line 2: Give 's' a number either under 'sd'
          noise | parameter,distribution,sd/s,gamma,0.1 | no distribution 'gamma'
          noise | parameter,distribution,sd,auto/s,beta,0.1,0.5 | not understood: 'auto'
          noise | parameter,distribution,sd,mean/f,beta,0.1,2 | lies between 0 and 1
          noise | parameter,distribution,sd,autocorrelation/s,beta,0.1,1 | strictly between
          noise | parameter,distribution,sd,s,p/s,beta,0.1,1,0.5/p,beta,0.1,0.4,1 | both as 0.5 and as 0.4
          noise | parameter,distribution,sd/s,beta,0.1/s,beta,0.2 | line 3: 's' already has
          catastrophes | catastrophe,probability,target,multiply/fire,20,all,0.5 | write 0.05
          catastrophes | catastrophe,probability,target,set/fire,0.1,adult,5 | can only multiply
          catastrophes | catastrophe,probability,target,set/fire,0.1,adlt,5 | Did you mean 'adult'?
          catastrophes | catastrophe,probability,target,set/fire,0.1,s,0/fire,0.2,f,0 | another probability
          scenarios | scenario,s/a,10% | line 2: '10%' under 's' is neither
          scenarios | scenario,s/a,0.1/a,0.2 | named 'a' too
          scenarios | scenario,ss/a,0.1 | In the scenario 'a': The model has no parameter 'ss'
          scenarios | scenario,parameter,set,multiply/a,s,0.1,2 | either under 'multiply'
          scenarios | scenario,s | has no rows
          scenarios | scenario,s/a,x2/b,+0.1 | looks like an increase
          """)
  void badTables(String port, String rows, String words) {
    assertRefused(of(STAGES).input(port, TestTable.parse(rows.replace('/', '\n'))), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          matrix,weight/good,1 | no row for 'bad'
          matrix,weight/good,1/bad,-1 | line 3: A weight
          matrix,good,bad/good,0.5,0.5/bad,0.5,0.5 | needs the columns
          from,good,bad/good,0.9,0.3/bad,0.1,0.7 | from 'good' that sum to 1.2
          from,good,bad/good,1,0/bad,0,1 | never follow one another
          from,to,probability/good,goood,1 | Did you mean 'good'?
          """)
  void badEnvironments(String rows, String words) {
    assertRefused(
        of(matrices(TWO_YEARS)).input("environments", TestTable.parse(rows.replace('/', '\n'))),
        words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          N' = -N(t - x) | sets a delay
          param tau = 2 * x;N' = -N(t - tau) | sets a delay
          start x;N' = x | sets the start
          N' = 0;at x: N = 0 | the time of an event
          N' = 0;history N = x | only sets a starting value
          N' = 0 | is read by no rate
          N' = integral(N(s), s, t - x, t) | a limit of an integral
          N' = integral(x * N(s), s, t - 1, t) | stands in an integral
          N' = exp(-x * 3) * N(t - 3) | survival through a delay
          param tau = 3, S = exp(-tau * x);N' = S * N(t - tau) | survival through a delay
          N' = exp(-3 / x) * N(t - 3) | survival through a delay
          N' = 0.5 ^ (3 / x) * N(t - 3) | survival through a delay
          next N = x ^ 2 * N(t - 2) | survival through a delay
          N' = 0;population n to age x;birth n = 1;death n = 1;init n = 1 | a last age
          """)
  void parametersThatCannotChange(String lines, String words) {
    assertRefused(
        of("param x = 1\ninit N = 1\n" + lines.replace(';', '\n'), "lognormal x=0.1"),
        "'x' cannot change",
        words);
  }

  @Test
  void otherRolesBesideADelayAreTaken() {
    String model = "param x = 1, tau = 2\nnext N = N * exp(x * (1 - N(t - tau) / 9))\ninit N = 9";
    assertThat(of(model, "lognormal x=0.1", "runs 2").run().outputTable().last("mean"))
        .isEqualTo(9);
  }

  @Test
  void aBatchIsDrawnFromWithAWarning() {
    Model batch = Model.of(Role.BATCH, matrices(TWO_YEARS).members());
    assertThat(of(batch, "initial 5", "runs 1").run().warnings())
        .singleElement()
        .asString()
        .contains("'good', 'bad'", "seasons");
    assertThat(of(batch, "initial 5", "runs 1", "weights 1,1").run().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1 / (1 + (N(t - 2) / K) ^ 2)", "K ^ 2 / (K ^ 2 + N(t - 2) ^ 2)"})
  void aHillFunctionIsNoSurvival(String share) {
    String model = "param K = 100\nnext N = 2 * N * " + share + "\ninit N = 100";
    assertThat(of(model, "lognormal K=0", "runs 1").run().outputTable().last("mean"))
        .isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          param s = 1;next N = s * N | beta s=0.2 | 's' does not vary
          param h = 0;N' = -h * N | lognormal h=0.2 | 'h' does not vary
          param h = 0;N' = -h * N | year 1;catastrophe-multiplies h=2 | which is 0
          N' = N(t - 2) - N | year 1;catastrophe-multiplies all=0 | within a delay
          N' = N * (1 - N(t - 1)) | catastrophe-multiplies all=0.5 | for each unit of time
          param a = 1, b = a;next N = b * N + a | year 1;normal b=0.01;catastrophe-multiplies a=0 | but not 'b'
          """)
  void chanceThatDoesLessThanItSeemsGetsAWarning(String lines, String settings, String words) {
    TestRun run =
        of("init N = 1\n" + lines.replace(';', '\n'), (settings + ";runs 1;steps 2").split(";"));
    if (settings.contains("catastrophe")) {
      run.set("catastrophe-probability", "0.1");
    }
    assertThat(run.run().warnings()).singleElement().asString().contains(words);
  }

  @Test
  void aCatastropheThatADrawHidesOrThatBreaksARequirementIsRefused() {
    String model = "param a = 1, b = 1.0 * a\nnext N = b * N\ninit N = 100\nrequire a > 0";
    TestRun run = of(model, "catastrophe-probability 0.5", "catastrophe-multiplies a=0");
    assertRefused(run, "in place of 0");
    assertRefused(
        of(
            model,
            "catastrophe-probability 0.5",
            "catastrophe-multiplies a=0.1",
            "lognormal b=0.01"),
        "acts only through 'b'");
  }

  @ParameterizedTest
  @CsvSource({"A - 0.5 * A(t - 2)", "2 * (A - 0.5 * A(t - 2)) / 2", "-0.5 * A(t - 2) + A"})
  void theDeadMustNotGrowUp(String turnover) {
    String model = "J' = " + turnover + " - 0.3 * J\nA' = 0.5 * A(t - 2) - A\ninit J = 1, A = 1";
    assertRefused(
        of(model, "catastrophe-probability 0.1", "catastrophe-multiplies all=0.5"),
        "cannot kill in 'J'");
  }

  @Test
  void individualsNeedChances() {
    assertRefused(of("N' = 0\ninit N = 1", "demographic true"), "needs a matrix model");
    assertThatThrownBy(of(STAGES, "demographic true", "set p=1.2")::run)
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("Survival out of 'adult' sums to 1.2");
  }

  @Test
  void aFailedRunIsNamedAndNotLeftOut() {
    Function<String, String> failure =
        threads ->
            assertThrows(RunFailedException.class, of(STAGES, "normal f=0.17", threads)::run)
                .getMessage();
    assertThat(failure.apply("threads 1"))
        .matches("In run \\d+: The fertility from 'adult' to 'young' .* is negative .*")
        .isEqualTo(failure.apply("threads 4"));
    assertRefused(of(STAGES + "require f < 0.9", "lognormal f=0.2"), "In run ", "requires f < 0.9");
  }

  @Test
  void cancelEndsIt() {
    assertThatThrownBy(of(STAGES, "runs 1000000000").cancelled()::run)
        .isInstanceOf(CancelledException.class);
  }

  @ParameterizedTest
  @CsvSource({"N;N_taken, 1", "N;seen, 1", "N, 0", "N_taken, 0"})
  void countingARunningTotalWithTheLivingWarns(String counted, int warnings) {
    String model =
        """
        param r = 1.1, harvest_N = 0.1
        tally seen
        next N = (r - harvest_N) * N
        next N_taken = N_taken + harvest_N * N
        every 1: seen += N
        init N = 10, N_taken = 2
        """;
    assertThat(of(model, "normal r=0.01", "runs 5", "count " + counted).run().warnings())
        .filteredOn(warning -> warning.contains("no part of the population"))
        .hasSize(warnings);
  }
}
