package org.popdyn.engine.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.RunFailedException;

class ConveyorTest {

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void resultsComeInOrderAndFewAreAhead(int threads) {
    AtomicInteger begun = new AtomicInteger();
    List<Integer> taken = new ArrayList<>();
    Parallel.inOrder(
        500,
        threads,
        2,
        new Run(),
        (index, monitor) -> index + 0 * begun.incrementAndGet(),
        result -> {
          assertThat(begun.get()).isLessThanOrEqualTo(taken.size() + 2 * threads);
          taken.add(result);
        });
    assertThat(taken).isEqualTo(IntStream.range(0, 500).boxed().toList());
  }

  @Test
  void aFailureStopsTasksThatWouldNeverEnd() {
    AtomicInteger running = new AtomicInteger();
    Parallel.Task<Integer> task =
        (index, monitor) -> {
          running.incrementAndGet();
          try {
            while (index > 0) {
              monitor.progress(0);
            }
            throw new RunFailedException("The first fails.");
          } finally {
            running.decrementAndGet();
          }
        };
    assertThatThrownBy(() -> Parallel.inOrder(9, 3, 2, new Run(), task, result -> {}))
        .hasMessage("The first fails.");
    assertThat(running).hasValue(0);
  }
}
