package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.DURATIONS;
import static org.popdyn.nodes.lifetable.LifeTableSettings.EQUILIBRIUM;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;

/** One run of the node: reads the years, writes one text for all, and gives each its values. */
final class Builder {
  private final Settings settings;
  private final Monitor monitor;
  private final RateColumns columns;
  private final Role role;
  private final Map<String, List<Entry>> rows;
  private final YearNotes notes;
  private final Map<String, YearRates> usable;
  private final StagePlan plan;
  private final ModelWriter writer;

  Builder(Settings settings, Table table, Monitor monitor) {
    this.settings = settings;
    this.monitor = monitor;
    Crowding.check(settings);
    role = Role.valueOf(settings.get(LifeTableSettings.ROLE).toUpperCase(Locale.ROOT));
    columns = RateColumns.of(settings, table.spec());
    columns.warnOfStrangers(monitor);
    rows =
        Entry.read(table, columns, monitor).stream()
            .collect(Collectors.groupingBy(Entry::year, LinkedHashMap::new, Collectors.toList()));
    notes = new YearNotes(List.copyOf(rows.keySet()), !columns.years().isEmpty(), role);
    UsableYears years = new UsableYears(rows, columns, settings, notes, monitor);
    usable = years.rates();
    plan = new StagePlan(years.outline(), columns, List.copyOf(usable.values()), settings);
    writer = new ModelWriter(plan, settings);
  }

  Model build() {
    String first = usable.keySet().iterator().next();
    new TimeDoubts(plan, columns, settings, monitor::warn)
        .tell(rows.getOrDefault(first, List.of()));
    EquationMember template =
        new EquationMember("", writer.text(usable.values().iterator().next(), settle()));
    List<Member> members = new ArrayList<>();
    usable.forEach(
        (name, year) -> {
          Runnable pulse = () -> monitor.progress((double) members.size() / usable.size());
          pulse.run();
          notes.attempt(name, () -> members.add(member(template, name, year, pulse)));
        });
    // These come last, because the first member stands for the model's parameters.
    notes
        .problems()
        .forEach(
            (name, problem) -> members.add(MatrixMember.unusable(name, plan.counted(), problem)));
    notes.tell(monitor);
    return Model.of(role, members);
  }

  private EquationMember member(
      EquationMember template, String name, YearRates year, Runnable pulse) {
    Doubts doubts = new Doubts(plan, columns, rows.getOrDefault(name, List.of()), year);
    doubts.tell(notes.about(name));
    Map<String, Double> values = writer.symbols().values(year);
    values.putAll(relativeDensities(name, year, pulse));
    EquationMember member = new EquationMember(name, template.withParameters(values).text());
    if (writer.assumesLambda()) {
      member = AssumedLambda.set(member, writer.symbols().of(Moves.LAMBDA), pulse);
    }
    doubts.ofGenerations(member, notes.about(name));
    return member;
  }

  private Map<String, Double> relativeDensities(String name, YearRates year, Runnable pulse) {
    if (writer.crowding().relativeDensities().isEmpty()) {
      return Map.of();
    }
    try {
      return equilibrium(year, pulse).relativeDensities();
    } catch (BadSettingException none) {
      notes
          .about(name)
          .accept(
              "These rates have no equilibrium, so the shares that leave a crowded stage assume the same density in all seasons. For an exact model, set "
                  + mention(DURATIONS)
                  + " to 'ages'.");
      return Map.of();
    }
  }

  private Equilibrium equilibrium(YearRates year, Runnable pulse) {
    return new Equilibrium(
        new EquationMember("", writer.text(year, Double.NaN)), writer.crowding(), pulse);
  }

  /** The observed stages' sum at equilibrium if the strength is 1, or NaN if none is observed. */
  private double settle() {
    if (settings.get(EQUILIBRIUM).isEmpty()) {
      return Double.NaN;
    }
    List<String> observed = plan.countedOf(LifeTableSettings.OBSERVED, settings);
    Equilibrium equilibrium =
        equilibrium(YearRates.mean(List.copyOf(usable.values())), () -> monitor.progress(0));
    if (usable.size() > 1) {
      monitor.warn(
          "All years share the strength of crowding that gives the observed equilibrium at their mean rates. A single year, repeated, settles elsewhere or dies out.");
    }
    double sum = equilibrium.sum(observed);
    if (!equilibrium.attracts()) {
      monitor.warn(
          "The model has the observed equilibrium, but a population does not settle there, or only after thousands of steps. Expect a projection to oscillate.");
    }
    return sum;
  }
}
