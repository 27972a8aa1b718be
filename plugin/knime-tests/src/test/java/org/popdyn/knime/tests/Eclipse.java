package org.popdyn.knime.tests;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;

/** Starts a set of bundles as an Eclipse that writes to a scratch folder and nowhere else. */
record Eclipse(Bundles bundles, Path scratch) {
  /** What follows Java's own options in the command that runs an application. */
  List<Object> arguments(String application) throws IOException {
    return List.of(
        "-jar",
        bundles.named("org.eclipse.equinox.launcher"),
        "-nosplash",
        "-consoleLog",
        "-configuration",
        configure(),
        "-data",
        scratch.resolve("workspace"),
        "-application",
        application);
  }

  private Path configure() throws IOException {
    Properties config = new Properties();
    config.put("osgi.install.area", scratch.toUri().toString());
    config.put("osgi.framework", "file:" + bundles.named(Bundles.FRAMEWORK));
    config.put(
        "osgi.bundles",
        bundles.without(Bundles.FRAMEWORK).files().stream()
            .map(bundle -> "reference:file:" + bundle + start(Bundles.name(bundle)))
            .collect(Collectors.joining(",")));
    Path folder = Files.createDirectories(scratch.resolve("configuration"));
    try (OutputStream out = Files.newOutputStream(folder.resolve("config.ini"))) {
      config.store(out, null);
    }
    return folder;
  }

  private static String start(String bundle) {
    return switch (bundle) {
      case "org.apache.aries.spifly.dynamic.bundle",
          "org.apache.felix.scr",
          "org.eclipse.equinox.common",
          "org.eclipse.equinox.event" ->
          "@2:start";
      case "org.eclipse.core.runtime" -> "@start";
      default -> "";
    };
  }
}
