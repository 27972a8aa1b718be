package org.popdyn.nodes.plot;

import static java.util.Objects.requireNonNullElse;
import static org.popdyn.nodes.plot.LifeCycleSettings.MATRIX;
import static org.popdyn.nodes.plot.LifeCycleSettings.QUANTITY;
import static org.popdyn.nodes.plot.LifeCycleSettings.SEASON;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.engine.demography.Perturbation;
import org.popdyn.engine.demography.Transitions;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.demography.Evaluation;
import org.popdyn.nodes.plot.MatrixValues.ByCell;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/** Takes the values to draw from a model. */
final class ModelValues {
  /** Published survivals are rounded, and may sum to a little more than 1. */
  static final double MOST_SURVIVAL = 1.05;

  private static final int WHOLE_STEP = -1;

  private final LifeCycle cycle;
  private final int season;
  private final Transitions rates;
  private final int[] chosen;

  private ModelValues(LifeCycle cycle, int season, int[] chosen) {
    this.cycle = cycle;
    this.season = season;
    this.chosen = chosen;
    rates = season == WHOLE_STEP ? cycle.step() : cycle.seasons().get(season);
  }

  static void check(Settings settings, ModelSpec model) {
    Evaluation.check(settings, model);
    Evaluation.requireAmong(MATRIX, settings, model.members(), "matrix");
  }

  static MatrixValues read(Settings settings, Model model, Monitor monitor) {
    check(settings, ModelSpec.of(model));
    boolean several = model.members().size() > 1;
    boolean seasons = several && model.role() == Role.SEASONS;
    LifeCycle cycle =
        Evaluation.lifeCycles(settings, seasons ? model : oneOf(model, settings, monitor)).get(0);
    if (cycle.problem() != null) {
      throw new BadInputException(
          (several && !seasons ? "The matrix " + Names.quote(cycle.name()) : "The model")
              + " cannot be drawn. "
              + cycle.problem());
    }
    cycle.basis().warnings().forEach(monitor::warn);
    warnOfIdlePoint(settings, cycle, monitor);
    int season = season(cycle, settings, seasons);
    return new ModelValues(cycle, season, MatrixValues.chosen(cycle.stages(), settings))
        .values(CellMeasure.withKey(settings.get(QUANTITY)), several && !seasons, monitor);
  }

  private static void warnOfIdlePoint(Settings settings, LifeCycle cycle, Monitor monitor) {
    String at = requireNonNullElse(cycle.basis().evaluatedAt(), "");
    if (!settings.get(Evaluation.AT).isEmpty() && (at.isEmpty() || at.startsWith("time "))) {
      monitor.warn(
          "'" + Evaluation.AT.label() + "' has no effect, as no rate depends on the density.");
    }
    if (settings.get(Evaluation.TIME).isPresent() && !at.contains("time ")) {
      monitor.warn(
          "'" + Evaluation.TIME.label() + "' has no effect, as no rate changes with time.");
    }
  }

  private static Model oneOf(Model model, Settings settings, Monitor monitor) {
    String name = settings.get(MATRIX);
    Member member = name.isEmpty() ? model.members().get(0) : model.member(name);
    if (name.isEmpty() && model.members().size() > 1) {
      monitor.warn(onlyTheFirst(MATRIX.label(), model.memberNames()));
    }
    return model.only(member);
  }

  static String onlyTheFirst(String setting, List<String> names) {
    return "Only the first of "
        + Names.list(names)
        + " is drawn. To draw another, set '"
        + setting
        + "'.";
  }

  /** Where the matrices are the seasons, to choose a matrix is to choose a season. */
  private static int season(LifeCycle cycle, Settings settings, boolean matricesAreSeasons) {
    String matrix = matricesAreSeasons ? settings.get(MATRIX) : "";
    String name = settings.get(SEASON).isBlank() ? matrix : settings.get(SEASON).strip();
    if (name.isEmpty()) {
      return WHOLE_STEP;
    }
    if (!matrix.isEmpty() && !matrix.equals(name)) {
      throw new BadSettingException(MATRIX, "The matrices are the seasons. Leave this empty.");
    }
    List<String> names = parts(cycle);
    if (!names.contains(name)) {
      throw new BadSettingException(
          SEASON,
          names.contains("")
              ? "The model has no seasons. Leave this empty."
              : "There is no season " + Names.quote(name) + "." + Names.suggest(name, names));
    }
    return names.indexOf(name);
  }

