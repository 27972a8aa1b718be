package org.popdyn.nodes.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;

/**
 * Tells from their names whether matrices follow one another as years do. Years that were sorted as
 * text, of which one is absent, or of several sites, would otherwise be taken without a word.
 */
final class YearOrder {
  private YearOrder() {}

  /** A name such as north/2021 has parts, and one of those that are numbers must count up. */
  static void check(List<String> names, Monitor monitor) {
    List<String[]> parts = names.stream().map(name -> name.split("/", -1)).toList();
    int width = parts.stream().mapToInt(each -> each.length).min().orElse(0);
    int odd =
        IntStream.range(0, width)
            .mapToObj(i -> parts.stream().map(each -> Numbers.parse(each[i])).toList())
            .filter(numbers -> !numbers.contains(Double.NaN))
            .mapToInt(YearOrder::countingUp)
            .max()
            .orElse(names.size());
    if (odd < names.size()) {
      monitor.warn(
          "The matrices take one step each, in the order of the model, in which "
              + Names.quote(names.get(odd))
              + " follows "
              + Names.quote(names.get(odd - 1))
              + ". If that is not meant, give their order"
              + (width > 1 ? ", such as the years of one site." : "."));
    }
  }

  /** How many of the first numbers rise by one. */
  private static int countingUp(List<Double> numbers) {
    return IntStream.range(1, numbers.size())
        .filter(i -> numbers.get(i) != numbers.get(i - 1) + 1)
        .findFirst()
        .orElse(numbers.size());
  }
}
