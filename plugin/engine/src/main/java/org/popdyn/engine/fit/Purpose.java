package org.popdyn.engine.fit;

import org.popdyn.engine.parallel.RandomStream;

/** What a fit draws random numbers for. Each has streams of its own. */
enum Purpose {
  STARTS(0),
  BOOTSTRAP(1),
  DRAWS(2);

  private final int key;

  Purpose(int key) {
    this.key = key;
  }

  RandomStream stream(long seed, int index) {
    return RandomStream.of(seed, index, key);
  }
}
