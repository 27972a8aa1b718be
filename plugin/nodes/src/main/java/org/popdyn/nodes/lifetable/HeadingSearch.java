package org.popdyn.nodes.lifetable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.popdyn.nodes.table.TableSpec;

/** Finds a table's columns by the headings that people give them. */
final class HeadingSearch {
  /** What a printed life table works out from its other columns. */
  private static final Set<String> DERIVED =
      Set.of("dx", "ex", "tx", "kx", "vx", "lxmx", "lxbx", "xlxmx", "xlxbx", "lxmxx", "lxbxx");

  private final TableSpec spec;
  private final List<String> plainNames;

  HeadingSearch(TableSpec spec) {
    this.spec = spec;
    plainNames = spec.names().stream().map(HeadingSearch::plain).toList();
  }

  /** The columns that only repeat what others say. */
  List<Integer> derived() {
    return IntStream.range(0, spec.size())
        .filter(column -> DERIVED.contains(plainNames.get(column)))
        .boxed()
        .toList();
  }

  /**
   * The free column with the first of some names, or -1. A heading that is not understood comes
   * last, and is found only to be refused.
   */
  int find(Heading heading, List<String> usualNames, IntPredicate isFree) {
    List<Integer> free = IntStream.range(0, spec.size()).filter(isFree).boxed().toList();
    Map<Integer, Caption> read = new HashMap<>();
    Function<Integer, Caption> caption =
        column -> read.computeIfAbsent(column, key -> Caption.of(heading, spec.column(key).name()));
    BiPredicate<Integer, String> same =
        (column, name) -> plainNames.get(column).equals(TableSpec.plain(name));
    // Beside lx, Lx is the time lived in a class.
    BiPredicate<Integer, String> exact =
        (column, name) -> name.equals("lx") && spec.column(column).name().equals(name);
    // Single letters must stand alone, or "m per year" would be a fertility.
    List<BiPredicate<Integer, String>> matches =
        List.of(
            exact,
            same.and((column, name) -> caption.apply(column).isUnderstood()),
            (column, name) -> name.length() > 1 && caption.apply(column).says(name),
            same.or((column, name) -> name.length() > 1 && caption.apply(column).resembles(name)));
    for (BiPredicate<Integer, String> match : matches) {
      for (String name : usualNames) {
        Optional<Integer> found = free.stream().filter(own -> match.test(own, name)).findFirst();
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    return -1;
  }

  /** Also reads "l(x)" as "lx", and "Age (years)" as "age". */
  private static String plain(String name) {
    return TableSpec.plain(name).replace("(x)", "x").replaceFirst("\\([^%()]*+\\)$|\\*", "");
  }
}
