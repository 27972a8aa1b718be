package org.popdyn.nodes.sensitivity;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.popdyn.engine.sensitivity.Factors;
import org.popdyn.engine.sensitivity.Index;
import org.popdyn.engine.sensitivity.Morris;
import org.popdyn.engine.sensitivity.Slope;
import org.popdyn.engine.sensitivity.Sobol;
import org.popdyn.engine.sensitivity.Trials;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The first output, with a row for each parameter and the columns of the method. */
final class IndexTables {
  static final Port PORT = Port.table("indices");

  private IndexTables() {}

  static TableSpec spec(Settings settings) {
    if (!SensitivitySettings.isGlobal(settings)) {
      return spec(Stream.of("value", "sensitivity", "elasticity", "error"), "derivative");
    }
    if (SensitivitySettings.uses(SensitivitySettings.MORRIS, settings)) {
      return spec(
          Stream.of("mu", "mu_star", "mu_star_lower", "mu_star_upper", "sigma", "effects"),
          "distribution");
    }
    // With correlated parameters the two mean something else, and the first may be the larger.
    return spec(
        (SensitivitySettings.isFromFit(settings)
                ? Stream.of("explained", "unique")
                : Stream.of("first_order", "total"))
            .flatMap(name -> Stream.of(name, name + "_lower", name + "_upper")),
        "distribution");
  }

  private static TableSpec spec(Stream<String> numbers, String remark) {
    return new TableSpec(
        Stream.of(
                Stream.of(Column.text("parameter")),
                numbers.map(Column::number),
                Stream.of(Column.text(remark), Column.text("problem")))
            .flatMap(part -> part)
            .toList());
  }

  static void writeLocal(Map<String, Double> own, double here, List<Slope> slopes, RowSink rows) {
    int next = 0;
    for (Map.Entry<String, Double> parameter : own.entrySet()) {
      Slope slope = slopes.get(next++);
      double value = parameter.getValue();
      rows.text(parameter.getKey());
      rows.numbers(value, slope.value(), slope.value() * value / here, slope.error());
      rows.text(slope.problem() == null ? slope.way().name().toLowerCase(Locale.ROOT) : null);
      rows.text(
          slope.problem() == null && here == 0
              ? "The quantity is 0, so it has no elasticity."
              : slope.problem());
      rows.endRow();
    }
  }

  static void writeMorris(Factors factors, Morris morris, RowSink rows) {
    List<Morris.Effects> all = morris.effects();
    for (int i = 0; i < all.size(); i++) {
      Morris.Effects effects = all.get(i);
      rows.text(factors.names().get(i));
      rows.numbers(effects.mu());
      write(effects.muStar(), rows);
      rows.numbers(effects.sigma(), effects.count());
      end(factors, i, morris.trials(), rows);
    }
  }

  static void writeSobol(Factors factors, Sobol sobol, RowSink rows) {
    List<Sobol.Indices> all = sobol.indices();
    for (int i = 0; i < all.size(); i++) {
      rows.text(factors.names().get(i));
      write(all.get(i).first(), rows);
      write(all.get(i).total(), rows);
      end(factors, i, sobol.trials(), rows);
    }
  }

  private static void write(Index index, RowSink rows) {
    rows.numbers(index.value(), index.lower(), index.upper());
  }

  private static void end(Factors factors, int parameter, Trials trials, RowSink rows) {
    rows.text(factors.each().get(parameter).description());
    rows.text(trials.caveat());
    rows.endRow();
  }
}
