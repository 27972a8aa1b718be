package org.popdyn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells the Windows launcher whether to build, as a batch file cannot compare the times of files.
 */
public final class Freshness {
  private Freshness() {}

  /** Exits with 0 if the jar in the checkout that is given is up to date. */
  public static void main(String[] args) throws IOException {
    System.exit(isFresh(Path.of(args[0])) ? 0 : 1);
  }

  static boolean isFresh(Path root) throws IOException {
    FileTime built = Files.getLastModifiedTime(root.resolve("plugin/cli/target/popdyn.jar"));
    List<String> sources = new ArrayList<>(List.of("pom.xml", "node-descriptions"));
    for (String module : List.of("engine", "nodes", "cli")) {
      sources.addAll(List.of("plugin/" + module + "/pom.xml", "plugin/" + module + "/src/main"));
    }
    for (String source : sources) {
      try (Stream<Path> newer =
          Files.find(
              root.resolve(source),
              Integer.MAX_VALUE,
              (file, about) -> about.lastModifiedTime().compareTo(built) > 0)) {
        if (newer.findAny().isPresent()) {
          return false;
        }
      }
    }
    return true;
  }
}
