package org.popdyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the launcher as the README and the pages in docs/ show it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a shell script")
@Execution(ExecutionMode.CONCURRENT)
class DocumentationIT {
  private static final Path ROOT = Path.of(System.getProperty("popdyn.root"));
  private static final Pattern MODEL = Pattern.compile("(?s)```pop\n(.*?)```");
  private static final Pattern COMMAND = Pattern.compile("(?s)```sh\n(\\./popdyn .*?)```");

  @TempDir Path folder;

  @BeforeEach
  void linkTheLauncherAndTheExamples() throws IOException {
    for (String name : List.of("popdyn", "examples")) {
      Files.createSymbolicLink(folder.resolve(name), ROOT.resolve(name));
    }
  }

  @AfterEach
  void removeTheLinks() throws IOException {
    for (String name : List.of("popdyn", "examples", "blowflies.csv")) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  private static Stream<String> examplesIn(Path page, Pattern kind) {
    try {
      return kind.matcher(Files.readString(page)).results().map(found -> found.group(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> commands() throws IOException {
    return examplesInDocs(COMMAND);
  }

  static List<String> models() throws IOException {
    return examplesInDocs(MODEL);
  }

  private static List<String> examplesInDocs(Pattern kind) throws IOException {
    try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
      return pages
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .flatMap(page -> examplesIn(page, kind))
          .toList();
    }
  }

  private Outcome run(String script) throws Exception {
    return Outcome.ofProcess(folder, List.of("bash", "-e", "-o", "pipefail", "-c", script));
  }

  @Test
  void theFirstCommandOfTheReadmeGivesATableAndAPicture() throws Exception {
    run(examplesIn(ROOT.resolve("README.md"), COMMAND).findFirst().orElseThrow()).result();
    String[] year2017 = Files.readAllLines(folder.resolve("iguanas.csv")).get(18).split(",");
    assertThat(Double.parseDouble(year2017[3]) + Double.parseDouble(year2017[4]))
        .isCloseTo(61.7677040309, within(1e-9));
    assertThat(ImageIO.read(folder.resolve("iguanas.png").toFile())).isNotNull();
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyModelRunsWithoutAWarning(String text) {
    String node =
        text.contains("population ") ? "solve-age" : text.contains("' =") ? "simulate" : "project";
    assertThat(Outcome.of(folder, text, node + " --model -").lastNumber()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandRunsWithoutAWarning(String script) throws Exception {
    if (script.contains("blowflies.csv")) {
      Path counts = Path.of(System.getProperty("popdyn.shared"), "data", "blowflies.csv");
      assumeTrue(Files.exists(counts), "The field data in ../shared/data is absent");
      Files.createSymbolicLink(folder.resolve("blowflies.csv"), counts);
    }
    assertThat(run(script)).extracting(Outcome::status, Outcome::messages).containsExactly(0, "");
  }
}
