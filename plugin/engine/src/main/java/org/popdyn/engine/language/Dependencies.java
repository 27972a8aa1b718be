package org.popdyn.engine.language;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/** Orders definitions so that each follows those it uses. A loop, so that long chains are safe. */
public final class Dependencies {
  private Dependencies() {}

  /** The places of the parameters, each after those by which it is defined. */
  public static int[] order(List<Equations.Parameter> parameters) {
    return order(
            IntStream.range(0, parameters.size()).boxed().toList(),
            place -> leaders(parameters.get(place)),
            circle -> new IllegalArgumentException("Parameters in a circle: " + circle))
        .stream()
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The places of the parameters that stand in one's definition. */
  public static List<Integer> leaders(Equations.Parameter parameter) {
    return Term.inOrder(List.of(parameter.definition())).stream()
        .filter(part -> part.op() == Op.PARAMETER)
        .map(Term::index)
        .toList();
  }

  /**
   * The items in an order in which they can be worked out.
   *
   * @param circular makes the error for a circle, which it is given from the first item on
   */
  static <T> List<T> order(
      Collection<T> items,
      Function<T, Collection<T>> uses,
      Function<List<T>, RuntimeException> circular) {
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
