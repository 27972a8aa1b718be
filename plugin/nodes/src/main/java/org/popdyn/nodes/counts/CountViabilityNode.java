package org.popdyn.nodes.counts;

import static org.popdyn.nodes.counts.CountSettings.COUNT;
import static org.popdyn.nodes.counts.CountSettings.DATA;
import static org.popdyn.nodes.counts.CountSettings.INITIAL;
import static org.popdyn.nodes.counts.CountSettings.OMIT;
import static org.popdyn.nodes.counts.CountSettings.SEED;
import static org.popdyn.nodes.counts.CountSettings.THRESHOLD;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Stage;
import org.popdyn.engine.diffusion.Diffusion;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Percentages;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;
import org.popdyn.nodes.time.Moment;

/** Viability from Counts: the risk of quasi-extinction that a series of counts implies. */
public final class CountViabilityNode implements Node {
  private static final Definition DEFINITION =
      new Definition(
          "count-viability",
          "Viability from Counts",
          "CountViabilityNodeFactory",
          List.of(DATA),
          List.of(CountTables.RISK, CountTables.SUMMARY, CountTables.CHANGES),
          CountSettings.ALL);

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    check(settings);
    TableSpec data = inputs.table(DATA);
    return data == null
        ? Specs.NONE
        : CountTables.specs(settings, CountColumns.find(settings, data));
  }

  private static void check(Settings settings) {
    CountSettings.QUANTILES.of(settings);
    if (settings.get(INITIAL).orElse(Double.POSITIVE_INFINITY) <= settings.get(THRESHOLD)) {
      throw new BadSettingException(
          INITIAL,
          "The start must be above the threshold of "
              + Numbers.brief(settings.get(THRESHOLD))
              + ", or the population is quasi-extinct already.");
    }
  }

  @Override
  public void run(Settings settings, Execution execution) {
    check(settings);
    Percentages.warnOfShares(settings, execution);
    Table table = execution.table(DATA);
    CountColumns columns = CountColumns.find(settings, table.spec());
    Counts counts =
        new Counts(
            settings,
            columns,
            Respelled.grouped(table, List.of(columns.group()), List.of(columns.time()), execution),
            execution);
    if (settings.get(COUNT).isEmpty()) {
      UnreadColumns.warn(
          "counts",
          table.spec(),
          List.of(columns.time(), columns.count(), columns.group()),
          "The counts are taken from "
              + columns.quoted(columns.count())
              + ". Choose the count column to confirm this."
              + (columns.hasGroups()
                  ? ""
                  : " If a column tells several populations apart, choose it as the group column."),
          execution);
    }
    Set<Double> omitted = omitted(settings, counts);
    CountTables tables = new CountTables(settings, columns, counts, execution);
    FewWarnings warnings = new FewWarnings(execution);
    Map<String, String> problems = new LinkedHashMap<>();
    int done = 0;
    for (Map.Entry<String, List<Counts.Count>> group : counts.groups().entrySet()) {
      String name = group.getKey();
      String where = columns.hasGroups() ? "In group " + Names.quote(name) + ": " : "";
      double from = (double) done++ / counts.groups().size();
      double half = 0.5 / counts.groups().size();
      Population population;
      try {
        population = Population.of(group.getValue(), counts, omitted, settings);
      } catch (BadInputException e) {
        problems.put(name, where + e.getMessage());
        tables.writeProblem(name, String.valueOf(e.getMessage()));
        continue;
      }
      Findings findings =
          Findings.of(population, settings.get(SEED), new Stage(warnings, from, from + half));
      findings.warn(message -> warnings.warn(where + message));
      double risk = tables.write(name, findings, new Stage(warnings, from + half, from + 2 * half));
      if (counts.groups().size() == 1) {
        publish(population.estimate().diffusion(), risk, execution);
      }
    }
    report(problems, counts.groups().size(), execution);
    warnings.finish("The summary has the checks of every group.");
  }

  private static Set<Double> omitted(Settings settings, Counts counts) {
    Set<Double> ends =
        counts.groups().values().stream()
            .flatMap(series -> series.stream().skip(1))
            .map(counts::time)
            .collect(Collectors.toSet());
    Set<Double> omitted = new HashSet<>();
    for (Moment moment : settings.get(OMIT)) {
      boolean placed = counts.clock() != null || moment instanceof Moment.Time;
      if (!placed || !ends.contains(moment.on(counts.clock()))) {
        throw new BadSettingException(
            OMIT,
            "No change ends at "
                + moment.text()
                + ". Give the time of the later of its two counts, as the table has it.");
      }
      omitted.add(moment.on(counts.clock()));
    }
    return omitted;
  }

  private static void publish(Diffusion diffusion, double risk, Execution execution) {
    execution.publish("mu", diffusion.mu());
    execution.publish("sigma2", diffusion.sigma2());
    execution.publish("stochastic_lambda", Math.exp(diffusion.mu()));
    execution.publish("extinct", risk);
  }

  private static void report(Map<String, String> problems, int groups, Monitor monitor) {
    if (problems.isEmpty()) {
      return;
    }
    String first = problems.values().iterator().next();
    if (problems.size() == groups) {
      throw new BadInputException((groups > 1 ? "No group can be analysed. " : "") + first);
    }
    monitor.warn(
        "There is no forecast for "
            + problems.size()
            + " of the "
            + groups
            + " groups: "
            + Names.list(problems.keySet())
            + ". "
            + first);
  }
}
