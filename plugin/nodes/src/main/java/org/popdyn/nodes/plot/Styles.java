package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.popdyn.engine.Monitor;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;

/**
 * Gives series their colours and their words in the legend. Styles tell apart only what the panels
 * do not, and no style ever stands for two entries of the legend.
 */
final class Styles {
  private final Map<String, Integer> quantities;
  private final Map<String, Integer> groups;
  private final boolean byQuantity;
  private final boolean byGroup;
  private final boolean namesColumns;
  private final boolean hasLegend;
  private final boolean patterned;

  Styles(List<Series> all, String panels, boolean patterned, Monitor monitor) {
    this.patterned = patterned;
    quantities = numbered(all, Series::quantity);
    groups = numbered(all, Series::group);
    boolean both = panels.equals(SeriesSettings.BY_BOTH);
    boolean panelsShowColumns =
        (both || panels.equals(SeriesSettings.BY_COLUMN)) && quantities.size() > 1;
    byQuantity = quantities.size() > 1 && !panelsShowColumns;
    boolean groupsMeet =
        !both
            && !panels.equals(SeriesSettings.BY_GROUP)
            && groups.keySet().stream().filter(group -> !group.isEmpty()).count() > 1;
    int perGroup = byQuantity ? quantities.size() : 1;
    hasLegend = perGroup <= Look.DISTINCT_STYLES;
    byGroup = groupsMeet && perGroup * groups.size() <= Look.DISTINCT_STYLES;
    boolean observed = all.stream().anyMatch(Series::observed);
    namesColumns = byQuantity || (observed && !panelsShowColumns);
    if (!hasLegend) {
      monitor.warn(
          "There is no legend, because "
              + perGroup
              + " columns are more than colours and patterns can tell apart. Choose at most "
              + Look.DISTINCT_STYLES
              + " y columns.");
    } else if (groupsMeet && !byGroup) {
      monitor.warn(
          "All groups are drawn alike, because there are more series than the "
              + Look.DISTINCT_STYLES
              + " that colours and patterns can tell apart. Use panels, or draw fewer.");
    }
  }

  private static Map<String, Integer> numbered(List<Series> all, Function<Series, String> name) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    all.forEach(series -> numbers.putIfAbsent(name.apply(series), numbers.size()));
    return numbers;
  }

  boolean showsGroups() {
    return byGroup;
  }

  /** Whether all lines have one colour, which the keys of their bands can then take. */
  boolean isPlain() {
    return !byQuantity && !byGroup;
  }

  Look look(Series series, Mark mark) {
    return new Look(mark, style(series), hasLegend ? legend(series) : "");
  }

  private int style(Series series) {
    int quantity = quantities.getOrDefault(series.quantity(), 0);
    int group = groups.getOrDefault(series.group(), 0);
    if (isPlain()) {
      return series.observed() ? Look.BLACK : 0;
    }
    if (patterned) {
      return Look.patterned(
          (byQuantity ? quantity : 0) * (byGroup ? groups.size() : 1) + (byGroup ? group : 0));
    }
    if (!byQuantity || !byGroup) {
      return byGroup ? group : quantity;
    }
    // Where they suffice, colour follows one of the two and pattern the other.
    if (groups.size() <= Look.COLOURS && quantities.size() <= Look.PATTERNS) {
      return group + Look.COLOURS * quantity;
    }
    if (quantities.size() <= Look.COLOURS && groups.size() <= Look.PATTERNS) {
      return quantity + Look.COLOURS * group;
    }
    return group + groups.size() * quantity;
  }

  private String legend(Series series) {
    List<String> words = new ArrayList<>();
    if (namesColumns) {
      words.add(series.column());
    }
    if (byGroup && !series.group().isEmpty()) {
      words.add(series.group());
    }
    String text = String.join(", ", words);
    if (!series.observed()) {
      return text;
    }
    return text.isEmpty() ? "observed" : text + " (observed)";
  }
}
