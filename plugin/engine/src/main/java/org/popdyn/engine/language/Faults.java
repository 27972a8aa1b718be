package org.popdyn.engine.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gathers the faults of one phase of checking, so that an editor can mark them all at once. */
final class Faults {
  private static final int MOST = 50;

  private final List<Diagnostic> found = new ArrayList<>();

  void add(Span span, String cause) {
    found.add(new Diagnostic(span, cause));
    if (found.size() >= MOST) {
      throwIfAny();
    }
  }

  /** Runs a check, and keeps its fault. */
  void collect(Runnable check) {
    if (found.size() >= MOST) {
      throwIfAny();
    }
    try {
      check.run();
    } catch (ModelTextException e) {
      found.addAll(e.diagnostics());
    }
  }

  void clear() {
    found.clear();
  }

  void throwIfAny() {
    if (!found.isEmpty()) {
      throw new ModelTextException(
          found.stream()
              .distinct()
              .sorted(Comparator.comparingInt(d -> d.span().start()))
              .toList());
    }
  }
}
