package org.popdyn.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The bundles of an Eclipse installation, each a jar or a folder. */
record Bundles(List<Path> files) {
  static final String FRAMEWORK = "org.eclipse.osgi";

  static Bundles in(Path plugins) throws IOException {
    try (Stream<Path> files = Files.list(plugins)) {
      return new Bundles(
          files
              .filter(
                  f ->
                      f.toString().endsWith(".jar")
                          || Files.exists(f.resolve(JarFile.MANIFEST_NAME)))
              .sorted()
              .toList());
    }
  }

  /** Eclipse names a bundle's file after the bundle and its version. */
  static String name(Path bundle) {
    return bundle.getFileName().toString().replaceFirst("_\\d+\\.\\d+.*", "");
  }

  Path named(String name) {
    return files.stream()
        .filter(bundle -> name(bundle).equals(name))
        .findAny()
        .orElseThrow(() -> new IllegalStateException("The installation lacks " + name));
  }

  Bundles without(String name) {
    return new Bundles(files.stream().filter(bundle -> !name(bundle).equals(name)).toList());
  }

  Bundles with(Path... more) {
    return new Bundles(Stream.concat(files.stream(), Stream.of(more)).toList());
  }
}
