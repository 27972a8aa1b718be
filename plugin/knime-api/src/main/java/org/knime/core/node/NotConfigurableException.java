package org.knime.core.node;

import org.jspecify.annotations.Nullable;

/** A dialog cannot be opened. */
public class NotConfigurableException extends Exception {
  public NotConfigurableException(@Nullable String message) {}
}
