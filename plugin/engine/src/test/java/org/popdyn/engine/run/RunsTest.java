package org.popdyn.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Run;
import org.popdyn.engine.age.AgeSolver;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.trajectory.OutputTimes;

class RunsTest {
  private static final OutputTimes TIMES = OutputTimes.of(0, 1, 2, 3, 4);

  private static Model model(String text) {
    return ModelFile.read(text.replace(';', '\n'));
  }

  @Provide
  Arbitrary<String> kinds() {
    return Arbitraries.of(
        "N' = a * N * (1 - N(t - b) / 10);init N = b;every 1: N = N * 0.9",
        "N' = a * N * (1 - N / 10) - if(N > b, 0.3, 0);init N = 0.1",
        "next N = N * exp(a * (1 - N / 10));init N = b",
        "stages x, y;survive x -> y = a / 3;breed y -> x = b;init y = 5",
        "population n to age 3;birth n = a;death n = 0.1 * b;init n = exp(-age)");
  }

  @Property(seed = "7", tries = 24)
  void aRunEqualsThatOfTheTextWithTheValuesTypedIn(
      @ForAll("kinds") String text, @ForAll @DoubleRange(min = 0.1, max = 1.5) double a) {
    Model model = model("param a = 0.5, b = 2 * a;" + text);
    Model typed = model.map(member -> member.withParameters(Map.of("a", a)));
    Run plain = new Run();
    if (model.kind() == ModelKind.AGE) {
      AgeSolver.solve(typed.equations(), TIMES, 1e-6, plain, plain);
    } else {
      plain =
          model.kind().movesInSteps()
              ? Run.project(typed, 4)
              : Run.simulate(typed.equations(), 1e-6, 0, 1, 2, 3, 4);
    }
    Run run = new Run();
    Runs.run(Runs.of(model, run).with(Map.of("a", a)), TIMES, 1e-6, run, run);
    assertThat(run.rows.toArray()).isEqualTo(plain.rows.toArray());
  }

  @Test
  void valuesPassTheChecksOfTheText() {
    Runs runs =
        Runs.of(
            model("param h = 0.1, d = 1;require h <= 1;N' = -h * N(t - d);init N = 1"), new Run());
    assertThatThrownBy(() -> runs.with(Map.of("h", 2.0))).hasMessageContaining("but h is 2");
    assertThatThrownBy(() -> runs.with(Map.of("d", -1.0))).hasMessageContaining("future");
    assertThat(runs.with(Map.of("h", 0.5)).parameterValues()).containsExactly(0.5, 1);
  }

  @Test
  void aModelInStepsHasNoRowBetweenThem() {
    Runs runs = Runs.of(model("next N = 2 * N;init N = 1"), new Run());
    assertThat(runs.table(Map.of(), OutputTimes.of(1, 3), 0, new Run())[1]).containsExactly(8, 8);
    assertThatThrownBy(() -> runs.table(Map.of(), OutputTimes.of(1.5), 0, new Run()))
        .hasMessageContaining("no census at time 1.5");
  }
}
