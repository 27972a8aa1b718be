package org.popdyn.engine;

/** The input or a setting is wrong. The message says where, and what to do. */
public class BadInputException extends PopDynException {
  public BadInputException(String message) {
    super(message);
  }
}
