package org.popdyn.nodes.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.popdyn.engine.sweep.Points;
import org.popdyn.engine.viability.Scenario;
import org.popdyn.engine.viability.chance.Change;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.ModelWords;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.viability.Scenarios;

/** The rows of a table of scenarios as points. An empty cell or a factor is NaN at first. */
final class Scenery implements Points {
  private final List<Scenario> scenarios;
  private final List<String> names;

  Scenery(Execution execution) {
    scenarios = Scenarios.perhapsUnnamed(execution);
    names =
        Stream.concat(
                Scenarios.headings(
                    execution.table(Scenarios.PORT).spec(),
                    ModelWords.of(execution.model(Port.MODEL)))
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

  /** The factor that a row has for the name at a place; NaN if it has none. */
  double factor(int row, int place) {
    return scenarios.get(row).changes().stream()
        .filter(change -> change.multiplies() && change.name().equals(names.get(place)))
        .mapToDouble(Change::number)
        .findFirst()
        .orElse(Double.NaN);
  }
}
