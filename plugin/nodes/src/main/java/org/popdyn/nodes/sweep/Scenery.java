package org.popdyn.nodes.sweep;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.sweep.Points;
import org.popdyn.engine.viability.Scenario;
import org.popdyn.engine.viability.chance.Change;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.viability.Scenarios;

/** The rows of a table of scenarios as points. An empty cell or a factor is NaN at first. */
final class Scenery implements Points {
  private final List<Scenario> scenarios;
  private final List<String> names;

  Scenery(Execution execution) {
    scenarios = Scenarios.perhapsUnnamed(execution);
    names =
        Stream.concat(
                Scenarios.headings(execution.table(Scenarios.PORT).spec())
                    .orElse(List.of())
                    .stream(),
                scenarios.stream()
                    .flatMap(scenario -> scenario.changes().stream())
                    .map(Change::name))
            .distinct()
            .toList();
  }

  String label(int row) {
    return scenarios.get(row).name();
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public int count() {
    return scenarios.size();
  }

  @Override
  public void values(int point, double[] into, int place) {
    Arrays.fill(into, place, place + names.size(), Double.NaN);
    for (Change change : scenarios.get(point).changes()) {
      into[place + names.indexOf(change.name())] =
          change.multiplies() ? Double.NaN : change.number();
    }
  }

  /**
   * Fills the gaps of a point, whose last values are a row's. A parameter has its own value, which
   * may follow from the others, times the row's factor.
   *
   * @param parameters the model's parameter for each value
   */
  void complete(int row, double[] values, List<String> parameters, Equations own) {
    for (int place = values.length - names.size(); place < values.length; place++) {
      if (Double.isNaN(values[place])) {
        int index = requireNonNull(own.meanings().get(parameters.get(place))).index();
        values[place] = valueOf(index, row, values, parameters, own);
      }
    }
  }

  private double valueOf(
      int index, int row, double[] values, List<String> parameters, Equations own) {
    Equations.Parameter parameter = own.parameters().get(index);
    int place = parameters.indexOf(parameter.name());
    if (place >= 0 && !Double.isNaN(values[place])) {
      return values[place];
    }
    double value =
        new Evaluator(input -> valueOf(input.index(), row, values, parameters, own))
            .value(parameter.definition());
    for (Change change : scenarios.get(row).changes()) {
      if (place == values.length - names.size() + names.indexOf(change.name())) {
        return Numbers.significant(value * change.number(), 15);
      }
    }
    return value;
  }
}
