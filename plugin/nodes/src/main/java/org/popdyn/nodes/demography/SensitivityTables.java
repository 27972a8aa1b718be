package org.popdyn.nodes.demography;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.engine.demography.Perturbation;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.engine.demography.Transitions;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Settings;

/** The outputs of Matrix Analysis with a row for each cell, and for each parameter. */
final class SensitivityTables {
  private static final int MOST_STAGES_IN_FULL = 100;

  record Cell(Study study, Transitions season, int from, int to, double sensitivity) {
    double rate() {
      return season.matrix().rate(from, to);
    }

    Quantity part(SparseMatrix rates) {
      return study.ofSplit(() -> Quantity.of(rates.rate(from, to)));
    }
  }

  record Parameter(Study study, String name, double value, double sensitivity) {
    Quantity times(double factor) {
      return study.growth.isSimple() && Double.isNaN(sensitivity)
          ? Quantity.undefined("a rate bends or jumps at this value, so it has no one slope")
          : study.ofSimpleRoot(sensitivity * factor);
    }
  }

  static final Output<Cell> CELLS =
      new Output<>(
          Port.table("cells"),
          new Form<Cell>()
              .text("matrix", c -> c.study().cycle.name())
              .text("from_stage", c -> c.study().cycle.stages().get(c.from()))
              .text("to_stage", c -> c.study().cycle.stages().get(c.to()))
              .quantity("sensitivity", c -> c.study().ofSimpleRoot(c.sensitivity()))
              .quantity(
                  "elasticity",
                  c ->
                      c.study()
                          .ofSimpleRoot(c.sensitivity() * c.rate() / c.study().growth.lambda()))
              .number("rate", Cell::rate)
              .quantity("survival", c -> c.part(c.season().survival()))
              .quantity("fertility", c -> c.part(c.season().fertility()))
              .text("season", c -> c.season().name().isEmpty() ? null : c.season().name()),
          SensitivityTables::cells);

  static final Output<Parameter> PARAMETERS =
      new Output<>(
          Port.table("parameters"),
          new Form<Parameter>()
              .text("matrix", p -> p.study().cycle.name())
              .text("parameter", Parameter::name)
              .quantity("sensitivity", p -> p.times(1))
              .quantity("elasticity", p -> p.times(p.value() / p.study().growth.lambda()))
              .number("value", Parameter::value),
          SensitivityTables::parameters);

  private SensitivityTables() {}

  /** The number of rows that a life cycle's cells take. */
  static double cellCount(LifeCycle cycle, Settings settings) {
    double square = Math.pow(cycle.stages().size(), 2);
    return listed(cycle, settings).stream()
        .mapToDouble(season -> inFull(cycle, settings) ? square : season.matrix().cellCount())
        .sum();
  }

  private static List<Transitions> listed(LifeCycle cycle, Settings settings) {
    return settings.get(AnalysisSettings.BY_SEASON) ? cycle.seasons() : List.of(cycle.step());
  }

  private static boolean inFull(LifeCycle cycle, Settings settings) {
    return switch (settings.get(AnalysisSettings.CELLS)) {
      case AnalysisSettings.ALL_CELLS -> true;
      case AnalysisSettings.NONZERO_CELLS -> false;
      default -> cycle.stages().size() <= MOST_STAGES_IN_FULL;
    };
  }

  private static void cells(Study study, Consumer<Cell> rows) {
    List<Transitions> seasons = listed(study.cycle, study.settings);
    Perturbation perturbation = new Perturbation(study.cycle, study.growth);
    boolean inFull = inFull(study.cycle, study.settings);
    int size = study.cycle.stages().size();
    for (int index = 0; index < seasons.size(); index++) {
      Transitions season = seasons.get(index);
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          if (inFull || season.matrix().rate(from, to) != 0) {
            double sensitivity =
                seasons.size() == 1
                    ? study.growth.sensitivity(from, to)
                    : perturbation.sensitivity(index, from, to);
            rows.accept(new Cell(study, season, from, to, sensitivity));
          }
        }
      }
    }
  }

  private static void parameters(Study study, Consumer<Parameter> rows) {
    Map<String, Double> values = study.cycle.parameters();
    new Perturbation(study.cycle, study.growth)
        .byParameter()
        .forEach(
            (name, slope) ->
                rows.accept(new Parameter(study, name, requireNonNull(values.get(name)), slope)));
  }
}
