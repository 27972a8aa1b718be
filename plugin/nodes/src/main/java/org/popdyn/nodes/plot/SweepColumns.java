package org.popdyn.nodes.plot;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.table.TableSpec;

/** Finds its way in the tables of Parameter Sweep: what is varied, the regime, and the results. */
final class SweepColumns {
  static final String REGIME = "regime";

  private static final Set<String> RESULTS = Set.of("period", "min", "max", "mean", "lyapunov");

  private SweepColumns() {}

  /** The position of the regimes; a table without them is refused. */
  static int regime(TableSpec spec) {
    int regime = position(spec);
    if (regime < 0) {
      throw new BadInputException(
          "The table has no column 'regime': its columns are "
              + Names.list(spec.names())
              + ". Use the output 'regimes' of Parameter Sweep."
              + (spec.names().contains("curve") ? " Give this table as 'curves'." : ""));
    }
    return regime;
  }

  private static int position(TableSpec spec) {
    int exact = spec.names().indexOf(REGIME);
    return exact >= 0 ? exact : spec.guess(REGIME);
  }

  /** Whether it has a row for each point, as the output {@code regimes} has. */
  static boolean holdsRegimes(TableSpec spec) {
    return position(spec) >= 0 && spec.names().containsAll(List.of("period", "lyapunov"));
  }

  /** Whether it is an orbit diagram, as the output {@code attractor} is. */
  static boolean holdsAttractor(TableSpec spec) {
    return position(spec) >= 0 && spec.guess("stable") < 0 && !holdsRegimes(spec);
  }

  /** The numeric columns before the regime, or else all numeric ones that are no results. */
  static List<Integer> varied(TableSpec spec) {
    List<Integer> numeric = numeric(spec, 0, position(spec));
    return numeric.isEmpty()
        ? numeric(spec, 0, spec.size()).stream()
            .filter(i -> !RESULTS.contains(TableSpec.plain(spec.column(i).name())))
            .toList()
        : numeric;
  }

  /** The numeric columns after the regime. */
  static List<String> quantities(TableSpec spec) {
    return numeric(spec, position(spec) + 1, spec.size()).stream().map(spec.names()::get).toList();
  }

  private static List<Integer> numeric(TableSpec spec, int from, int to) {
    return IntStream.range(from, to)
        .filter(i -> spec.column(i).isNumber() && i != position(spec))
        .filter(i -> !TableSpec.plain(spec.column(i).name()).equals("scenario"))
        .boxed()
        .toList();
  }
}
