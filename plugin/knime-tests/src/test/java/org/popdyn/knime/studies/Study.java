package org.popdyn.knime.studies;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.popdyn.knime.tests.Built;

/** The studies, each read from the script in its folder of examples/. */
public enum Study {
  IGUANA,
  ALLIGATOR,
  FLOODS,
  USHER,
  ALLEE;

  private static final Pattern FIGURE = Pattern.compile("\\d+\\.\\d+|\\d+,\\d{3}|\\b\\d{3}\\b");

  /** A comment that begins with {@code ##} and ends at a blank line, and the commands after it. */
  public record Part(String heading, List<String> paragraphs, List<Call> calls) {
    boolean isTitle() {
      return calls.isEmpty();
    }

    /** As KNIME's editor keeps the text of an annotation. */
    public String html() {
      StringBuilder html =
          new StringBuilder(
              (isTitle() ? "<h3>%s</h3>" : "<h5>%s</h5>").formatted(escaped(heading)));
      for (String paragraph : paragraphs) {
        String text =
            escaped(paragraph)
                .replaceFirst("^(Look at|Result|Try|Sources?):", "<strong>$0</strong>");
        html.append("<p>").append(text).append("</p>");
      }
      return html.toString();
    }

    private static String escaped(String text) {
      return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
  }

  public Path folder() {
    return Built.ROOT.resolve("examples").resolve(name().toLowerCase(Locale.ROOT));
  }

  Path script() {
    return folder().resolve("run.sh");
  }

  Path workflow() {
    return Built.ROOT.resolve("test-workflows/study-" + folder().getFileName());
  }

  /** The first is the title, and has no commands. */
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (String block : read(script()).replace("\\\n", "").split("\n\n", -1)) {
      if (block.startsWith("## ")) {
        List<String> text = List.of(block.substring(3).split("\n#\n# ", -1));
        List<String> paragraphs = text.stream().skip(1).map(p -> p.replace("\n# ", " ")).toList();
        parts.add(new Part(text.get(0), paragraphs, new ArrayList<>()));
        continue;
      }
      String label = "";
      for (String line : block.lines().toList()) {
        if (line.startsWith("popdyn ")) {
          parts.get(parts.size() - 1).calls().add(Call.parse(label, line));
        }
        label = line.startsWith("# ") ? line.substring(2) : "";
      }
    }
    return parts;
  }

  /** The words of each command, as the shell hands them over if the tables lie in this folder. */
  List<List<String>> commands(Path tables) {
    return parts().stream()
        .flatMap(part -> part.calls().stream())
        .map(call -> call.words().stream().map(w -> w.replace(Call.TABLES, tables + "/")).toList())
        .toList();
  }

  /** The text of the commands and of the tables that they read. */
  String inputs() {
    return parts().stream()
        .flatMap(part -> part.calls().stream())
        .flatMap(call -> call.words().stream())
        .map(word -> word.startsWith(Call.TABLES) ? table(word.replace(Call.TABLES, "")) : word)
        .collect(Collectors.joining(" "))
        .replace(',', ' ');
  }

  /** The numbers in a text, but for years and whole numbers below 100. */
  static List<String> figuresIn(String text) {
    return FIGURE.matcher(text).results().map(MatchResult::group).toList();
  }

  public String table(String file) {
    return read(folder().resolve(file));
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
