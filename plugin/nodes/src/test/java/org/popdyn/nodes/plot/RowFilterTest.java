package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popdyn.nodes.plot.Plots.plot;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Trace;

class RowFilterTest {
  private static final String ROWS =
      "set,site,time,N / 3,North,1,9 / 4.0,North,2,9 / 4,South,3,9 / 5,South,4,9 / ,,5,9";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "set=4 | 2 3",
        "set == 4.00 | 2 3",
        "set=3, set=5 | 1 4",
        "set=4, site=South | 3",
        "set!=4 | 1 4 5",
        "set<4 | 1",
        "set<=4, time>1 | 2 3",
        "set>=4, set=3, set=5 | 4"
      })
  void choosesRows(String filter, String times) {
    Trace trace = plot(Plots.of(ROWS).set("y", "N").set("filter", filter)).traces().get(0);
    assertThat(Arrays.stream(trace.x()).mapToObj(Numbers::exact)).containsExactly(times.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "4 | '4' is not a condition",
        "set= | 'set=' is not a condition",
        "sett=4 | Did you mean 'set'?",
        "time<soon | 'soon' is not a number",
        "site>1 | Column 'site' holds 'North' in line 2",
        "site=north | No row has 'north' in column 'site'. Its values are 'North', 'South'.",
        "site!=north | No row has 'north'",
        "set=4, set=7 | No row has '7'",
        "set=3, site=South | No row meets the conditions."
      })
  void refusesWhatCannotBeMeant(String filter, String message) {
    assertThatThrownBy(Plots.of(ROWS).set("filter", filter)::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
