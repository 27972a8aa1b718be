package org.popdyn.knime.tests;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Collectors;
import org.popdyn.knime.tests.Command.Outcome;

/** Runs p2's publisher and director, from the small Eclipse that the build unpacks. */
record P2(Path scratch) {
  /** That Eclipse is also a repository, from which Equinox can be installed. */
  static final Path ECLIPSE = Built.MODULE.resolve("target/p2");

  /** Makes a repository of the plugins/ and features/ in a folder. */
  Outcome publish(Path source, Path repository) throws IOException, InterruptedException {
    return application("org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher")
        .add("-source", source, "-publishArtifacts")
        .add("-metadataRepository", repository.toUri(), "-artifactRepository", repository.toUri())
        .run(scratch);
  }

  /** Changes the installation in a folder, and starts one if there is none. */
  Outcome direct(Path home, String repositories, Object... request)
      throws IOException, InterruptedException {
    return application("org.eclipse.equinox.p2.director")
        .add("-destination", home, "-profile", "scratch", "-repository", repositories)
        .add("-profileProperties", "org.eclipse.update.install.features=true")
        .add(request)
        .run(scratch);
  }

  private Command application(String id) throws IOException {
    Bundles bundles = Bundles.in(ECLIPSE.resolve("plugins"));
    return new Command()
        .add(Command.JAVA, "-Xmx256m", "-XX:TieredStopAtLevel=1", "-Declipse.p2.mirrors=false")
        .add("-jar", bundles.named("org.eclipse.equinox.launcher"), "-nosplash", "-consoleLog")
        .add("-configuration", configure(bundles), "-data", scratch.resolve("workspace"))
        .add("-application", id);
  }

  private Path configure(Bundles bundles) throws IOException {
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
      case "org.apache.felix.scr", "org.eclipse.equinox.common" -> "@2:start";
      case "org.eclipse.core.runtime" -> "@start";
      default -> "";
    };
  }
}
