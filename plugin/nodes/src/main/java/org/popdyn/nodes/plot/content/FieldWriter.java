package org.popdyn.nodes.plot.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** Writes a saved picture as UTF-8 text: a line for each field, with its name first. */
final class FieldWriter {
  private final Writer out;

  private FieldWriter(Writer out) {
    this.out = out;
  }

  static FieldWriter start(Format format, OutputStream stream) throws IOException {
    FieldWriter out = new FieldWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
    out.field(format.heading(), format.version());
    return out;
  }

  void field(String name, Object value) throws IOException {
    String text = value.toString().replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D");
    line(text.isEmpty() ? name : name + " " + text);
  }

  void names(List<String> names) throws IOException {
    field("names", names.size());
    for (String name : names) {
      field("name", name);
    }
  }

  void line(String text) throws IOException {
    out.write(text);
    out.write('\n');
  }

  /** Completes the picture, and leaves the stream open. */
  void end() throws IOException {
    line(Format.END);
    out.flush();
  }
}
