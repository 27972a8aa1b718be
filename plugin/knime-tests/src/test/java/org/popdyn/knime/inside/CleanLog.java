package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeLogger.LEVEL;

/** Fails a test during which KNIME logs an error, for KNIME catches most faults and goes on. */
final class CleanLog implements BeforeEachCallback, AfterEachCallback {
  private StringWriter errors = new StringWriter();

  @Override
  public void beforeEach(ExtensionContext context) {
    errors = new StringWriter();
    NodeLogger.addWriter(errors, LEVEL.ERROR, LEVEL.FATAL);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    NodeLogger.removeWriter(errors);
    assertThat(errors.toString()).as("errors in KNIME's log").isEmpty();
  }
}
