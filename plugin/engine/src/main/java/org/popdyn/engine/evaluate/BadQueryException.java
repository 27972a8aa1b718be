package org.popdyn.engine.evaluate;

import org.popdyn.engine.BadInputException;

/** A typed expression is wrong, and not the model that it is about. */
public final class BadQueryException extends BadInputException {
  BadQueryException(String message) {
    super(message);
  }
}
