package org.popdyn.nodes.biology;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Model text as it is being written, laid out for reading. */
public final class Lines {
  private static final int WIDTH = 96;
  private static final int COMMENT_COLUMN = 34;

  private final StringBuilder text = new StringBuilder();

  /** Paragraphs as comment lines. */
  public static String comments(String... paragraphs) {
    Lines lines = new Lines();
    for (String paragraph : paragraphs) {
      lines.comment(paragraph);
    }
    return lines.toString();
  }

  /** The time since the start, which is 0 if there is no parameter for it. */
  static String elapsed(@Nullable Parameter start) {
    return start == null ? "t" : "(t - " + start.name() + ")";
  }

  public Lines add(String line) {
    text.append(line.stripTrailing()).append('\n');
    return this;
  }

  public Lines add(String statement, String comment) {
    return add(
        statement
            + " ".repeat(Math.max(3, COMMENT_COLUMN - statement.length()))
            + "# "
            + oneLine(comment));
  }

  public Lines blank() {
    return add("");
  }

  public Lines comment(String paragraph) {
    wrap("# ", List.of(oneLine(paragraph).split(" ")), " ", "", "# ").forEach(this::add);
    return this;
  }

  public Lines param(String comment, Parameter... parameters) {
    return param(comment, List.of(parameters));
  }

  /** Declares parameters, if there are any, on as many lines as they need. */
  public Lines param(String comment, List<Parameter> parameters) {
    if (parameters.isEmpty()) {
      return this;
    }
    List<String> definitions = parameters.stream().map(Parameter::definition).toList();
    List<String> lines = wrap("param ", definitions, ", ", "", "param ");
    if (lines.size() == 1 && lines.get(0).length() + comment.length() < WIDTH) {
      return add(lines.get(0), comment);
    }
    comment(Character.toUpperCase(comment.charAt(0)) + comment.substring(1) + ":");
    lines.forEach(this::add);
    return this;
  }

  /** A statement that ends in a sum, which may run over several lines. */
  public Lines sum(String head, List<String> terms) {
    wrap(head, terms, " + ", " +", "    ").forEach(this::add);
    return this;
  }

  /** Sets the time of the start, unless it is to stay at 0. */
  Lines start(@Nullable Parameter start) {
    return start == null ? this : param("time at the start", start).add("start " + start.name());
  }

  /** Text for a comment, which a line break in a name would end. */
  public static String oneLine(String text) {
    return text.replaceAll("\\R", " ");
  }

  private static List<String> wrap(
      String head, List<String> items, String separator, String lineEnd, String nextHead) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder(head).append(items.get(0));
    for (String item : items.subList(1, items.size())) {
      if (line.length() + separator.length() + item.length() > WIDTH) {
        lines.add(line + lineEnd);
        line = new StringBuilder(nextHead);
      } else {
        line.append(separator);
      }
      line.append(item);
    }
    lines.add(line.toString());
    return lines;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
