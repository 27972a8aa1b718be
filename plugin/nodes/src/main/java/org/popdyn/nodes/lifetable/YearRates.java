package org.popdyn.nodes.lifetable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The checked rates of one year. Survival is that of one step, or of one season. */
final class YearRates {
  private final Map<Slot, Double> values = new HashMap<>();

  /** One rate of one stage in one season. Durations and counts are kept in season 0. */
  record Slot(Heading rate, int season, int stage) {}

  /** The mean of each rate over some years. */
  static YearRates mean(List<YearRates> years) {
    YearRates mean = new YearRates();
    for (YearRates year : years) {
      year.values.forEach((slot, value) -> mean.values.merge(slot, value, Double::sum));
    }
    mean.values.replaceAll((slot, sum) -> sum / years.size());
    return mean;
  }

  void set(Heading rate, int season, int stage, double value) {
    values.put(new Slot(rate, season, stage), value);
  }

  boolean breeds() {
    return values.keySet().stream()
        .anyMatch(slot -> slot.rate() == Heading.FERTILITY && get(slot) > 0);
  }

  boolean has(Heading rate, int season, int stage) {
    return values.containsKey(new Slot(rate, season, stage));
  }

  /** A rate. Where none is given, a stage lasts one step and any other rate is 0. */
  double get(Slot slot) {
    return values.getOrDefault(slot, slot.rate() == Heading.DURATION ? 1.0 : 0.0);
  }

  double get(Heading rate, int season, int stage) {
    return get(new Slot(rate, season, stage));
  }
}
