package org.popdyn.nodes.biology;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Other death rates from some time on.
 *
 * @param strength the share of deaths prevented, if the new rates are formulas of it
 * @param deaths the new rate of each protected class, by the class's position
 */
public record Protection(
    Parameter from, @Nullable Parameter strength, Map<Integer, Parameter> deaths) {
  public Protection {
    deaths = Map.copyOf(deaths);
  }

  void declare(Lines text) {
    text.param("protection begins", from);
    if (strength != null) {
      text.param("share of deaths that it prevents", strength);
    }
    text.param("death rates under protection", List.copyOf(new TreeMap<>(deaths).values()));
  }

  void restrict(Ranges ranges) {
    if (strength != null) {
      ranges.share("the share of deaths prevented", strength.name());
    }
    ranges.notNegative(
        "death rates under protection",
        new TreeMap<>(deaths).values().stream().map(Parameter::name).toList());
  }
}
