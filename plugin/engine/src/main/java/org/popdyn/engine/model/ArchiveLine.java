package org.popdyn.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/** One record of a model archive: a keyword and its fields, without quotes or escapes. */
record ArchiveLine(int number, String keyword, List<String> fields) {
  static ArchiveLine parse(int number, String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    String text = line.strip();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' && i + 1 < text.length()) {
        char escaped = text.charAt(++i);
        word.append(escaped == 'n' ? '\n' : escaped == 'r' ? '\r' : escaped);
      } else if (c == '"') {
        quoted = !quoted;
      } else if (c == ' ' && !quoted) {
        words.add(word.toString());
        word.setLength(0);
      } else {
        word.append(c);
      }
    }
    words.add(word.toString());
    ArchiveLine parsed = new ArchiveLine(number, words.get(0), words.subList(1, words.size()));
    if (quoted) {
      throw parsed.damaged();
    }
    return parsed;
  }

  String text(int field) {
    if (field >= fields.size()) {
      throw damaged();
    }
    return fields.get(field);
  }

  /** A field as a converter reads it; what the converter refuses is damage. */
  <T> T value(int field, Function<String, T> converter) {
    try {
      return converter.apply(text(field));
    } catch (IllegalArgumentException | java.time.DateTimeException e) {
      throw damaged();
    }
  }

  double decimal(int field) {
    double value = Numbers.parse(text(field));
    if (Double.isNaN(value)) {
      throw damaged();
    }
    // The writer has no negative zero.
    return value + 0.0;
  }

  BadInputException damaged() {
    return new BadInputException(
        "Line "
            + number
            + " of the saved model ("
            + Names.quote(keyword)
            + ") is damaged. Save the model again from its source.");
  }
}
