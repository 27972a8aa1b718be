package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.Run;

class EventsTest {
  /** Each value follows from a closed form. The first state is the one compared. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = y(t - 1);init y = 1;at 1.5: y = 0.5 * y | 4 | 7.4296875
          y' = 0.5 * y;init y = 10;when y > 50: y = 10 | 20 | 14.09693810868
          y' = 0;init y = 1;at 0: y = 7 | 0 | 7
          y' = 0;init y = 1;at 2: y = 7 | 2 | 7
          y' = 0;init y = 1;at 3, 1, 2: y += y | 2.5 | 4
          y' = 0;init y = 1;every 0.1: y = y + 1 | 0.3 | 4
          y' = 0;init y = 1;every 0.1 from 0.1 to 0.3: y += 1 | 9 | 4
          start 1990;y' = 0;init y = 0;every 2 from 1900: y += 1 | 1995 | 3
          y' = 0;init y = 1;every 0.1: y = y + y(t - 0.1) | 1 | 1024
          y' = 0;x' = 0;init y = 1, x = 2;at 1: x = y, y = x | 2 | 2
          y' = 0;init y = 1;at 1: y = y + 1;every 1: y = 10 * y | 1.5 | 20
          y' = 0;init y = 1;every 1: y = 10 * y;at 1: y = y + 1 | 1.5 | 11
          y' = 0;init y = 100;when y > 90: y = 10 | 1 | 10
          y' = 0;init y = 1;when y > 90: y = y / 4;at 1: y = 100 | 1 | 25
          y' = 0;init y = 1;when t >= 5: y = 3 | 5 | 3
          n' = 0;init n = 0;when sin(t) > 0.999999: n += 1 | 1000 | 159
          n' = 0;x' = v;v' = -x;init n = 0, x = 0, v = 1;when x > 0.9999: n += 1 | 100 | 16
          n' = 0;y' = 1;init n = 0, y = 0;when y > 400 and y < 400.001: n += 1 | 1000 | 1
          n' = 0;y' = 1;init n = 0, y = 0;when y(t - 2) > 1: n = t | 9 | 3
          x' = v;v' = -1;init x = 0.5, v = 0;when x < 0: v = -v / 2 | 2.25 | 0.03125
          y' = -y;init y = 1;when y < 1e-20: y = 1 | 47.05170185988091 | 0.36787944117144233
          z' = y(t - 1);y' = 1;init y = 0, z = 0;when y > 1: y = 0 | 4.5 | 1.625
          z' = y(t / 2);y' = 0;init y = 1, z = 0;at 1: y = 3 | 5 | 11
          calendar years;start 2012;y' = 0;init y = 0;every 1 from 2012-10-01: y = t - 2013-10-01 + 1 | 2014 | 1
          calendar years;start 2012;y' = 0;init y = 0;every 0.25 from 2000-01-31 to 2013-04-30: y += 1 | 2020 | 6
          calendar days from 2000-01-01;y' = 0;init y = 0;every 1 year: y = t | 1200 | 1096
          calendar years;start 2001;y' = 0;init y = 0;every 2 weeks from 2001-01-01: y += 1 | 2002 | 27
          start 1990;y' = 0;init y = 0;every 1/12: y += if(mod(t, 1) < 1/3, 1, 0) | 2000 | 40
          y' = 0;init y = 0;every 0.1: y += if(mod(t, 1) <= 0.3, 1, 0) | 10 | 40
          y' = 0;init y = 0;every 0.1: y += (t == 0.3) + (t > 0.6) + floor(10 * t) | 0.7 | 30
          calendar years;start 2000;y' = 0;init y = 0;every 1 from 2000-06-01 to 2003-06-01: y += 1 | 2009 | 4
          y' = 1;y' -= 3;y' += 4;init y = 0 | 2 | 4
          calendar years;start 2000;y' = 0;init y = 0;at 2000-07-02: y = t | 2001 | 2000.5
          calendar days from 2020-02-01;y' = 0;init y = 0;at 2020-03-01: y = t | 99 | 29
          """)
  void meetsClosedForms(String lines, double time, double expected) {
    assertThat(Run.simulate(lines, 1e-10, time).last(1))
        .isCloseTo(expected, withinPercentage(1e-6));
  }

  @Property(seed = "3", tries = 40)
  void aThresholdHarvestFiresAtTheRightTimes(
      @ForAll @DoubleRange(min = 0.1, max = 3) double rate,
      @ForAll @DoubleRange(min = 1.1, max = 20) double factor,
      @ForAll @IntRange(min = 4, max = 11) int digits) {
    double tolerance = Math.pow(10, -digits);
    double period = Math.log(factor) / rate;
    String text =
        "start 1990;y' = %s * y;last' = 0;init y = 1, last = 0;when y >= %s: y = 1, last = t - 1990"
            .formatted(rate, factor);
    assertThat(Run.simulate(text, tolerance, 1990 + 7.5 * period).last(2))
        .isCloseTo(7 * period, within(20 * tolerance * 7 * period));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = 1;init y = 0;when y > 5: y = 5 | line 3, which changes 'y', fires without end at time 5
          y' = 1;init y = 0;when y > 5: y = y - 1e-7 | fires without end at time 5.0
          x' = v;v' = -1;init x = 0.5, v = 0;when x < 0: v = -v / 2 | fires without end at time 3
          x' = v;v' = -1;init x = 0.5, v = 0;when x < 0: v = -v / 100 | fires without end at time 1.02
          x' = v;v' = -1;init x = 0.5, v = 0;when x < 0: v = -0.8 * v | fires without end at time 9
          y' = 0;init y = 2;when y > 1: y = -2;when y < -1: y = 2 | fires without end at time 0
          y' = 0;init y = 2;every 1e-9: y = 1 | 10 million times
          y' = 0;init y = 0;at 2: y = 1 / y | gives 'y' a value that is not a finite number at time 2
          y' = -1;init y = 3;require y > 1 # too few | From time 2 line 3 no longer holds: the model requires y > 1: too few.
          param h = 2;require h <= 1 # a share;y' = h | the model requires h <= 1, but h is 2: a share.
          y' = -1;init y = 3;when log(y) > 5: y = 1 | test that is undefined at time 3
          """)
  void whatCannotBeRunIsRefused(String lines, String message) {
    for (double tolerance : new double[] {1e-3, 1e-8, 1e-12}) {
      assertThatThrownBy(() -> Run.simulate(lines, tolerance, 10))
          .isInstanceOf(PopDynException.class)
          .hasMessageContaining(message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = 0;init y = 1;at 2: y = y - 5 | 'y' becomes negative at time 2.
          y' = cos(t);init y = 2;expect y < 2.5 | From time 0.5235988 line 3
          param h = 2;expect h <= 1;y' = h;init y = 1 | expects h <= 1, but h is 2.
          y' = 0;init y = 1;at -2: y = 0 | before the start at 0
          y' = 1;init y = 100;when y > 90: y = y - 5 | its test still holds
          y' = if(t > 1995-06-01, 1, 0);init y = 0 | is read as arithmetic
          y' = if(t > 01/06/1995, 1, 0);init y = 0 | '01/06/1995' is read as arithmetic
          """)
  void whatIsDoubtfulGetsOneWarning(String lines, String warning) {
    assertThat(Run.simulate(lines, 1e-8, 0, 10).warnings)
        .singleElement()
        .asString()
        .contains(warning);
  }

  @Property(seed = "8", tries = 120)
  void anUnrelatedDelayDoesNotChangeWhatEventsDo(
      @ForAll @IntRange(min = 1, max = 12) int parts,
      @ForAll @IntRange(min = 1, max = 12) int delayParts,
      @ForAll boolean dated) {
    String events =
        """
        start %d
        B' = 0; init B = 1; every 1: B = B / 2; every 1 / %d: B += 1 + (t >= start0 + 2)
        C' = 0; init C = 1; every 0.3: C += C(t - 1.5) / 9 + B; param start0 = %1$d
        """
            .formatted(dated ? 1990 : 0, parts);
    double[] times =
        IntStream.rangeClosed(1, 30).mapToDouble(i -> i + (dated ? 1990 : 0)).toArray();
    Run alone = Run.simulate(events, 1e-8, times);
    Run beside =
        Run.simulate(events + "N' = -N(t - 1 / " + delayParts + "); init N = 1", 1e-8, times);
    assertThat(beside.column(1)).containsExactly(alone.column(1), within(1e-9));
    assertThat(beside.column(2)).containsExactly(alone.column(2), within(1e-7));
  }

  @Test
  void aRowAtAnEventShowsTheStateAfterItAndSoDoesItsEcho() {
    Run run =
        Run.simulate(
            "y' = 0;init y = 1;at 0.1: y = 2;output old = y(t - 0.2)",
            1e-8,
            0.099,
            0.1,
            0.299,
            0.3);
    assertThat(run.column(1)).containsExactly(1, 2, 2, 2);
    assertThat(run.column(2)).containsExactly(1, 1, 1, 2);
  }
}
