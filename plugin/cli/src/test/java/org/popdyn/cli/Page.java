package org.popdyn.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README, or a page of the manual. */
record Page(Path file) {
  static final Path ROOT = Path.of(System.getProperty("popdyn.root")).toAbsolutePath().normalize();
  static final Page README = new Page(ROOT.resolve("README.md"));

  private static final Pattern BLOCK = Pattern.compile("(?sm)^```(\\w*)\n(.*?)^```$");

  /** Fenced text, and the language that its fence names. */
  record Block(String language, String text) {}

  static List<Page> all() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(README),
              files.filter(f -> f.toString().endsWith(".md")).sorted().map(Page::new))
          .toList();
    }
  }

  String text() {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String prose() {
    return BLOCK.matcher(text()).replaceAll("");
  }

  List<Block> blocks() {
    return BLOCK
        .matcher(text())
        .results()
        .map(found -> new Block(found.group(1), found.group(2)))
        .toList();
  }

  List<String> blocksIn(String language) {
    return blocks().stream()
        .filter(block -> block.language().equals(language))
        .map(Block::text)
        .toList();
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
