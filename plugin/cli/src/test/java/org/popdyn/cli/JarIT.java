package org.popdyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The single jar, alone in a folder outside the checkout. */
class JarIT {
  private static final Path ROOT = Path.of(System.getProperty("popdyn.root"));

  @TempDir Path folder;

  @BeforeEach
  void copyTheJarAndAModel() throws IOException {
    Files.copy(ROOT.resolve("plugin/cli/target/popdyn.jar"), folder.resolve("popdyn.jar"));
    Files.copy(ROOT.resolve("examples/mackey-glass.pop"), folder.resolve("chaos.pop"));
  }

  private Outcome run(String command) throws Exception {
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx64m",
            "-jar",
            "popdyn.jar");
    return Outcome.ofProcess(folder, Stream.concat(java, Stream.of(command.split(" "))).toList());
  }

  @Test
  void itSimulatesAndDraws() throws Exception {
    assertThat(run("simulate --model chaos.pop --times 300 --tolerance 1e-10").lastNumber())
        .isCloseTo(1.1525151, within(5e-8));
    run("simulate --model chaos.pop --save chaos.csv").result();
    run("plot-series --data chaos.csv --image chaos.svg").result();
    run("plot-series --data chaos.csv --image chaos.png").result();
    assertThat(folder.resolve("chaos.svg")).content().contains("<svg", ">time</text");
    assertThat(ImageIO.read(folder.resolve("chaos.png").toFile()).getWidth()).isEqualTo(1600);
  }

  @Test
  void threeMillionTimeUnitsOfChaosFitIn64Megabytes() throws Exception {
    assertThat(run("simulate --model chaos.pop --times 3000000").lastNumber()).isBetween(0.4, 1.33);
  }

  @Test
  void theExitStatusReachesTheShell() throws Exception {
    assertThat(run("project --model chaos.pop").status()).isEqualTo(2);
  }
}
