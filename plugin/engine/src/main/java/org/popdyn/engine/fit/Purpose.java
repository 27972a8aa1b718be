package org.popdyn.engine.fit;

/** What a fit draws random numbers for. Each has streams of its own. */
enum Purpose {
  STARTS,
  BOOTSTRAP,
  DRAWS
}
