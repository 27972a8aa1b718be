package org.popdyn.knime.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program to run in a process of its own. */
public final class Command {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Only keeps a process that hangs from holding up the build for ever. */
  private static final int PATIENCE_IN_MINUTES = 40;

  /** How a program ended, and all that it printed. */
  public record Outcome(int status, String output) {}

  private final List<String> words = new ArrayList<>();

  public Command add(Object... more) {
    return addAll(List.of(more));
  }

  public Command addAll(List<?> more) {
    more.forEach(word -> words.add(word.toString()));
    return this;
  }

  /** Runs the program in a folder, where output.txt keeps what it printed. */
  public Outcome run(Path folder) throws IOException, InterruptedException {
    Path log = Files.createDirectories(folder).resolve("output.txt");
    Process process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (!process.waitFor(PATIENCE_IN_MINUTES, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
    return new Outcome(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
  }

  boolean succeeds(Path folder) throws InterruptedException {
    try {
      return run(folder).status() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
