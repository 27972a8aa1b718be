package org.popdyn.nodes.sweep;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.Model;

/**
 * Fills in the values that a scenario leaves to the model. Each is the model's own, which may
 * follow from the point's other values, times the scenario's factor.
 *
 * @param started the model before its starting values became parameters
 * @param own the equations in which they are
 * @param varied what each value of a point is of. The scenario's are the last.
 */
record Gaps(Scenery scenery, Model started, Equations own, List<Varied> varied) {

  /** Refuses a gap that cannot be filled. */
  void check() {
    int first = varied.size() - scenery.names().size();
    for (int row = 0; row < scenery.count(); row++) {
      double[] cells = scenery.at(row);
      for (int i = 0; i < cells.length; i++) {
        if (varied.get(first + i).kind() == Varied.Kind.TOTAL_START
            && Double.isNaN(cells[i])
            && Double.isNaN(scenery.factor(row, i))) {
          throw new BadInputException(
              "In the table of scenarios, %s has no total at the start. As that sets every state, give one in every row."
                  .formatted(Names.quote(scenery.label(row))));
        }
      }
    }
  }

  /** The parameters come first, as a start may depend on them. */
  void fill(int row, double[] values) {
    for (int place = 0; place < values.length; place++) {
      if (Double.isNaN(values[place]) && !isStart(place)) {
        Term parameter = requireNonNull(own.meanings().get(varied.get(place).parameter()));
        values[place] = parameter(parameter.index(), row, values);
      }
    }
    for (int place = 0; place < values.length; place++) {
      if (Double.isNaN(values[place]) && isStart(place)) {
        values[place] = scaled(start(place, values), row, place);
      }
    }
  }

  private boolean isStart(int place) {
    Varied.Kind kind = varied.get(place).kind();
    return kind == Varied.Kind.START || kind == Varied.Kind.TOTAL_START;
  }

  /** NaN if the model refuses the other values, so that the point fails. */
  private double start(int place, double[] values) {
    try {
      return Starting.own(started, varied.get(place), varied, values, Monitor.silent(() -> {}));
    } catch (BadInputException | RunFailedException refused) {
      return Double.NaN;
    }
  }

  private double parameter(int index, int row, double[] values) {
    Equations.Parameter parameter = own.parameters().get(index);
    int place = varied.stream().map(Varied::parameter).toList().indexOf(parameter.name());
    if (place >= 0 && !Double.isNaN(values[place])) {
      return values[place];
    }
    double value =
        new Evaluator(input -> parameter(input.index(), row, values)).value(parameter.definition());
    return place < 0 ? value : scaled(value, row, place);
  }

  private double scaled(double value, int row, int place) {
    double factor = scenery.factor(row, place - varied.size() + scenery.names().size());
    return Double.isNaN(factor) ? value : Numbers.significant(value * factor, 15);
  }
}
