package org.popdyn.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;

/** Text in UTF-8, in UTF-16 with a byte order mark, or else in the Western encoding of Windows. */
public final class TextFile {
  /** Gives the same bytes at each call. */
  public interface Source {
    InputStream open() throws IOException;
  }

  private static final int SAMPLE = 4096;

  private final String name;
  private final Source source;
  private final Charset charset;

  /** Refuses what is empty or is not text. */
  public TextFile(String name, Source source) throws IOException {
    this.name = name;
    this.source = source;
    byte[] head;
    try (InputStream in = source.open()) {
      head = in.readNBytes(SAMPLE);
    }
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.isEmpty()) {
      throw new BadInputException("There is nothing in " + name + ".");
    }
    boolean utf16 = start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff");
    if (!utf16 && start.indexOf(0) >= 0) {
      throw new BadInputException(
          name
              + " is not plain text. If it is a spreadsheet, save it as CSV; if it is text, save it as UTF-8.");
    }
    charset =
        utf16 ? StandardCharsets.UTF_16 : isUtf8(source) ? UTF_8 : Charset.forName("windows-1252");
  }

  private static boolean isUtf8(Source source) throws IOException {
    try (Reader reader = new InputStreamReader(source.open(), UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException notUtf8) {
      return false;
    }
  }

  /** What messages call the file. */
  public String name() {
    return name;
  }

  /** The model that the file holds. */
  public Model readModel() {
    try (Reader text = open()) {
      return ModelFile.readFrom(text);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Whether the first lines have the separators of a table, and none of the signs of a model. */
  public boolean looksLikeTable() {
    char[] head = new char[SAMPLE];
    try (Reader text = open()) {
      return new String(head, 0, Math.max(0, text.read(head)))
          .lines()
          .limit(2)
          .allMatch(line -> line.matches("[^=#@,;\\t]*+[,;\\t][^=#@]*+"));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /**
   * The whole text.
   *
   * @deprecated use {@link #readModel}, which refuses a file that is too large without holding it
   */
  @Deprecated
  public String readAll() {
    try (InputStream in = source.open()) {
      byte[] bytes = in.readNBytes(Limits.MODEL_FILE_BYTES);
      if (in.read() >= 0) {
        throw new BadInputException(
            name + " is larger than 256 MB, which is the limit for a model file.");
      }
      String text = new String(bytes, charset);
      return text.startsWith("\ufeff") ? text.substring(1) : text;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** The text from its beginning, without a byte order mark. */
  BufferedReader open() throws IOException {
    BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(), charset));
    reader.mark(1);
    if (reader.read() != '\ufeff') {
      reader.reset();
    }
    return reader;
  }

  BadInputException unreadable(IOException e) {
    return new BadInputException(name + " cannot be read: " + OutputFile.reason(e));
  }
}
