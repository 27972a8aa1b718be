package org.popdyn.knime.tests;

import java.io.IOException;
import java.nio.file.Path;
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
    return new Command()
        .add(Command.JAVA, "-Xmx256m", "-XX:TieredStopAtLevel=1", "-Declipse.p2.mirrors=false")
        .addAll(new Eclipse(Bundles.in(ECLIPSE.resolve("plugins")), scratch).arguments(id));
  }
}
