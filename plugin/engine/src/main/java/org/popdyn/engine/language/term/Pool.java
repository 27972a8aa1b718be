package org.popdyn.engine.language.term;

import org.jspecify.annotations.Nullable;

/**
 * Holds one term of each content. It makes no object for a term, so that a model which grows past
 * the limit gets there before a small heap is full.
 */
final class Pool {
  private static final int SPREAD = 0x9e3779b9;

  /** By open addressing. */
  private @Nullable Term[] held = new Term[16];

  private int count;

  /** The term with this one's content, which is this one if it is the first. */
  Term share(Term term) {
    int place = placeOf(term);
    Term earlier = held[place];
    if (earlier != null) {
      return earlier;
    }
    held[place] = term;
    if (3L * ++count > 2L * held.length) {
      grow();
    }
    return term;
  }

  private int placeOf(Term term) {
    int hash = 31 * (31 * term.op().hashCode() + Double.hashCode(term.value())) + term.index();
    for (int i = 0; i < term.arguments().size(); i++) {
      hash = Integer.rotateLeft(hash * SPREAD, 15) + term.argument(i).hashCode();
    }
    int mask = held.length - 1;
    int place = ((hash ^ (hash >>> 16)) * SPREAD) >>> Integer.numberOfLeadingZeros(mask);
    for (Term other = held[place]; other != null && !term.hasContentOf(other); ) {
      place = (place + 1) & mask;
      other = held[place];
    }
    return place;
  }

  private void grow() {
    @Nullable Term[] old = held;
    held = new Term[2 * old.length];
    for (Term term : old) {
      if (term != null) {
        held[placeOf(term)] = term;
      }
    }
  }
}
