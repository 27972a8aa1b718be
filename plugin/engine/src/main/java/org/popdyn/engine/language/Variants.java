package org.popdyn.engine.language;

import java.util.List;
import java.util.Map;
import org.popdyn.engine.language.term.Term;

/**
 * Model text that is read once, and then gives its equations for any values of the parameters.
 * These pass the same checks as if they had been typed. Safe to share between threads.
 */
public final class Variants {
  private final Checker checker;

  /**
   * Reads and checks the text.
   *
   * @throws ModelTextException if it is faulty
   */
  public Variants(String text, Attachments attachments) {
    checker = new Checker(text, attachments);
  }

  /**
   * The equations with other values for some parameters. Those that the text defines by them
   * follow.
   *
   * @throws ModelTextException if the text refuses the values, as by a require line
   */
  public synchronized Equations with(Map<String, Double> values) {
    return checker.equations(values);
  }

  /** The tests of the require and expect lines that concern the parameters alone. */
  public List<Term> fixedTests() {
    return checker.fixedTests();
  }
}
