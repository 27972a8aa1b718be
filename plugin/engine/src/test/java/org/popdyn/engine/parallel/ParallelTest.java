package org.popdyn.engine.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;

class ParallelTest {
  private final Thread caller = Thread.currentThread();
  private final List<String> warnings = new ArrayList<>();
  private volatile boolean cancelled;
  private final Monitor monitor =
      new Monitor() {
        @Override
        public void progress(double fraction) {
          assertThat(Thread.currentThread()).isSameAs(caller);
          assertThat(fraction).isBetween(0.0, 1.0);
          if (cancelled) {
            throw new CancelledException();
          }
        }

        @Override
        public void warn(String message) {
          warnings.add(message);
        }
      };

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void resultsAndWarningsComeInTheOrderOfAPlainLoop(int threads) {
    List<Integer> doubled =
        Parallel.map(
            5000,
            threads,
            monitor,
            (i, own) -> {
              own.warn("thousand " + i / 1000);
              return 2 * i;
            });
    assertThat(doubled).isEqualTo(IntStream.range(0, 5000).mapToObj(i -> 2 * i).toList());
    assertThat(warnings).isEqualTo(IntStream.range(0, 5).mapToObj(i -> "thousand " + i).toList());
    assertThat(Parallel.map(0, threads, monitor, (i, own) -> i)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void theFailureOfTheLowestIndexIsThrown(int threads) {
    assertThatThrownBy(
            () ->
                Parallel.map(
                    5000,
                    threads,
                    monitor,
                    (i, own) -> {
                      if (i >= 1234) {
                        own.warn("before " + i);
                        throw new RunFailedException("at " + i);
                      }
                      return i;
                    }))
        .hasMessage("at 1234");
    assertThat(warnings).containsExactly("before 1234");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void cancelStopsEndlessTasksBeforeItReturns(int threads) {
    AtomicInteger running = new AtomicInteger();
    Parallel.Task<Integer> endless =
        (i, own) -> {
          running.incrementAndGet();
          cancelled = true;
          try {
            while (true) {
              own.progress(0.5);
            }
          } finally {
            running.decrementAndGet();
          }
        };
    assertThatThrownBy(() -> Parallel.map(10, threads, monitor, endless))
        .isInstanceOf(CancelledException.class);
    assertThat(running).hasValue(0);
  }

  @Test
  void neighbouringStreamsAreIndependentAndNormal() {
    int count = 100_000;
    double[] sums = new double[5];
    for (int i = 0; i < count; i++) {
      double x = RandomStream.of(1, i).nextGaussian();
      sums[0] += x;
      sums[1] += (x * x * x * x - 3) / Math.sqrt(96);
      sums[2] += x * RandomStream.of(1, i + 1).nextGaussian();
      sums[3] += x * RandomStream.of(2, i - 1).nextGaussian();
      sums[4] += x * RandomStream.of(1, i, 0).nextGaussian();
    }
    for (double sum : sums) {
      assertThat(sum / Math.sqrt(count)).isCloseTo(0, within(4.0));
    }
  }
}
