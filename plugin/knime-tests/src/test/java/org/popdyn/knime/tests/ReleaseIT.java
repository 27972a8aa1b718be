package org.popdyn.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.popdyn.knime.tests.Command.Outcome;

/** The folder that users get. */
class ReleaseIT {
  private static final String FOLDER = "popdyn-" + Built.VERSION;
  private static final Path COMMAND_LINE =
      Built.RELEASE.resolve("popdyn-command-line-" + Built.VERSION + ".zip");

  @Test
  void holdsWhatWasTestedUnderItsChecksums() throws Exception {
    assertThat(Built.RELEASE.resolve(Built.SITE.getFileName())).hasSameBinaryContentAs(Built.SITE);
    assertThat(Built.RELEASE.resolve("popdyn.jar")).hasSameBinaryContentAs(Built.COMMAND_LINE);
    Map<String, byte[]> files = new Archive(new LinkedHashMap<>()).putAll(Built.RELEASE).files();
    files.remove("SHA256SUMS");
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    assertThat(Files.readAllLines(Built.RELEASE.resolve("SHA256SUMS")))
        .containsExactlyInAnyOrderElementsOf(
            files.keySet().stream()
                .map(name -> HexFormat.of().formatHex(digest.digest(files.get(name))) + "  " + name)
                .toList());
  }

  @Test
  void everyStoredWorkflowIsExportedWhole() throws IOException {
    List<Path> workflows;
    try (Stream<Path> folders = Files.list(Built.ROOT.resolve("test-workflows"))) {
      workflows = folders.filter(Files::isDirectory).toList();
    }
    assertThat(workflows).isNotEmpty();
    for (Path workflow : workflows) {
      Map<String, byte[]> exported = Archive.read(Built.exported(workflow)).files();
      Map<String, byte[]> stored = new Archive(new LinkedHashMap<>()).putAll(workflow).files();
      assertThat(exported).hasSameSizeAs(stored);
      stored.forEach(
          (name, content) ->
              assertThat(exported.get(workflow.getFileName() + "/" + name)).isEqualTo(content));
    }
  }

  @Test
  void theCitationNamesThisVersion() throws IOException {
    assertThat(Built.ROOT.resolve("CITATION.cff"))
        .content()
        .contains("\nversion: " + Built.VERSION + "\n");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The README's command is for a shell")
  void theCommandLineRunsItsReadmeOutsideTheCheckout(@TempDir Path scratch) throws Exception {
    try (FileSystem zip =
            FileSystems.newFileSystem(COMMAND_LINE, Map.of("enablePosixFileAttributes", true));
        Stream<Path> tree = Files.walk(zip.getPath(FOLDER))) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        Path copy = scratch.resolve(file.toString());
        Files.createDirectories(copy.getParent());
        Files.setPosixFilePermissions(Files.copy(file, copy), Files.getPosixFilePermissions(file));
      }
    }
    Path folder = scratch.resolve(FOLDER);
    Matcher first =
        Pattern.compile("(?s)```sh\n(\\./popdyn .*?)```")
            .matcher(Files.readString(folder.resolve("README.md")));
    assertThat(first.find()).isTrue();
    assertThat(new Command().add("sh", "-c", first.group(1)).run(folder))
        .isEqualTo(new Outcome(0, ""));
    assertThat(ImageIO.read(folder.resolve("iguanas.png").toFile())).isNotNull();
  }

  /** cmd.exe can miss a label in a file with other line ends. */
  @Test
  void theWindowsLauncherHasWindowsLineEnds() throws IOException {
    assertThat(Archive.read(COMMAND_LINE).text(FOLDER + "/popdyn.cmd"))
        .contains("\r\n")
        .doesNotContainPattern("[^\r]\n");
  }
}
