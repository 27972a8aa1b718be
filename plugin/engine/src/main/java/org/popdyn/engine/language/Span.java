package org.popdyn.engine.language;

/**
 * A stretch of model text.
 *
 * @param start offset of its first character
 * @param end offset after its last character
 * @param line its first line, counted from 1
 * @param column its first column, counted from 1
 */
public record Span(int start, int end, int line, int column) {
  /** From the start of this span to the end of a later one. */
  public Span through(Span last) {
    return new Span(start, last.end, line, column);
  }

  /** The place as it opens a message. */
  public String place() {
    return "Line " + line + ", column " + column;
  }
}
