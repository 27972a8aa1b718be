package org.popdyn.engine.language;

/** One fault in model text. */
public record Diagnostic(Span span, String cause) {
  /** The place and the cause in one sentence. */
  public String message() {
    return span.place() + ": " + cause;
  }
}
