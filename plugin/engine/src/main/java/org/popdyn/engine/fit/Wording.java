package org.popdyn.engine.fit;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Numbers;

/** Estimates in sentences. */
final class Wording {
  private static final int MOST_LISTED = 8;

  private Wording() {}

  /** Such as "'r' = 0.5, 'K' = 100". */
  static String values(List<Slot> slots, double[] values) {
    return list(
        IntStream.range(0, values.length)
            .mapToObj(j -> slots.get(j).label() + " = " + Numbers.brief(values[j], 4))
            .toList(),
        ", ");
  }

  /** Such as "'r' and 'K'". */
  static String labels(List<Slot> slots, Collection<Integer> places) {
    return list(places.stream().map(j -> slots.get(j).label()).toList(), " and ");
  }

  private static String list(List<String> items, String beforeLast) {
    int last = items.size() - 1;
    if (last >= MOST_LISTED) {
      return String.join(", ", items.subList(0, MOST_LISTED - 1))
          + " and "
          + (items.size() - MOST_LISTED + 1)
          + " more";
    }
    return (last > 0 ? String.join(", ", items.subList(0, last)) + beforeLast : "")
        + items.get(last);
  }
}
