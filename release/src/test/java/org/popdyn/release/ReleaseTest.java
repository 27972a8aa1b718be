package org.popdyn.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Releases of a small checkout, in which each file holds its own name. */
class ReleaseTest {
  private static final List<String> FILES =
      List.of(
          "update-site/target/popdyn-update-site-7.zip",
          "plugin/cli/target/popdyn.jar",
          "popdyn",
          "popdyn.cmd",
          "README.md",
          "LICENSE",
          "NOTICE",
          "CITATION.cff",
          "licenses/A.txt",
          "licenses/B.txt",
          "docs/a.md",
          "examples/a.csv",
          "test-workflows/voles/workflow.knime",
          "test-workflows/voles/.savedWithData",
          "test-workflows/voles/.knimeLock",
          "test-workflows/voles/Plot (#1)/settings.xml");

  @TempDir Path scratch;

  private Path release(String name, List<String> files, long modified) throws IOException {
    Path root = scratch.resolve(name);
    for (String file : files) {
      Files.createDirectories(root.resolve(file).getParent());
      Files.setLastModifiedTime(
          Files.writeString(root.resolve(file), "text of " + file), FileTime.fromMillis(modified));
    }
    new Release(root, "7", LocalDateTime.of(2026, 1, 1, 0, 0)).writeTo(root.resolve("out"));
    return root.resolve("out");
  }

  @Test
  void neitherThePlaceNorTheTimeNorTheOrderOfTheFilesMatters() throws IOException {
    List<String> backwards = new ArrayList<>(FILES);
    Collections.reverse(backwards);
    TimeZone own = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("America/Tegucigalpa"));
      Path first = release("one", FILES, 0);
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Auckland"));
      assertThat(release("another", backwards, 1_700_000_000_000L).resolve("SHA256SUMS"))
          .hasSameBinaryContentAs(first.resolve("SHA256SUMS"));
    } finally {
      TimeZone.setDefault(own);
    }
  }

  @Test
  void aWorkflowIsOneFolderWithItsHiddenFilesButNoLock() throws IOException {
    try (ZipFile zip =
        new ZipFile(release("one", FILES, 0).resolve("workflows/voles.knwf").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .containsExactly(
              "voles/.savedWithData", "voles/Plot (#1)/settings.xml", "voles/workflow.knime");
    }
  }

  @Test
  void theNoticesHoldEveryLicence() throws IOException {
    assertThat(release("one", FILES, 0).resolve("THIRD-PARTY-NOTICES.txt"))
        .content()
        .containsSubsequence(
            "text of NOTICE",
            "text of LICENSE",
            "text of licenses/A.txt",
            "text of licenses/B.txt");
  }

  @Test
  void aWorkflowThatIsGoneLeavesTheRelease() throws IOException {
    Path stale = Files.createFile(release("one", FILES, 0).resolve("workflows/gone.knwf"));
    release("one", FILES, 0);
    assertThat(stale).doesNotExist();
  }

  @Test
  void aMissingPartStopsTheRelease() {
    assertThatThrownBy(() -> release("one", FILES.subList(1, FILES.size()), 0))
        .isInstanceOf(NoSuchFileException.class)
        .hasMessageContaining("popdyn-update-site-7.zip");
  }
}
