package org.popdyn.knime.tests;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult.Status;

/** How one test ended in KNIME's process. A file carries it to the build's. */
public record Verdict(String test, Status status, String detail) {
  private static final Path FILE = Built.IN_KNIME.resolve("verdicts.txt");
  private static final String END = "\n\f\n";

  public void write() {
    try {
      Files.writeString(FILE, status + "\t" + test + "\t" + detail + END, CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The verdicts since the last call. */
  static List<Verdict> takeAll() throws IOException {
    String text = Files.exists(FILE) ? Files.readString(FILE) : "";
    Files.deleteIfExists(FILE);
    return Stream.of(text.split(END))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> entry.split("\t", 3))
        .map(parts -> new Verdict(parts[1], Status.valueOf(parts[0]), parts[2]))
        .toList();
  }
}
