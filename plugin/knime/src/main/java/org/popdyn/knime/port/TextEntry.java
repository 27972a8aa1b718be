package org.popdyn.knime.port;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.popdyn.engine.PopDynException;

/** The one text file in the archive that KNIME keeps for a port. */
final class TextEntry {
  /** Reads a text as it is unpacked, so that it can refuse one that is too long. */
  interface Parser<T> {
    T read(Reader text) throws IOException;
  }

  private TextEntry() {}

  static void write(ZipOutputStream out, String name, String text) throws IOException {
    out.putNextEntry(new ZipEntry(name));
    out.write(text.getBytes(UTF_8));
    out.closeEntry();
  }

  static <T> T read(ZipInputStream in, String name, Parser<T> parser) throws IOException {
    ZipEntry entry = in.getNextEntry();
    if (entry == null || !entry.getName().equals(name)) {
      throw new IOException("The saved Model port lacks " + name + ". Execute the node again.");
    }
    try {
      return parser.read(new InputStreamReader(in, UTF_8));
    } catch (PopDynException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