  /** The seasons and events of a step. A step without seasons begins with a nameless part. */
  private static List<String> parts(LifeCycle cycle) {
    return cycle.seasons().stream().map(Transitions::name).toList();
  }

  private MatrixValues values(CellMeasure quantity, boolean named, Monitor monitor) {
    String doubt = doubtOfSplit();
    boolean part = quantity == CellMeasure.SURVIVAL || quantity == CellMeasure.FERTILITY;
    if (part && doubt != null) {
      throw new BadSettingException(QUANTITY, doubt);
    }
    String guess =
        cycle.basis().splitGuessed() ? "The first row is taken to be reproduction. " : "";
    ByCell whole = drawn(rates.matrix()::rate);
    ByCell survival = drawn(rates.survival()::rate);
    ByCell fertility = drawn(rates.fertility()::rate);
    ByCell values =
        switch (quantity) {
          case RATE -> whole;
          case SURVIVAL -> survival;
          case FERTILITY -> fertility;
          case ELASTICITY, SENSITIVITY -> drawn(response(quantity, monitor));
        };
    return new MatrixValues(
        Arrays.stream(chosen).mapToObj(cycle.stages()::get).toList(),
        quantity,
        quantity.label(),
        values,
        (from, to) -> whole.at(from, to) != 0,
        doubt == null
            ? new MatrixValues.Parts(survival, fertility, part ? "" : guess)
            : new MatrixValues.Unknown(doubt),
        note(named, monitor) + (part ? guess : ""));
  }

  private ByCell drawn(ByCell all) {
    return (from, to) -> all.at(chosen[from], chosen[to]);
  }

  private ByCell response(CellMeasure quantity, Monitor monitor) {
    Growth growth = Growth.of(cycle.matrix(), () -> monitor.progress(0.5));
    if (!growth.isSimple()) {
      throw new BadSettingException(
          QUANTITY,
          "This matrix has no "
              + quantity.key()
              + ", because "
              + (growth.lambda() == 0
                  ? "lambda is 0."
                  : "several parts of its life cycle grow at lambda.")
              + " Draw its rates instead.");
    }
    Perturbation bySeason = new Perturbation(cycle, growth);
    ByCell sensitivity =
        season == WHOLE_STEP
            ? growth::sensitivity
            : (from, to) -> bySeason.sensitivity(season, from, to);
    SparseMatrix matrix = rates.matrix();
    return quantity == CellMeasure.SENSITIVITY
        ? sensitivity
        : (from, to) ->
            matrix.rate(from, to) == 0
                ? 0
                : sensitivity.at(from, to) * matrix.rate(from, to) / growth.lambda();
  }

  /** Why survival cannot be told from reproduction, or null if it can. */
  private @Nullable String doubtOfSplit() {
    if (cycle.basis().splitProblem() != null) {
      return cycle.basis().splitProblem();
    }
    if (!cycle.basis().splitGuessed()) {
      return null;
    }
    String advice = " Say in Matrix Model which cells are fertility.";
    double[] survival = rates.survival().sumsOut();
    if (survival.length == 1) {
      return "One rate does not tell survival from reproduction." + advice;
    }
    for (int stage = 0; stage < survival.length; stage++) {
      if (survival[stage] > MOST_SURVIVAL) {
        return "The first row cannot be all the reproduction, or survival out of "
            + Names.quote(cycle.stages().get(stage))
            + " would be "
            + Numbers.brief(survival[stage])
            + "."
            + advice;
      }
    }
    return null;
  }

  private String note(boolean named, Monitor monitor) {
    long seasons = parts(cycle).stream().filter(part -> !SeasonEvents.isEvent(part)).count();
    String at = cycle.basis().evaluatedAt();
    return (named ? "Matrix " + cycle.name() + ". " : "")
        + (season != WHOLE_STEP
            ? "Season "
                + rates.name()
                + ". "
                + SeasonEvents.report(parts(cycle), rates.name(), monitor)
            : "")
        + (season == WHOLE_STEP && seasons > 1 ? "All seasons in one step. " : "")
        + (at == null ? "" : "At " + at + ". ")
        + MatrixValues.noteOn(chosen, cycle.stages());
  }
}
