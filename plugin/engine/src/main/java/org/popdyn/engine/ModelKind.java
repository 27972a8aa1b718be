package org.popdyn.engine;

/** The kinds of model that share the Model port. The names of the constants are saved in files. */
public enum ModelKind {
  MATRIX("a matrix model"),
  MAP("a map"),
  DIFFERENTIAL("a differential equation model"),
  AGE("a model with continuous age");

  private final String phrase;

  ModelKind(String phrase) {
    this.phrase = phrase;
  }

  /** The kind as it stands in a sentence, with its article. */
  public String phrase() {
    return phrase;
  }

  /** Whether the time moves in whole steps, rather than continuously. */
  public boolean movesInSteps() {
    return this == MATRIX || this == MAP;
  }
}
