package org.popdyn.engine.language.term;

/** Bounds on some terms and their parts, while one variable ranges over a stretch. */
public interface Cover {
  /** Works out every range for this stretch. */
  void cover(double from, double to);

  /** The range of a term over the stretch last covered. */
  Bounds of(Term term);
}
