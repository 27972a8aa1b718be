package org.popdyn.engine.language;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Orders definitions so that each follows those it uses. A loop, so that long chains are safe. */
final class Dependencies {
  private Dependencies() {}

  /**
   * The items in an order in which they can be worked out.
   *
   * @param circular makes the error for a circle, which it is given from the first item on
   */
  static <T> List<T> order(
      Collection<T> items,
      Function<T, Collection<T>> uses,
      Function<List<T>, ModelTextException> circular) {
    Set<T> done = new LinkedHashSet<>();
    Set<T> open = new LinkedHashSet<>();
    Deque<T> path = new ArrayDeque<>();
    Deque<Iterator<T>> pending = new ArrayDeque<>(List.of(items.iterator()));
    while (!pending.isEmpty()) {
      Iterator<T> next = pending.getFirst();
      if (!next.hasNext()) {
        pending.pop();
        if (!path.isEmpty()) {
          open.remove(path.getFirst());
          done.add(path.pop());
        }
        continue;
      }
      T item = next.next();
      if (open.contains(item)) {
        throw circular.apply(open.stream().dropWhile(other -> !other.equals(item)).toList());
      }
      if (!done.contains(item)) {
        open.add(item);
        path.push(item);
        pending.push(uses.apply(item).iterator());
      }
    }
    return List.copyOf(done);
  }
}
