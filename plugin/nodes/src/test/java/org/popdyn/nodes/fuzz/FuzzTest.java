package org.popdyn.nodes.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A short seeded run of the fuzzer. docs/limits.md says how to make a longer one. */
class FuzzTest {
  private static final long SEED = Long.getLong("popdyn.fuzz.seed", 1);
  private static final int FACTOR = Integer.getInteger("popdyn.fuzz.factor", 1);

  @ParameterizedTest
  @CsvSource({
    "TYPED_MODELS, 80",
    "RANDOM_MODELS, 30",
    "DAMAGED_RANDOM_MODELS, 100",
    "ARCHIVES, 300",
    "VIEWS, 30",
    "SETTINGS, 200",
    "FILTERS, 200",
    "EXPRESSIONS, 100",
    "PARTS, 60"
  })
  void inputIsAcceptedOrRefusedInWords(Target target, int count) {
    Mutator dice = new Mutator(new Random(SEED));
    int accepted = 0;
    for (int i = 0; i < count * FACTOR; i++) {
      String input = target.input(dice);
      try {
        accepted += target.accepts(input) ? 1 : 0;
      } catch (RuntimeException | StackOverflowError | AssertionError fault) {
        throw new AssertionError("This input is not handled:\n" + input, fault);
      }
    }
    assertThat(accepted).as("inputs that were accepted").isBetween(1, count * FACTOR - 1);
  }
}
