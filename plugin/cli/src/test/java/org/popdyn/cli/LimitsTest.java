package org.popdyn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Past a limit comes a refusal that names it, and just within it a result. */
class LimitsTest {
  private static final String MAP = "param r = 0.5\nnext N = r * N + 1\ninit N = 1\n";

  @TempDir Path folder;

  /** Runs each argument as a command, and prints its status and its messages on one line. */
  public static void main(String[] commands) {
    for (String command : commands) {
      Outcome outcome = Outcome.of(Path.of(""), "", command);
      System.out.println(outcome.status() + " " + outcome.messages().strip().replace('\n', ' '));
    }
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void eachLimitHoldsInASmallHeapAndStack() throws Exception {
    write("map.pop", MAP);
    write("full.pop", MAP + "#".repeat((1 << 20) - MAP.length()));
    write("long.pop", MAP + "#".repeat((1 << 20) - MAP.length() + 1));
    write(
        "deep.pop",
        "init N = 1\nnext N = "
            + "0 or 1 and 0 < 1 + 1 * abs(".repeat(200)
            + "N"
            + ")".repeat(200));
    write("deeper.pop", "next N = " + "(".repeat(201) + "N" + ")".repeat(201));
    write("wide.pop", lines(2000, i -> "next x%d = 1\ninit x%<d = 1".formatted(i)));
    write("wider.pop", lines(2001, i -> "next x%d = 1".formatted(i)));
    List<String> commands =
        List.of(
            "project --model full.pop --steps 1",
            "project --model deep.pop --steps 1",
            "project --model wide.pop --steps 1",
            "project --model long.pop",
            "project --model deeper.pop",
            "project --model wider.pop",
            "project --model map.pop --steps 33333333",
            "sweep --model map.pop --x r=0:1:10001 --y N=0:1:10000");
    List<String> java =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-Xss640k",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
    java.addAll(commands);
    assertThat(Outcome.ofProcess(folder, java).result().lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("0 "),
            line -> assertThat(line).isEqualTo("0 "),
            line -> assertThat(line).isEqualTo("0 "),
            line -> assertThat(line).startsWith("2 ").contains("1 MB", "limit"),
            line -> assertThat(line).startsWith("2 ").contains("200 deep", "limit"),
            line -> assertThat(line).startsWith("2 ").contains("2,000 states", "limit"),
            line -> assertThat(line).startsWith("2 ").contains("100 million cells", "limit"),
            line -> assertThat(line).startsWith("2 ").contains("100 million", "limit"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N' = -a0\ninit N = 1\nlet a201 = N|let a%d = integral(a%d, s, t - 1, t)",
        "population n to age 1\ndeath n = a0\ninit n = 1\nlet a201 = 1|let a%d = total(n, a%d)"
      })
  void nestingThroughNamesHasTheSameLimit(String form) {
    String[] parts = form.split("\\|");
    String text = parts[0] + "\n" + lines(201, i -> parts[1].formatted(i, i + 1));
    Outcome outcome = Outcome.of(folder, text, "stability --model -");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.messages()).contains("200 deep", "limit");
  }

  /** Each is defined by the next two, so a search that forgets where it has been never ends. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep --model - --x r=0.4:0.5:2",
        "bifurcation --model - --parameter r --from 0.4 --to 0.5 --searches 1 --runs 0"
      })
  void parametersMayFormALongChain(String command) {
    int count = command.startsWith("sweep") ? 3000 : 60;
    String text =
        "next N = p0 * N + 1\ninit N = 1\nparam r = 0.5, p%d = r, p%d = r\n"
                .formatted(count, count + 1)
            + lines(count, i -> "param p%d = (p%d + p%d) / 2".formatted(i, i + 1, i + 2));
    assertThat(Outcome.of(folder, text, command).result()).contains("1.66666666");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          matrix-model | from_stage,to_stage,rate | s%d,s0,1
          life-table-model --census pre | stage,survival,fertility | s%d,0.5,1
          census-model | stage,fate | s%d,dead
          plot-life-cycle --image a.svg | from_stage,to_stage,rate | s%d,s0,1
          """)
  void aTableOfCountlessStagesIsRefused(String command, String header, String row) {
    Outcome outcome =
        Outcome.of(folder, header + "\n" + lines(20_001, row::formatted), command + " --data -");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.messages()).contains("2,000 states or stages");
  }

  @Test
  void theTextInASavedModelHasTheSameLimit() throws IOException {
    write(
        "large.pop",
        "# PopDyn model format 1\n@role BATCH\n@equations \"m\"\n"
            + "@text \"#\"\n".repeat(600_000));
    assertThat(Outcome.of(folder, "", "project --model large.pop").messages()).contains("1 MB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve-age --model age-allee-fertility --to 1 --oldest 4.9e-324 --output density",
        "viability --model alligator-1delay --lognormal k1=0.1 --runs 2 --steps 2 --year 4.9e-324",
        "age-model --last-age 4.9e-324"
      })
  void theSmallestNumberIsNoFault(String command) {
    assertThat(Outcome.of(folder, "", command).messages()).doesNotContain("fault in PopDyn");
  }
}
