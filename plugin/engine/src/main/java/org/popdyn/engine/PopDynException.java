package org.popdyn.engine;

/** A failure whose message is complete and meant for the user, so needs no stack trace. */
public abstract class PopDynException extends RuntimeException {
  protected PopDynException(String message) {
    super(message);
  }
}
