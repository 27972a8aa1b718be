package org.popdyn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However writing fails, an older file stays whole and nothing else is left behind. */
@EnabledOnOs(
    value = OS.LINUX,
    disabledReason = "A limit on the size of files stands for a full disk")
class WholeResultsIT {
  private static final String OLD = "time,N\n0,1\n1,2\n";

  @TempDir Path folder;

  @BeforeEach
  void writeOlderFiles() throws IOException {
    Files.createDirectories(folder.resolve("work/temporary"));
    Files.writeString(folder.resolve("work/old.csv"), OLD);
    Files.writeString(folder.resolve("work/old.svg"), OLD);
  }

  @AfterEach
  void nothingHasChanged() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("work"))) {
      assertThat(files.filter(Files::isRegularFile))
          .hasSize(2)
          .allSatisfy(file -> assertThat(file).hasContent(OLD));
    }
  }

  private Outcome run(String script) throws Exception {
    String launcher =
        "cd work; popdyn() { exec \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -XX:-UsePerfData"
            + " -Djava.io.tmpdir=temporary -cp \"$0\" org.popdyn.cli.Main \"$@\"; }; ";
    return Outcome.ofProcess(
        folder,
        List.of(
            "bash",
            "-o",
            "pipefail",
            "-c",
            launcher + script,
            System.getProperty("java.class.path")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          project --model usher-two-adult --save old.csv | 'old.csv' cannot be written
          plot-series --data old.csv --image old.svg | 'old.svg' cannot be written
          manual >> old.csv | The result could not be written
          project --model usher-two-adult --steps 300000 --save old.csv | the temporary folder
          """,
      quoteCharacter = '"')
  void aFullDiskGivesOneMessage(String command, String message) throws Exception {
    Outcome outcome = run("ulimit -f 1; export LC_ALL=C; popdyn " + command);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.messages()).contains(message, "File too large").hasLineCount(1);
  }

  @Test
  void aReaderThatHasSeenEnoughGetsNoComplaint() throws Exception {
    assertThat(
            run("export LC_ALL=C; popdyn project --model usher-two-adult --steps 9000 | head -c 4"))
        .isEqualTo(new Outcome(1, "time", ""));
  }

  /** The model comes through a pipe, which opens only once the command is running. */
  @Test
  void aSignalIsReported() throws Exception {
    Outcome outcome =
        run(
            "mkfifo ../in; popdyn project --model ../in --save old.csv & exec 3> ../in; kill $!; wait $!");
    assertThat(outcome).isEqualTo(new Outcome(143, "", "Error: The run was interrupted.\n"));
  }
}
