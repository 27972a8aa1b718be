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

  private static final Set<String> FIXED =
      Set.of("scenario", REGIME, "period", "min", "max", "mean", "lyapunov", "problem", "sampled");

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
    return fixed(spec, REGIME);
  }

  /** The position of a fixed column, in whatever letter case if none has its very name; or -1. */
  static int fixed(TableSpec spec, String name) {
    int exact = spec.names().indexOf(name);
    return exact >= 0 ? exact : spec.guess(name);
  }

  /** Whether it has a row for each point, as the output {@code regimes} has. */
  static boolean holdsRegimes(TableSpec spec) {
    return position(spec) >= 0 && spec.names().containsAll(List.of("period", "lyapunov"));
  }

  /** Whether it is an orbit diagram, as the output {@code attractor} is. */
  static boolean holdsAttractor(TableSpec spec) {
    return position(spec) >= 0 && spec.guess("stable") < 0 && !holdsRegimes(spec);
  }

  /**
   * The columns before the regime, or else after it, but for the fixed ones. Those of text are
   * among them, as one bad cell makes a file's column text.
   */
  static List<Integer> varied(TableSpec spec) {
    List<Integer> before = own(spec, 0, position(spec));
    return before.isEmpty() ? own(spec, 0, spec.size()) : before;
  }

  /** The columns of an orbit diagram's values. */
  static List<String> quantities(TableSpec spec) {
    return own(spec, position(spec) + 1, spec.size()).stream().map(spec.names()::get).toList();
  }

  /** Whether a column is named after something of the model, in a table that has regimes. */
  static boolean isOwn(TableSpec spec, int column) {
    return position(spec) >= 0 && !isFixed(spec, column);
  }

  /** A model may have a parameter Max beside the column max. */
  private static boolean isFixed(TableSpec spec, int column) {
    String plain = TableSpec.plain(spec.column(column).name());
    return FIXED.contains(plain) && column == fixed(spec, plain);
  }

  private static List<Integer> own(TableSpec spec, int from, int to) {
    return IntStream.range(from, to).filter(i -> isOwn(spec, i)).boxed().toList();
  }
}
