package org.popdyn.engine.age.linear;

import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * What is added up over the survivors.
 *
 * @param term a term of the age and numbers
 * @param name its name in a message, such as "the birth rate"
 * @param signed whether it may be negative
 */
public record Weight(Term term, String name, boolean signed) {
  /** Gives the time that is lived. */
  public static final Weight ONE = new Weight(new Terms().constant(1), "the weight", false);

  /** Gives the offspring. */
  public static Weight births(Term rate) {
    return new Weight(rate, "the birth rate", false);
  }
}
