package org.popdyn.engine.language;

import java.util.List;
import org.popdyn.engine.BadInputException;

/** Model text is wrong. The message is that of the first fault; an editor can mark them all. */
public final class ModelTextException extends BadInputException {
  private final List<Diagnostic> diagnostics;

  ModelTextException(Span span, String cause) {
    this(List.of(new Diagnostic(span, cause)));
  }

  ModelTextException(List<Diagnostic> diagnostics) {
    super(diagnostics.get(0).message());
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** The faults in the order of the text; never empty. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
