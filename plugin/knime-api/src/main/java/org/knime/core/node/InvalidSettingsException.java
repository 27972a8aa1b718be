package org.knime.core.node;

import org.jspecify.annotations.Nullable;

/** The settings cannot be used. */
public class InvalidSettingsException extends Exception {
  public InvalidSettingsException(@Nullable String message) {}
}
