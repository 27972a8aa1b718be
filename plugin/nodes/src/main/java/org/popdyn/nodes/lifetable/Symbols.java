package org.popdyn.nodes.lifetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.lifetable.YearRates.Slot;

/** The names in the model text. They are plain, and differ from each other and from the stages. */
final class Symbols {
  private static final Pattern NOT_PLAIN = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}]++");

  private final Outline outline;
  private final Set<String> taken;
  private final Map<String, String> overall = new HashMap<>();
  private final Map<Slot, String> rates = new HashMap<>();

  Symbols(StagePlan plan) {
    outline = plan.outline();
    taken = new HashSet<>(plan.states());
  }

  /** The name of something that the model has once. */
  String of(String wanted) {
    return overall.computeIfAbsent(wanted, this::fresh);
  }

  /** The name of something that the model has once for a season. */
  String of(String word, int season) {
    return overall.computeIfAbsent(
        word + " " + season, key -> fresh(plain(word + " " + outline.seasons().get(season))));
  }

  /** The parameter for a rate, which the model has from now on. */
  String rate(Heading rate, int season, int stage) {
    boolean seasonal = rate != Heading.DURATION && rate != Heading.COUNT;
    return rates.computeIfAbsent(
        new Slot(rate, season, stage), slot -> fresh(rate.word(), seasonal ? season : -1, stage));
  }

  /** A new name for something that belongs to a stage and, unless that is -1, to a season. */
  String fresh(String word, int season, int stage) {
    String when = season < 0 ? "" : outline.seasons().get(season);
    String wanted = word + " " + outline.stages().get(stage) + " " + when;
    return fresh(plain(wanted));
  }

  private static String plain(String words) {
    return NOT_PLAIN.matcher(words).replaceAll(" ").strip().replace(' ', '_');
  }

  private String fresh(String wanted) {
    String name = wanted;
    for (int count = 2; !taken.add(name); count++) {
      name = wanted + "_" + count;
    }
    return name;
  }

  /** The parameters of one kind of rate, by season and stage. */
  List<Parameter> parameters(Heading rate, YearRates year) {
    List<Parameter> parameters = new ArrayList<>();
    rates.entrySet().stream()
        .filter(entry -> entry.getKey().rate() == rate)
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt(Slot::season).thenComparingInt(Slot::stage)))
        .forEachOrdered(
            entry -> parameters.add(Parameter.of(entry.getValue(), year.get(entry.getKey()))));
    return parameters;
  }

  /** The value of every rate's parameter in a year. */
  Map<String, Double> values(YearRates year) {
    Map<String, Double> values = new HashMap<>();
    rates.forEach((slot, name) -> values.put(name, year.get(slot)));
    return values;
  }
}
