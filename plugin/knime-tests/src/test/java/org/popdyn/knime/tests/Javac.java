package org.popdyn.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles the sources that need KNIME, which the build itself does not have. */
final class Javac {
  private Javac() {}

  /** Compiles against the given bundles and this test's own class path, or fails the test. */
  static Path compile(Path sources, ClassPath bundles, Path classes) throws IOException {
    String path =
        Stream.concat(bundles.entries().stream(), testClassPath().stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> words = new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8", "-g"));
    words.addAll(List.of("-proc:none", "-implicit:none", "-XDstringConcat=inline"));
    words.addAll(List.of("-cp", path, "-d", Files.createDirectories(classes).toString()));
    try (Stream<Path> tree = Files.walk(sources)) {
      tree.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(words::add);
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, words.toArray(String[]::new));
    assertThat(status).as("%s", messages).isZero();
    return classes;
  }

  static List<Path> testClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .toList();
  }
}
