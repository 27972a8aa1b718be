package org.popdyn.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The input was well formed, but the run could not finish: a solution blew up, for example. */
public final class RunFailedException extends PopDynException {
  private final @Nullable String blowUp;

  public RunFailedException(String message) {
    this(message, null);
  }

  private RunFailedException(String message, @Nullable String blowUp) {
    super(message);
    this.blowUp = blowUp;
  }

  /** The failure of a solution that grows without bound: a sentence on that, and one of advice. */
  public static RunFailedException ofBlowUp(String account, String advice) {
    return new RunFailedException(account + " " + advice, account);
  }

  /**
   * If the solution grew without bound, the sentence that says so. It lacks the advice, which is
   * for a user who chose the length of the run.
   */
  public Optional<String> blowUp() {
    return Optional.ofNullable(blowUp);
  }
}
