package org.popdyn.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * The files that users get, as docs/releasing.md lists them.
 *
 * @param root a checkout in which the update site and the command line have been built
 * @param time the time of every entry in an archive
 */
public record Release(Path root, String version, LocalDateTime time) {
  private static final String NOTICES = "THIRD-PARTY-NOTICES.txt";
  private static final String JAR = "plugin/cli/target/popdyn.jar";
  private static final List<String> BESIDE_THE_JAR =
      List.of(
          "popdyn",
          "popdyn.cmd",
          "README.md",
          "LICENSE",
          "NOTICE",
          "CITATION.cff",
          "licenses",
          "docs",
          "examples");

  /** Takes the checkout, the version and the build's timestamp. */
  public static void main(String[] args) throws IOException {
    Release release =
        new Release(Path.of(args[0]), args[1], OffsetDateTime.parse(args[2]).toLocalDateTime());
    release.writeTo(release.root().resolve("release/target/popdyn-" + release.version()));
  }

  /** Replaces the folder, so that nothing of an earlier build stays in it. */
  void writeTo(Path folder) throws IOException {
    String site = "popdyn-update-site-" + version + ".zip";
    Tree release =
        new Tree()
            .add(site, root.resolve("update-site/target").resolve(site))
            .add("popdyn.jar", root.resolve(JAR))
            .add("popdyn-command-line-" + version + ".zip", commandLine())
            .add("LICENSE", root.resolve("LICENSE"))
            .add(NOTICES, notices());
    for (Path workflow : contentsOf("test-workflows")) {
      if (Files.isDirectory(workflow)) {
        // KNIME names an imported workflow after the one folder in the archive.
        String name = workflow.getFileName().toString();
        release.add("workflows/" + name + ".knwf", new Tree().add(name, workflow).zip(time));
      }
    }
    release.add("SHA256SUMS", release.digests());
    FileUtils.deleteDirectory(folder.toFile());
    release.writeTo(folder);
  }

  private byte[] commandLine() throws IOException {
    String folder = "popdyn-" + version + "/";
    Tree tree = new Tree().add(folder + "popdyn.jar", root.resolve(JAR));
    for (String name : BESIDE_THE_JAR) {
      tree.add(folder + name, root.resolve(name));
    }
    return tree.zip(time);
  }

  /** NOTICE, and then each text that it refers to under that name. */
  private byte[] notices() throws IOException {
    StringBuilder text = new StringBuilder(Files.readString(root.resolve("NOTICE")));
    append(text, "LICENSE");
    for (Path licence : contentsOf("licenses")) {
      append(text, "licenses/" + licence.getFileName());
    }
    return text.toString().getBytes(UTF_8);
  }

  private void append(StringBuilder text, String name) throws IOException {
    String rule = "=".repeat(80);
    text.append("\n" + rule + "\n" + name + "\n" + rule + "\n\n")
        .append(Files.readString(root.resolve(name)));
  }

  private List<Path> contentsOf(String folder) throws IOException {
    try (Stream<Path> files = Files.list(root.resolve(folder))) {
      return files.sorted(Comparator.comparing(Path::toString)).toList();
    }
  }
}
