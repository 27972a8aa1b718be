package org.popdyn.knime.port;

import java.io.IOException;
import java.io.Reader;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.port.ModelSpec;

/**
 * A model's spec as versioned text. Each line is a field's name and its values, separated by tabs.
 * A list that is unknown has no line, and an empty one has a line without values. A model without a
 * calendar, tallies or populations has no line for them. A release that does not know the kind
 * refuses the text, so a new kind needs no new version.
 */
final class SpecText {
  private static final String HEADER = "PopDyn model spec 1";
  private static final int PIECE = 8192;

  private SpecText() {}

  static String write(ModelSpec spec) {
    Clock clock = spec.clock();
    return HEADER
        + "\n"
        + line("kind", List.of(spec.kind().name()))
        + line("role", List.of(spec.role().name()))
        + line("members", spec.members())
        + line("states", spec.states())
        + line("parameters", spec.parameters().keySet())
        + line("values", spec.parameters().values().stream().map(Object::toString).toList())
        + line("outputs", spec.outputs())
        + line("inputs", spec.inputs())
        + line("names", spec.names())
        + line("tallies", spec.tallies().isEmpty() ? null : spec.tallies())
        + line("populations", spec.populations().isEmpty() ? null : spec.populations())
        + line(
            "clock",
            clock == null ? null : List.of(clock.origin().toString(), clock.unit().name()));
  }

  /**
   * A spec is never longer than its model, so the same limit stops one that unpacks without end.
   */
  static ModelSpec readFrom(Reader source) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] piece = new char[PIECE];
    for (int read = source.read(piece); read >= 0; read = source.read(piece)) {
      Limits.checkModelFile(text.append(piece, 0, read).length());
    }
    return read(text.toString());
  }

  static ModelSpec read(String text) {
    if (!text.startsWith(HEADER + "\n")) {
      throw unreadable();
    }
    try {
      Map<String, List<String>> fields = new HashMap<>();
      for (String line : text.lines().skip(1).toList()) {
        List<String> words = Stream.of(line.split("\t", -1)).map(String::translateEscapes).toList();
        fields.put(words.get(0), words.subList(1, words.size()));
      }
      return new ModelSpec(
          ModelKind.valueOf(String.join("", required(fields, "kind"))),
          Role.valueOf(String.join("", required(fields, "role"))),
          fields.get("members"),
          fields.get("states"),
          parameters(required(fields, "parameters"), required(fields, "values")),
          required(fields, "outputs"),
          fields.get("inputs"),
          fields.get("names"),
          clock(fields.get("clock")),
          fields.getOrDefault("tallies", List.of()),
          fields.getOrDefault("populations", List.of()));
    } catch (IllegalArgumentException | DateTimeException e) {
      throw unreadable();
    }
  }

  private static @Nullable Clock clock(@Nullable List<String> values) {
    if (values != null && values.size() != 2) {
      throw unreadable();
    }
    return values == null
        ? null
        : new Clock(LocalDate.parse(values.get(0)), Clock.Unit.valueOf(values.get(1)));
  }

  private static String line(String field, @Nullable Collection<String> values) {
    return values == null
        ? ""
        : values.stream().map(v -> "\t" + escape(v)).collect(Collectors.joining("", field, "\n"));
  }

  private static String escape(String value) {
    return value
        .replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }

  private static List<String> required(Map<String, List<String>> fields, String field) {
    List<String> values = fields.get(field);
    if (values == null) {
      throw unreadable();
    }
    return values;
  }

  private static Map<String, Double> parameters(List<String> names, List<String> values) {
    if (names.size() != values.size()) {
      throw unreadable();
    }
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      parameters.put(names.get(i), Double.valueOf(values.get(i)));
    }
    return parameters;
  }

  private static BadInputException unreadable() {
    return new BadInputException(
        "The saved Model port is damaged, or comes from a later release of PopDyn."
            + " Update PopDyn, or execute the node again.");
  }
}
