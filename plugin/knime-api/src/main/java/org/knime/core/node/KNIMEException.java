package org.knime.core.node;

import org.jspecify.annotations.Nullable;

/** A failure whose message is shown on the node as it stands. */
public final class KNIMEException extends Exception {
  public KNIMEException(@Nullable String message) {}
}
