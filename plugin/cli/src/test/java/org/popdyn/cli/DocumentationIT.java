package org.popdyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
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
import org.popdyn.cli.Page.Block;

/**
 * Runs each page's blocks of {@code sh}, in order and in one folder. A block of {@code csv} shows
 * some rows and columns, rounded, of what the command before it wrote.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a shell script")
@Execution(ExecutionMode.CONCURRENT)
class DocumentationIT {
  private static final String FIELD_DATA = "blowflies.csv";
  private static final String NUMBER = "-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?";

  /** Most commands end before Java's optimising compiler has paid for itself. */
  private static final String BRIEF = "export POPDYN_JAVA_OPTS=-XX:TieredStopAtLevel=1\n";

  @TempDir Path folder;

  @BeforeEach
  void linkTheLauncherAndTheExamples() throws IOException {
    for (String name : List.of("popdyn", "examples")) {
      Files.createSymbolicLink(folder.resolve(name), Page.ROOT.resolve(name));
    }
  }

  @AfterEach
  void removeTheLinks() throws IOException {
    for (String name : List.of("popdyn", "examples", FIELD_DATA)) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  static List<Page> pagesWithCommands() throws IOException {
    return Page.all().stream().filter(page -> !page.blocksIn("sh").isEmpty()).toList();
  }

  private Outcome run(String script) throws Exception {
    return Outcome.ofProcess(folder, List.of("bash", "-e", "-o", "pipefail", "-c", script));
  }

  @Test
  void theFirstCommandOfTheReadmeGivesATableAndAPicture() throws Exception {
    run(Page.README.blocksIn("sh").get(0)).result();
    String[] year2017 = Files.readAllLines(folder.resolve("iguanas.csv")).get(18).split(",");
    assertThat(Double.parseDouble(year2017[3]) + Double.parseDouble(year2017[4]))
        .isCloseTo(61.7677040309, within(1e-9));
    assertThat(ImageIO.read(folder.resolve("iguanas.png").toFile())).isNotNull();
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void everyCommandRunsWithoutAWarningAndGivesWhatIsShown(Page page) throws Exception {
    Outcome last = null;
    for (Block block : page.blocks()) {
      // The build cannot run itself.
      boolean runs =
          block.language().equals("sh")
              && !block.text().startsWith("./mvnw")
              && !block.text().contains(FIELD_DATA);
      if (block.language().equals("csv") && last != null) {
        assertShows(block.text(), last.out());
      }
      last = runs ? run(BRIEF + block.text()) : null;
      if (last != null) {
        assertThat(last)
            .as(block.text())
            .extracting(Outcome::status, Outcome::messages)
            .containsExactly(0, "");
      }
    }
  }

  @Test
  void theCommandsOnFieldDataRunWithoutAWarning() throws Exception {
    Path counts = Path.of(System.getProperty("popdyn.shared"), "data", FIELD_DATA);
    assumeTrue(Files.exists(counts), "The field data in ../shared/data is absent");
    Files.createSymbolicLink(folder.resolve(FIELD_DATA), counts);
    assertThat(
            Page.all().stream()
                .flatMap(page -> page.blocksIn("sh").stream())
                .filter(script -> script.contains(FIELD_DATA)))
        .isNotEmpty()
        .allSatisfy(script -> run(script).result());
  }

  @Test
  void theCodeForRPrintsTheSameFigures() throws Exception {
    assumeTrue(
        run("Rscript -e 'library(popbio); library(deSolve)'").status() == 0,
        "R with popbio and deSolve is absent");
    List<String> printed = null;
    for (Block block : new Page(Page.ROOT.resolve("docs/from-r.md")).blocks()) {
      if (block.language().equals("r")) {
        Files.writeString(folder.resolve("code.R"), block.text());
        printed = List.of(run("Rscript code.R").result().split("\\s+"));
      } else if (block.language().equals("csv") && printed != null) {
        List<List<String>> shown = cells(block.text());
        for (List<String> row : shown.subList(1, shown.size())) {
          for (String figure : row.subList(shown.get(0).indexOf("time") + 1, row.size())) {
            assertThat(printed).as(figure).anyMatch(word -> roundsTo(word, figure));
          }
        }
        printed = null;
      }
    }
  }

  private static void assertShows(String excerpt, String result) {
    List<List<String>> shown = cells(excerpt);
    List<List<String>> rows = cells(result);
    assertThat(rows.get(0)).containsAll(shown.get(0));
    int[] columns = shown.get(0).stream().mapToInt(rows.get(0)::indexOf).toArray();
    for (List<String> wanted : shown) {
      assertThat(rows)
          .as("%s", wanted)
          .anyMatch(
              row ->
                  IntStream.range(0, columns.length)
                      .allMatch(i -> roundsTo(row.get(columns[i]), wanted.get(i))));
    }
  }

  private static List<List<String>> cells(String table) {
    return table
        .lines()
        .map(line -> List.of(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)))
        .toList();
  }

  private static boolean roundsTo(String cell, String shown) {
    if (!cell.matches(NUMBER) || !shown.matches(NUMBER)) {
      return cell.equals(shown);
    }
    BigDecimal rounded = new BigDecimal(shown);
    return new BigDecimal(cell).setScale(rounded.scale(), RoundingMode.HALF_EVEN).equals(rounded);
  }
}
