package org.popdyn.nodes.biology;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A population whose sex is set by the temperature of the nest, after Murray and Plummer et al.
 * (2007).
 *
 * @param start the time of the start; null for a published model, which starts at 0 and has none of
 *     the guards that its source lacks
 * @param classes the age classes in order; all but the last have an end
 * @param sizes the parameters that the classes' histories use
 * @param consistent whether each class with an end starts with the survivors of the births in the
 *     history, instead of its own history
 */
public record Nesting(
    @Nullable Parameter start,
    List<AgeClass> classes,
    List<Parameter> sizes,
    Regions regions,
    @Nullable Protection protection,
    boolean consistent) {
  public Nesting {
    classes = List.copyOf(classes);
    sizes = List.copyOf(sizes);
  }

  public Nesting withConsistentStart(boolean wanted) {
    return new Nesting(start, classes, sizes, regions, protection, wanted);
  }

  public String text() {
    return text(Ranges.strict());
  }

  /** The text, whose ranges are added to these. */
  public String text(Ranges ranges) {
    return new NestingWriter(this).write(ranges);
  }
}
