package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.popdyn.engine.Numbers;

/** What a command left on its two streams, and its exit status. */
record Outcome(int status, String out, String messages) {
  /** Runs a command in this process. Its words are separated by spaces. */
  static Outcome of(Path folder, String input, String command) {
    return of(folder, input.getBytes(UTF_8), command);
  }

  static Outcome of(Path folder, byte[] input, String command) {
    return of(folder, input, command.isEmpty() ? List.of() : List.of(command.split(" ")));
  }

  static Outcome of(Path folder, byte[] input, List<String> words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input),
            out,
            new PrintStream(messages, true, UTF_8),
            false,
            folder);
    int status = Main.run(words, terminal);
    return new Outcome(status, out.toString(UTF_8), messages.toString(UTF_8));
  }

  /** Runs a program in a process of its own. */
  static Outcome ofProcess(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path messages = Files.createTempFile(folder, "messages", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(messages.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // Java announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    process.getOutputStream().close();
    return new Outcome(process.waitFor(), Files.readString(out), Files.readString(messages));
  }

  /** The standard output of a command that must have succeeded without a word. */
  String result() {
    assertThat(messages).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  /** The last cell of the result. */
  double lastNumber() {
    return Numbers.parse(result().substring(out.lastIndexOf(',') + 1));
  }
}
