package org.popdyn.knime.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Gathers the jars and folders that hold the classes of bundles, for a compiler. */
final class ClassPath {
  private final Bundles installed;
  private final Path scratch;
  private final Set<Path> seen = new HashSet<>();
  private final List<Path> entries = new ArrayList<>();

  /** Jars that lie inside other jars are copied to the scratch folder. */
  ClassPath(Bundles installed, Path scratch) {
    this.installed = installed;
    this.scratch = scratch;
  }

  /** Adds a bundle, and every installed bundle that it requires. */
  ClassPath add(String name) throws IOException, BundleException {
    for (Path bundle : installed.files()) {
      if (Bundles.name(bundle).equals(name) && seen.add(bundle)) {
        if (Files.isDirectory(bundle)) {
          add(bundle, bundle);
        } else {
          try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
            add(bundle, jar.getPath("/"));
          }
        }
      }
    }
    return this;
  }

  private void add(Path bundle, Path content) throws IOException, BundleException {
    Attributes headers;
    try (InputStream in = Files.newInputStream(content.resolve(JarFile.MANIFEST_NAME))) {
      headers = new Manifest(in).getMainAttributes();
    }
    entries.add(bundle);
    for (String entry : values(headers, Constants.BUNDLE_CLASSPATH)) {
      Path inner = content.resolve(entry);
      if (Files.isRegularFile(inner)) {
        entries.add(
            content.equals(bundle)
                ? inner
                : Files.copy(inner, Files.createTempDirectory(scratch, "lib").resolve("lib.jar")));
      }
    }
    for (String required : values(headers, Constants.REQUIRE_BUNDLE)) {
      add(required);
    }
  }

  List<Path> entries() {
    return List.copyOf(entries);
  }

  private static List<String> values(Attributes headers, String name) throws BundleException {
    ManifestElement[] elements = ManifestElement.parseHeader(name, headers.getValue(name));
    return elements == null ? List.of() : Stream.of(elements).map(e -> e.getValue()).toList();
  }
}
