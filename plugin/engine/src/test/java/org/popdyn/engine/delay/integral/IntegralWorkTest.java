package org.popdyn.engine.delay.integral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What integrals cost, in evaluations and in memory. */
class IntegralWorkTest {
  private static final double STRIDE = 0.313;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "integral(N(s), s, 0, t); 150",
        "integral(N(t - s), s, 0, 1000); 300",
        "integral(N(s) * exp(s - t), s, 0, t); 500",
        "integral(N(t - s) * s^3 * exp(-s), s, 0, t); 600",
        "integral((N - N(s)) * sin(s) * exp(s - t), s, 0, t); 1200",
        "integral(N(s) * exp(-integral(N(u), u, s, t)), s, 0, t); 2500",
        "integral(N(t - a) * exp(-a - integral(N(t - u), u, 0, a)), a, 0, t); 2500",
        "integral(N(s) / (1 + N * N(s)), s, t - 3, t); 1000",
        "integral(exp(3 * (s - t)) * N(s) / (1 + N * N(s)), s, 0, t); 3000"
      })
  void workIsLinearInTheLengthOfTheRun(String expression, int mostPerValue) {
    KnownRun run = wave(expression);
    advance(run, 0, 150);
    long early = run.integrals.evaluations();
    advance(run, 150, 1500);
    assertThat(run.integrals.evaluations())
        .isLessThan(12 * early)
        .isLessThan((long) (mostPerValue * 1500 / STRIDE));
  }

  @Test
  void aKernelThatSwingsKeepsAllTheBlocksItNeeds() {
    KnownRun run = wave("integral(N(s) * cos(t - s), s, t - 100 * pi, t)");
    advance(run, 400, 402);
    long before = run.integrals.evaluations();
    assertThat(run.at(402)).isCloseTo(50 * Math.PI * Math.sin(402), withinPercentage(1e-6));
    // A sum over each of the 3,000 steps would take 36,000.
    assertThat(run.integrals.evaluations() - before).isLessThan(12_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "integral(N(s) * max(0, 1 - abs(t - s - 2)), s, t - 3, t)",
        "integral(N(s) / (1 + N * N(s)), s, t - 3, t)",
        "integral(N(s) * exp(-integral(N(u), u, s, t)), s, t - 3, t)"
      })
  void valuesAllocateNothing(String expression) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    KnownRun run = wave(expression);
    advance(run, 0, 600);
    long before = threads.getCurrentThreadAllocatedBytes();
    advance(run, 600, 1200);
    // A first block of some length may still be made; one object a value would be 30,000 bytes.
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(15_000);
  }

  private static KnownRun wave(String expression) {
    return new KnownRun("history N = 2 + sin(t)", expression, t -> 2 + Math.sin(t), 1e-8);
  }

  private static void advance(KnownRun run, double from, double to) {
    for (double time = from; time < to; time += STRIDE) {
      run.at(time);
    }
  }
}
