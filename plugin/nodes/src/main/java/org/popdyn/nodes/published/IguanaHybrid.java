package org.popdyn.nodes.published;

import java.util.Set;
import org.popdyn.nodes.biology.Hybrid;
import org.popdyn.nodes.biology.Lines;

/** The Utila spiny-tailed iguana, which interbreeds with the black spiny-tailed iguana. */
final class IguanaHybrid {
  private IguanaHybrid() {}

  static PublishedModel model() {
    return new PublishedModel(
        "iguana-hybrid", "Iguana: hybridization with an invader", Set.of(), chosen -> text());
  }

  private static String text() {
    return Lines.comments(
            "The native Ctenosaura bakeri and the invading C. similis, after Ruaro (2018/19).",
            "The thesis gives no values. These are illustrative, and not estimates.")
        + new Hybrid(
                null,
                Hybrid.NATIVES,
                Hybrid.HYBRIDS,
                Hybrid.INVADERS,
                Hybrid.NATIVE_HOME,
                Hybrid.INVADER_HOME,
                Hybrid.CROSSING,
                Hybrid.CAPACITY)
            .text();
  }
}
