package org.popdyn.engine;

/** The sizes beyond which input is refused at once. docs/limits.md lists them for users. */
public final class Limits {
  public static final int MODEL_TEXT_BYTES = 1 << 20;

  /** A saved model, which may hold many matrices or long series. */
  public static final int MODEL_FILE_BYTES = 1 << 28;

  public static final int NESTING = 200;
  public static final int STATES = 2_000;
  public static final long OUTPUT_CELLS = 100_000_000;
  public static final long SOLVER_STEPS = 1_000_000_000;

  /** How often in one run an event may fire, or switches on states may flip. */
  public static final long SWITCHES = 10_000_000;

  /**
   * The same limit under its older name.
   *
   * @deprecated use {@link #SWITCHES}
   */
  @Deprecated public static final long CHATTERING_STEPS = SWITCHES;

  public static final long HISTORY_NUMBERS = 100_000_000;

  /** The numbers that one fit estimates. */
  public static final int ESTIMATES = 300;

  public static final int OBSERVATIONS = 1_000_000;

  private Limits() {}

  /** Refuses model text of so many bytes, if that is too long. */
  public static void checkModelText(long bytes) {
    if (bytes > MODEL_TEXT_BYTES) {
      throw new BadInputException("The model text is longer than 1 MB, which is the limit.");
    }
  }

  /** Refuses a saved model of so many bytes, if that is too large. */
  public static void checkModelFile(long bytes) {
    if (bytes > MODEL_FILE_BYTES) {
      throw new BadInputException("The model file is larger than 256 MB, which is the limit.");
    }
  }

  /** Refuses a model with too many states or stages. */
  public static void checkStates(int count) {
    if (count > STATES) {
      throw new BadInputException(
          "The model has more than 2,000 states or stages, which is the limit.");
    }
  }

  /** Ends a run whose delays would need too many past values kept. */
  public static void checkHistory(long numbers) {
    if (numbers > HISTORY_NUMBERS) {
      throw new RunFailedException(
          "The delays span so many steps that more than 100 million past values would have to be kept, which is the limit. Shorten the longest delay, or loosen the tolerance.");
    }
  }

  /** Refuses a result table that would be too large, with advice on how to shrink it. */
  public static void checkOutputCells(double rows, int columns, String advice) {
    if (rows * columns > OUTPUT_CELLS) {
      throw new BadInputException(
          "The result would have "
              + Numbers.brief(rows)
              + " rows of "
              + columns
              + " columns, and the limit is 100 million cells. "
              + advice);
    }
  }
}
