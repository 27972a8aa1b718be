package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.knime.tests.Built;
import org.popdyn.knime.tests.Command;
import org.popdyn.knime.tests.Command.Outcome;

/** The jar that ./popdyn runs, at work in a folder of its own. */
record CommandLine(Path folder) {
  static CommandLine start() throws IOException {
    return new CommandLine(Files.createTempDirectory(Built.IN_KNIME, "command"));
  }

  void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }

  /** Runs a command whose words hold no spaces, followed by words that may. */
  void run(String command, String... more) throws IOException, InterruptedException {
    Outcome outcome =
        new Command()
            .add(Command.JAVA, "-Xmx256m", "-jar", Built.COMMAND_LINE)
            .addAll(List.of(command.split(" ")))
            .addAll(List.of(more))
            .run(folder);
    assertThat(outcome.status()).as(outcome.output()).isZero();
  }

  List<String> columns(String file) throws IOException {
    return List.of(Files.readAllLines(folder.resolve(file)).get(0).split(","));
  }

  /** The numbers of a table, without its last column if that holds dates. */
  List<List<Double>> rows(String file) throws IOException {
    int width = columns(file).size() - (isDated(file) ? 1 : 0);
    return cells(file)
        .map(row -> Stream.of(row).limit(width).map(Double::valueOf).toList())
        .toList();
  }

  List<LocalDateTime> dates(String file) throws IOException {
    return isDated(file)
        ? cells(file).map(row -> LocalDateTime.parse(row[row.length - 1])).toList()
        : List.of();
  }

  byte[] bytes(String file) throws IOException {
    return Files.readAllBytes(folder.resolve(file));
  }

  private boolean isDated(String file) throws IOException {
    return columns(file).contains(WorkflowNode.DATE);
  }

  private Stream<String[]> cells(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream().skip(1).map(line -> line.split(","));
  }
}
