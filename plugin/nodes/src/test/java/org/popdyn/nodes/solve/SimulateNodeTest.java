package org.popdyn.nodes.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;

class SimulateNodeTest {
  private static TestRun simulate(String settings) {
    TestRun run =
        new TestRun(new SimulateNode())
            .input(
                ModelFile.read(
                    "param r = 0.01\nstart 2000\ny' = r * y\ninit y = 2\noutput twice = 2 * y"));
    Stream.of(settings.split(" ")).forEach(item -> run.set(item.split(":")[0], item.split(":")[1]));
    return run;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      to:2000.3 step:0.1 | 2000 2000.1 2000.2 2000.3
      from:2005 to:2010 step:2 | 2005 2007 2009 2010
      to:2001 step:0.3333333333333333 | 2000 2000.3333333333333 2000.6666666666667 2001
      to:2001 step:50 | 2000 2001
      from:2003 to:2003 | 2003
      times:2017,2006,2011 | 2006 2011 2017
      step:50 | 2000 2050 2100
      """)
  void rowsStandAtTheTimesAsked(String settings, String times) {
    TestTable table = simulate(settings).run().outputTable();
    assertThat(table.rows()).map(row -> row.get(0)).containsExactly(times.split(" "));
    assertThat(table.last("twice"))
        .isCloseTo(4 * Math.exp(0.01 * (table.last("time") - 2000)), within(1e-6));
  }

  @Test
  void theDefaultIntervalIsRound() {
    assertThat(simulate("to:2017").run().outputTable().numbers("time"))
        .hasSize(851)
        .startsWith(2000, 2000.02, 2000.04);
  }

  @Test
  void parametersAndTheStartCanBeSet() {
    assertThat(
            simulate("times:2002 set:r=-1 initial:5 tolerance:1e-12").run().outputTable().last("y"))
        .isCloseTo(5 * Math.exp(-2), within(1e-11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      to:50 | The time 50 lies before the model's start, which is 2000
      times:1999,2001 | The time 1999 lies before the model's start
      from:2010 to:2005 | before the first output time
      step:1e-9 | the limit is 100 million cells
      step:0 | above 0
      tolerance:0.5 | from 1e-14 to 0.01
      """)
  void badTimesAreRefused(String settings, String message) {
    assertThatThrownBy(() -> simulate(settings).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMapIsSentToTheOtherNode() {
    TestRun run = new TestRun(new SimulateNode()).input(ModelFile.read("next y = y"));
    assertThatThrownBy(run::configure).hasMessageContaining("Matrix Projection");
  }

  @Test
  void cancelEndsTheRun() {
    assertThatThrownBy(() -> simulate("to:3000").cancelled().run())
        .isInstanceOf(CancelledException.class);
  }
}
