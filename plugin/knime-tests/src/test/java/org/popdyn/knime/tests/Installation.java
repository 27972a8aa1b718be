package org.popdyn.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The KNIME that -Dknime.home or KNIME_HOME names. The tests only read it. */
record Installation(Path home) {
  /** Skips the calling test if no KNIME is named, and fails it if the name is wrong. */
  static Installation find() {
    String property = System.getProperty("knime.home", "");
    String named = property.isBlank() ? System.getenv().getOrDefault("KNIME_HOME", "") : property;
    assumeFalse(named.isBlank(), "Needs KNIME 5.8: set KNIME_HOME or -Dknime.home to its folder.");
    Path folder = Built.ROOT.resolve(named);
    Path onMac = folder.resolve("Contents/Eclipse");
    Path home = Files.isDirectory(onMac) ? onMac : folder;
    assertThat(home.resolve("plugins")).as("KNIME's plugins folder").isDirectory();
    return new Installation(home);
  }

  /** KNIME's bundles, without any PopDyn that has been installed there. */
  Bundles bundles() throws IOException {
    return Bundles.in(home.resolve("plugins"))
        .without("org.popdyn.knime")
        .without("org.popdyn.knime.web");
  }

  /** The options with which KNIME opens the JDK's modules to itself. */
  List<String> moduleOptions() throws IOException {
    Path ini = home.resolve("knime.ini");
    return Files.exists(ini)
        ? Files.readAllLines(ini).stream()
            .filter(line -> line.matches("--add-(opens|exports)=.*"))
            .toList()
        : List.of();
  }
}
