package org.popdyn.nodes.plot.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads what a {@link FieldWriter} wrote. Its exceptions have a message for the user. */
final class FieldReader {
  private static final String DAMAGED = "The saved plot is damaged. Run the node again.";

  /** Reads the fields between the heading and the end. */
  interface Body<T> {
    T read(FieldReader in) throws IOException;
  }

  private final BufferedReader in;
  private int version;

  private FieldReader(InputStream stream) {
    in = new BufferedReader(new InputStreamReader(stream, UTF_8));
  }

  /** Reads a picture in whichever of these formats it has, and leaves the stream open. */
  static <T> T read(InputStream stream, Map<Format, Body<T>> bodies) throws IOException {
    FieldReader reader = new FieldReader(stream);
    String first = reader.line();
    try {
      for (Map.Entry<Format, Body<T>> body : bodies.entrySet()) {
        String heading = body.getKey().heading() + " ";
        if (first.startsWith(heading)) {
          reader.version = Integer.parseInt(first.substring(heading.length()));
          reader.checkVersion(body.getKey().version());
          T picture = body.getValue().read(reader);
          reader.field(Format.END);
          return picture;
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IOException(DAMAGED, e);
    }
    throw new IOException(DAMAGED);
  }

  private void checkVersion(int newest) throws IOException {
    check(version >= 1);
    if (version > newest) {
      throw new IOException(
          "The plot was saved by a newer PopDyn, in format "
              + version
              + ", and this one reads up to format "
              + newest
              + ". Update PopDyn, or run the node again.");
    }
  }

  int version() {
    return version;
  }

  boolean flag(String name) throws IOException {
    String text = field(name);
    check(text.equals("true") || text.equals("false"));
    return text.equals("true");
  }

  int whole(String name) throws IOException {
    int value = Integer.parseInt(field(name));
    check(value >= 0);
    return value;
  }

  List<String> names() throws IOException {
    List<String> names = new ArrayList<>();
    for (int left = whole("names"); left > 0; left--) {
      names.add(field("name"));
    }
    return names;
  }

  String field(String name) throws IOException {
    String line = line();
    if (line.equals(name)) {
      return "";
    }
    check(line.startsWith(name + " "));
    String text = line.substring(name.length() + 1);
    return text.replace("%0A", "\n").replace("%0D", "\r").replace("%25", "%");
  }

  String line() throws IOException {
    String line = in.readLine();
    if (line == null) {
      throw new IOException(DAMAGED);
    }
    return line;
  }

  static void check(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException(DAMAGED);
    }
  }
}
