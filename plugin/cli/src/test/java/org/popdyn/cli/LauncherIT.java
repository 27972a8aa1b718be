package org.popdyn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher's archive of classes speeds up the start, and never shows in the output. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a shell script")
class LauncherIT {
  private static final Path ROOT = Path.of(System.getProperty("popdyn.root"));
  private static final String JAR = "plugin/cli/target/popdyn.jar";
  private static final String ARCHIVE = "plugin/cli/target/popdyn.jsa";
  private static final String HALVING = "printf 'next N = N / 2\\ninit N = 8\\n' | ";
  private static final String PROJECT = "project --model - --steps 2";

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeABuiltCheckout() throws IOException {
    checkout = folder.resolve("checkout");
    for (String module : List.of("engine", "nodes", "cli")) {
      Files.createDirectories(checkout.resolve("plugin/" + module + "/src/main"));
      Files.createFile(checkout.resolve("plugin/" + module + "/pom.xml"));
    }
    Files.createFile(checkout.resolve("pom.xml"));
    Files.createDirectories(checkout.resolve("node-descriptions"));
    Files.createDirectories(checkout.resolve(JAR).getParent());
    Files.copy(ROOT.resolve("popdyn"), checkout.resolve("popdyn"));
    Files.copy(ROOT.resolve(JAR), checkout.resolve(JAR));
  }

  private String project(String javaOptions) throws Exception {
    String script =
        HALVING
            + "POPDYN_JAVA_OPTS='%s' sh '%s/popdyn' ".formatted(javaOptions, checkout.getFileName())
            + PROJECT;
    return Outcome.ofProcess(folder, List.of("sh", "-c", script)).result();
  }

  private String expected() {
    return Outcome.of(folder, "next N = N / 2\ninit N = 8\n", PROJECT).result();
  }

  private void assertStartsFromTheArchive() throws Exception {
    assertThat(project("-Xlog:class+load:file=loaded.txt")).isEqualTo(expected());
    assertThat(folder.resolve("loaded.txt"))
        .content()
        .contains(Main.class.getName() + " source: shared objects file");
  }

  @Test
  void theArchiveIsMadeAndIsRenewedWithTheJar() throws Exception {
    assertStartsFromTheArchive();
    FileTime built = Files.getLastModifiedTime(checkout.resolve(JAR));
    Files.setLastModifiedTime(
        checkout.resolve(JAR), FileTime.from(built.toInstant().plusSeconds(60)));
    assertStartsFromTheArchive();
  }

  @Test
  void anArchiveOfAnotherJarIsIgnoredInSilence() throws Exception {
    project("");
    checkout = Files.move(checkout, folder.resolve("moved checkout"));
    assertThat(checkout.resolve(ARCHIVE)).isNotEmptyFile();
    assertThat(project("")).isEqualTo(expected());
  }

  @Test
  void aFolderMayHaveASpaceInItsName() throws Exception {
    checkout = Files.move(checkout, folder.resolve("a checkout"));
    assertThat(project("")).isEqualTo(expected());
    assertThat(checkout.resolve(ARCHIVE)).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pom.xml", "node-descriptions", "plugin/nodes/pom.xml", "plugin/engine/src/main"})
  void bothLaunchersBuildWhenASourceIsNewerThanTheJar(String source) throws Exception {
    assertThat(Freshness.isFresh(checkout)).isTrue();
    FileTime built = Files.getLastModifiedTime(checkout.resolve(JAR));
    Files.setLastModifiedTime(
        checkout.resolve(source), FileTime.from(built.toInstant().plusSeconds(60)));
    assertThat(Freshness.isFresh(checkout)).isFalse();
    assertThat(Outcome.ofProcess(checkout, List.of("sh", "popdyn", "nodes")).messages())
        .startsWith("Building PopDyn");
  }

  @Test
  void anUnreadableArchiveIsIgnoredInSilence() throws Exception {
    Files.writeString(checkout.resolve(ARCHIVE), "not an archive ".repeat(1000));
    assertThat(project("")).isEqualTo(expected());
  }
}
