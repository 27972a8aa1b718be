package org.popdyn.knime.web.form;

import java.util.Map;

/** A note on the page, which shows it as plain text. */
record Message(Kind kind, String title, String text) {
  /** The names are the page's. */
  enum Kind {
    INFO,
    WARNING,
    ERROR
  }

  Map<String, String> json() {
    return Map.of("type", kind.name(), "title", title, "description", text);
  }
}
