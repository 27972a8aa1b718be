package org.popdyn.engine.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popdyn.engine.BadInputException;

/** Models as versioned text, in files and in saved workflows. docs/formats.md gives the format. */
public final class ModelFile {
  private static final String HEADER = "# PopDyn model format ";
  private static final Pattern FIRST_LINE =
      Pattern.compile("\\uFEFF?" + HEADER + "(\\d{1,9})\\h*\\R");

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
    Matcher header = FIRST_LINE.matcher(text);
    if (header.lookingAt()) {
      int version = Integer.parseInt(header.group(1));
      if (version > FormatVersion.NEWEST) {
        throw new BadInputException(
            "The model was saved in format "
                + version
                + " by a newer PopDyn; this one reads up to format "
                + FormatVersion.NEWEST
                + ". Update PopDyn.");
      }
      if (text.startsWith("@", header.end())) {
        return ArchiveReader.read(text);
      }
    }
    return Model.of(new EquationMember(EquationMember.UNNAMED, text));
  }
}
