package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.EQUILIBRIUM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;

/** One run of the node: reads the years, writes one text for all, and gives each its values. */
final class Builder {
  private final Settings settings;
  private final Monitor monitor;
  private final RateColumns columns;
  private final Outline outline;
  private final Role role;
  private final Map<String, YearRates> usable = new LinkedHashMap<>();
  private final Map<String, String> problems = new LinkedHashMap<>();

  /** Each warning, and the years that it is about. */
  private final Map<String, List<String>> warnings = new LinkedHashMap<>();

  Builder(Settings settings, Table table, Monitor monitor) {
    this.settings = settings;
    this.monitor = monitor;
    Crowding.check(settings);
    role = Role.valueOf(settings.get(LifeTableSettings.ROLE).toUpperCase(Locale.ROOT));
    columns = RateColumns.of(settings, table.spec());
    columns.warnOfStrangers(monitor);
    outline = new Outline(Entry.read(table, columns, monitor), columns, settings, monitor);
  }

  Model build() {
    outline.years().forEach(this::read);
    requireSomeYear(usable.size());
    AgeClasses ages = outline.ages();
    if (ages != null && settings.get(LifeTableSettings.STEP).isEmpty()) {
      ages.explainStep(monitor);
    }
    StagePlan plan = new StagePlan(outline, columns, List.copyOf(usable.values()), settings);
    ModelWriter writer = new ModelWriter(plan, settings);
    YearRates first = usable.values().iterator().next();
    EquationMember template = new EquationMember("", writer.text(first, settle(plan, writer)));
    List<Member> members = new ArrayList<>();
    usable.forEach(
        (name, year) -> {
          Runnable pulse = () -> monitor.progress((double) members.size() / usable.size());
          pulse.run();
          new Doubts(plan, columns, outline.years().getOrDefault(name, List.of()), year)
              .tell(about(name));
          EquationMember member =
              new EquationMember(
                  name, template.withParameters(writer.symbols().values(year)).text());
          attempt(
              name,
              () ->
                  members.add(
                      writer.assumesLambda()
                          ? AssumedLambda.set(member, writer.symbols().of(Moves.LAMBDA), pulse)
                          : member));
        });
    requireSomeYear(members.size());
    // These come last, because the first member stands for the model's parameters.
    problems.forEach(
        (name, problem) -> {
          about(name).accept(problem + " This year cannot be used; the others can.");
          members.add(MatrixMember.unusable(name, plan.counted(), problem));
        });
    warn();
    return Model.of(role, members);
  }

  private void read(String name, List<Entry> rows) {
    monitor.progress(0);
    attempt(
        name,
        () -> usable.put(name, YearRatesReader.read(rows, outline, columns, settings, about(name))));
  }

  /** Among separate models a bad year costs only itself. Among alternatives it would bias all. */
  private void attempt(String year, Runnable work) {
    try {
      work.run();
    } catch (BadSettingException e) {
      throw e;
    } catch (BadInputException e) {
      problems.put(year, String.valueOf(e.getMessage()));
      if (role != Role.BATCH) {
        requireSomeYear(0);
      }
    }
  }

  private void requireSomeYear(int count) {
    if (count == 0) {
      Map.Entry<String, String> first = problems.entrySet().iterator().next();
      throw new BadInputException(prefix(List.of(first.getKey())) + first.getValue());
    }
  }

  /** The observed stages' sum at equilibrium if the strength is 1, or NaN if none is observed. */
  private double settle(StagePlan plan, ModelWriter writer) {
    if (settings.get(EQUILIBRIUM).isEmpty()) {
      return Double.NaN;
    }
    List<String> observed = plan.countedOf(LifeTableSettings.OBSERVED, settings);
    YearRates mean = YearRates.mean(List.copyOf(usable.values()));
    Equilibrium equilibrium =
        new Equilibrium(
            Equations.parse(writer.text(mean, Double.NaN)),
            writer.crowding().drivers(),
            () -> monitor.progress(0));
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

  private Consumer<String> about(String year) {
    return warning -> warnings.computeIfAbsent(warning, key -> new ArrayList<>()).add(year);
  }

  private String prefix(List<String> years) {
    return columns.years().isEmpty() ? "" : "In " + Names.list(years) + ": ";
  }

  private void warn() {
    FewWarnings few = new FewWarnings(monitor);
    warnings.forEach(
        (warning, about) -> {
          List<String> years = about.stream().distinct().toList();
          few.warn((years.size() == outline.years().size() ? "" : prefix(years)) + warning);
        });
    few.finish("To see them, mend these first or read fewer years.");
  }
}
