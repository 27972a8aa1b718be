package org.popdyn.engine.sweep.steps.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Run;
import org.popdyn.engine.language.Attachments;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.sweep.Inquiry;

/** The lanes against the plain path, which is a projection of the text with the values typed in. */
class LanesTest {
  private static final int STEPS = 60;
  private static final int POINTS = 7;
  private static final String STAGES = "stages j, a; init j = 30, a = 50 * p; ";
  private static final String RATES =
      "survive j -> a = 0.5; survive a -> a = 0.6 * p; breed a -> j = 2 / (1 + (a / 90)^3); ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "param r = 3 * p; next x = x * exp(r * (1 - x)); init x = 0.1",
        "next x = y; next y = x; next z = x; init x = p, y = 2, z = 3",
        "start 1990; next x = x * exp(p - x(t - 3) - 0.1 * x(t - 1)); history x = 1 + sin(t * p)",
        "next x = if(t < 9, 2, p + cos(pi * t / 2)^2) * x / (1 + x); init x = 1",
        "next x = x * (1 + p); init x = 1; when x > 9: x = x / 5; when x < 2: x += 3; every 4: x += 1",
        "next x = x; init x = 1; every 0.4: x += p; every 2.5 from 3 to 20: x = x / 2; at 0, 7, 7: x = 3 * x",
        "tally h; next x = p * x + if(h < 50, 9, 1); init x = 1; every 1: h += x; output y = h - h(t - 2)",
        STAGES + RATES,
        STAGES + RATES + "every 3: a = max(0, a - 70 * p), j += a(t - 2) / 9",
        STAGES + RATES + "when j > 40: j = j / 2; expect a < 60",
        STAGES
            + "season dry; "
            + RATES
            + "season wet; survive j -> j = 1 / (1 + a(t - 1) / 200); survive a -> a = p;"
            + "every 2 after dry: a = a / 2 + j(t - 1) / 5",
        "stages m, f; init f = 5; survive f -> f = p; breed f -> m = 1; breed m -> f = f / m / 9"
      })
  void everyStepHasTheBitsOfAProjection(String text) {
    Variants variants =
        new Variants(("param p = 0.5; " + text).replace(';', '\n'), Attachments.NONE);
    Equations own = variants.with(Map.of());
    int column = own.states().size() + own.outputs().size() - 1;
    Courses courses = new Courses(variants, List.of("p"), new Inquiry(column, 0, 1, Double.NaN));
    Course course = courses.of(List.of(), new double[] {0.5}, new Run());
    for (boolean careful : text.contains("f / m") ? List.of(true) : List.of(true, false)) {
      Lanes lanes = new Lanes(course, careful, POINTS, () -> {});
      lanes.reset(POINTS, 0);
      Beginning beginning = course.beginning();
      Run[] plain = new Run[POINTS];
      for (int lane = 0; lane < POINTS; lane++) {
        double[] values = {0.3 + 0.1 * lane};
        beginning.at(values);
        lanes.load(lane, beginning.state(), beginning.constants());
        plain[lane] = new Run();
        Projection.run(courses.equations(values), STEPS, plain[lane], plain[lane]);
      }
      lanes.arrive();
      for (int step = 0; step <= STEPS; step++) {
        compare(lanes, plain, step, column);
        if (step % 2 == 0) {
          lanes.advance(1);
        } else {
          lanes.advanceDisturbed();
        }
      }
    }
  }

  private static void compare(Lanes lanes, Run[] plain, int step, int column) {
    Layout layout = lanes.course().layout();
    // The lanes take a forcing that repeats from its first turn, where it has more digits.
    double slack =
        lanes.course().rhythm().turn() > 1 && lanes.course().agenda() == null ? 1e-12 : 0;
    for (int lane = 0; lane < POINTS; lane++) {
      double[] row = plain[lane].rows.get(step);
      for (int stage = 0; stage < layout.stages(); stage++) {
        assertThat(lanes.register(stage)[lane]).isCloseTo(row[1 + stage], within(slack));
      }
      assertThat(lanes.quantity()[lane]).isCloseTo(row[1 + column], within(slack));
      assertThat(lanes.register(layout.fault())[lane]).isZero();
    }
  }
}
