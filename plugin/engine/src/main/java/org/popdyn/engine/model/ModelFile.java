package org.popdyn.engine.model;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;

/** Models as versioned text, in files and in saved workflows. docs/formats.md gives the format. */
public final class ModelFile {
  private static final String HEADER = "# PopDyn model format ";
  private static final Pattern FIRST_LINE =
      Pattern.compile("\\uFEFF?" + HEADER + "(\\d{1,9})\\h*\\R");

  /** Enough characters for the first line and the start of the second. */
  private static final int HEAD = 4096;

  private ModelFile() {}

  /** Text for people: a lone member's model text as it stands, and otherwise the archive. */
  public static String write(Model model) {
    if (model.members().get(0) instanceof EquationMember only && model.equals(Model.of(only))) {
      String text = only.text().endsWith("\n") ? only.text() : only.text() + "\n";
      return stamped(text, FormatVersion.of(model));
    }
    return archive(model);
  }

  /** Text that was read from a file has a version line, which later additions may have outgrown. */
  private static String stamped(String text, int version) {
    Matcher header = FIRST_LINE.matcher(text);
    if (!header.lookingAt()) {
      return HEADER + version + "\n" + text;
    }
    return Integer.parseInt(header.group(1)) >= version
        ? text
        : text.substring(0, header.start(1)) + version + text.substring(header.end(1));
  }

  /** Text from which {@link #read} makes an equal model. */
  public static String archive(Model model) {
    return HEADER + FormatVersion.of(model) + "\n" + ArchiveWriter.write(model);
  }

  /** Text without its version line, if it has one. */
  public static String withoutHeader(String text) {
    Matcher header = FIRST_LINE.matcher(text);
    return header.lookingAt() ? text.substring(header.end()) : text;
  }

  /** Reads an archive, or model text with or without a version line. */
  public static Model read(String text) {
    return isArchive(text)
        ? ArchiveReader.read(text.lines().iterator())
        : Model.of(new EquationMember(EquationMember.UNNAMED, text));
  }

  /** The same from a stream, of which little is held at a time. It is left open. */
  public static Model readFrom(Reader source) throws IOException {
    BufferedReader in = new BufferedReader(new BoundedReader(source));
    in.mark(HEAD);
    String head = next(in, HEAD);
    in.reset();
    if (!isArchive(head)) {
      return read(next(in, Limits.MODEL_TEXT_BYTES + 1));
    }
    try {
      return ArchiveReader.read(in.lines().iterator());
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private static String next(Reader in, int most) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int c = 0; text.length() < most && (c = in.read()) >= 0; ) {
      text.append((char) c);
    }
    return text.toString();
  }

  /** Refuses what a newer release wrote. */
  private static boolean isArchive(String text) {
    Matcher header = FIRST_LINE.matcher(text);
    if (!header.lookingAt()) {
      return false;
    }
    int version = Integer.parseInt(header.group(1));
    if (version > FormatVersion.NEWEST) {
      throw new BadInputException(
          "The model was saved in format "
              + version
              + " by a newer PopDyn; this one reads up to format "
              + FormatVersion.NEWEST
              + ". Update PopDyn.");
    }
    return text.startsWith("@", header.end());
  }

  /** Refuses a saved model as soon as it proves too large, as one that is packed may. */
  private static final class BoundedReader extends FilterReader {
    private long count;

    BoundedReader(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += read;
      Limits.checkModelFile(count);
      return read;
    }
  }
}
