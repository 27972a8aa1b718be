package org.popdyn.nodes.age;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Names;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.age.linear.AgeProfile;
import org.popdyn.engine.age.linear.Demography;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.demography.Form;
import org.popdyn.nodes.demography.Pulse;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.RowSink;

/** The linear demography of an age model, as two outputs of its solver. */
public final class DemographyTables {
  /** A row for each population. */
  public static final Port DEMOGRAPHY = Port.table("demography");

  /** A row for each population and age. */
  public static final Port AGES = Port.table("ages");

  public static final List<Setting<?>> SETTINGS =
      List.of(FreezeSettings.PLAIN.sizes(), FreezeSettings.PLAIN.time());

  private record Summary(String name, Demography results, @Nullable String note) {}

  private record Age(String name, AgeProfile profile, int row) {}

  private static final Form<Summary> SUMMARY =
      new Form<Summary>()
          .text("population", Summary::name)
          .quantity("R0", result(Demography::netReproductiveRate))
          .quantity("r", result(Demography::growthRate))
          .quantity("lambda", result(Demography::lambda))
          .quantity("doubling_time", result(Demography::doublingTime))
          .quantity("generation_time_R0", result(Demography::growthGenerationTime))
          .quantity("generation_time_age_diff", result(Demography::stableGenerationTime))
          .quantity("generation_time_cohort", result(Demography::cohortGenerationTime))
          .quantity("life_expectancy", result(Demography::lifeExpectancy))
          .quantity("birth_rate", result(Demography::birthRate))
          .quantity("death_rate", result(Demography::deathRate))
          .quantity("mean_age", result(Demography::meanAge))
          .text("note", Summary::note);

  private static final Form<Age> BY_AGE =
      new Form<Age>()
          .text("population", Age::name)
          .number("age", age -> age.profile.age(age.row))
          .quantity("survivorship", age -> age.profile.survivorship(age.row))
          .quantity("birth_rate", age -> age.profile.birthRate(age.row))
          .quantity("death_rate", age -> age.profile.deathRate(age.row))
          .quantity("life_expectancy", age -> age.profile.lifeExpectancy(age.row))
          .quantity("stable_age", age -> age.profile.stableDensity(age.row))
          .quantity("reproductive_value", age -> age.profile.reproductiveValue(age.row));

  private DemographyTables() {}

  /** Checks the settings, and adds the columns of both tables to what is foretold. */
  public static Specs foretell(Settings settings, ModelSpec model, Specs others) {
    FreezeSettings.PLAIN.point(settings, model);
    return others.with(DEMOGRAPHY, SUMMARY.spec()).with(AGES, BY_AGE.spec());
  }

  /**
   * Opens both tables, and fills those that are wanted. Only a bad setting ends the run.
   *
   * @param model with its parameters set
   * @param grid gives rising ages for a population. Those beyond its last age are left out.
   */
  public static void write(
      Settings settings, Model model, IntFunction<double[]> grid, Execution execution) {
    Point point = FreezeSettings.PLAIN.point(settings, ModelSpec.of(model));
    RowSink summary = execution.openTable(DEMOGRAPHY, SUMMARY.spec());
    RowSink ages = execution.openTable(AGES, BY_AGE.spec());
    if (!execution.wants(DEMOGRAPHY) && !execution.wants(AGES)) {
      return;
    }
    Equations equations = model.equations();
    FrozenRates rates = FreezeSettings.PLAIN.rates(point, equations, execution);
    List<String> names = equations.ages().names();
    for (int p = 0; p < names.size(); p++) {
      String name = names.get(p);
      Demography results;
      try {
        results = new Demography(equations, p, rates, new Pulse(execution));
      } catch (BadInputException | RunFailedException fault) {
        String reason = String.valueOf(fault.getMessage());
        String problem = "No results: " + reason + (reason.endsWith(".") ? "" : ".");
        SUMMARY.writeFailed(summary, problem, name);
        BY_AGE.writeFailed(ages, problem, name);
        continue;
      }
      String note = rates.note(p);
      List<String> omitted = omissions(rates, p);
      omitted.forEach(each -> execution.warn(Names.quote(name) + ": " + each));
      List<String> notes = new ArrayList<>(omitted);
      Stream.of(harvestNote(rates, p), note).filter(Objects::nonNull).forEach(notes::add);
      SUMMARY.write(
          new Summary(name, results, notes.isEmpty() ? null : String.join(" ", notes)), summary);
      publish("R0", results.netReproductiveRate(), names, p, execution);
      publish("r", results.growthRate(), names, p, execution);
      if (note != null && !execution.wants(DEMOGRAPHY)) {
        execution.warn(Names.quote(name) + ": " + note);
      }
      if (execution.wants(AGES)) {
        writeAges(name, results, grid.apply(p), ages);
      }
    }
  }

  /** What changes the population in a run, but not its demography. */
  public static List<String> omissions(FrozenRates rates, int population) {
    List<String> omitted = new ArrayList<>();
    if (rates.equations().events().stream()
        .flatMap(event -> event.densities().stream())
        .anyMatch(change -> change.state() == population)) {
      omitted.add(
          "The demography leaves out the events that change the population, such as pulsed harvests and releases.");
    }
    if (rates.omitsHarvest(population)) {
      omitted.add(
          "The demography leaves out a harvest that depends on a size, as a quota does, since it has no one rate per head.");
    }
    return omitted;
  }

  private static @Nullable String harvestNote(FrozenRates rates, int population) {
    List<Term> harvests = rates.harvests(population);
    long idle = harvests.stream().filter(rate -> rate.is(0)).count();
    if (idle == 0) {
      return harvests.isEmpty() ? null : "The death rate includes the continuous harvest.";
    }
    return idle == harvests.size()
        ? "A continuous harvest is 0 where the rates are frozen, so it does not count."
        : "The death rate includes the continuous harvests, but for any that is 0 where the rates are frozen.";
  }

  private static void writeAges(String name, Demography results, double[] grid, RowSink sink) {
    Limits.checkOutputCells(grid.length, BY_AGE.spec().size(), "List fewer ages.");
    AgeProfile profile = new AgeProfile(results, grid);
    for (int row = 0; row < profile.size(); row++) {
      BY_AGE.write(new Age(name, profile, row), sink);
    }
  }

  private static void publish(
      String key, Quantity value, List<String> names, int population, Execution execution) {
    if (value.isDefined()) {
      execution.publish(names.size() == 1 ? key : key + "_" + names.get(population), value.value());
    }
  }

  private static Function<Summary, Quantity> result(Function<Demography, Quantity> quantity) {
    return summary -> quantity.apply(summary.results);
  }
}
