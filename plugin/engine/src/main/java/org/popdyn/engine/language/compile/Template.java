package org.popdyn.engine.language.compile;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Folding;
import org.popdyn.engine.language.term.Term;

/**
 * Terms that are folded and compiled once for all parameter values that fold them alike. The code
 * gives the bits of that for {@link Folding#of}. Safe to share between threads.
 */
public final class Template {
  private static final int MOST_VERSIONS = 16;

  /** The terms as some values fold them, and their code. */
  public record Version(Folding.Pattern pattern, Kernel kernel) {}

  private final List<Term> roots;

  /** The one that was last used comes first. */
  private final List<Version> versions = new ArrayList<>();

  public Template(List<Term> roots) {
    this.roots = roots;
  }

  /** The version for the values that this evaluator has. */
  public synchronized Version versionFor(Evaluator fixed) {
    int place = 0;
    while (place < versions.size() && !versions.get(place).pattern().serves(fixed)) {
      place++;
    }
    Version version = place < versions.size() ? versions.remove(place) : write(fixed);
    versions.add(0, version);
    if (versions.size() > MOST_VERSIONS) {
      versions.remove(MOST_VERSIONS);
    }
    return version;
  }

  private Version write(Evaluator fixed) {
    Folding.Pattern pattern = Folding.patternOf(roots, fixed);
    return new Version(pattern, new Kernel(pattern.terms(), true));
  }
}
