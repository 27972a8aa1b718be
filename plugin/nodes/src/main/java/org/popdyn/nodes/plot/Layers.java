package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.LOWER;
import static org.popdyn.nodes.plot.SeriesSettings.POINT_COLUMNS;
import static org.popdyn.nodes.plot.SeriesSettings.UPPER;
import static org.popdyn.nodes.plot.SeriesSettings.VARIABLE;
import static org.popdyn.nodes.plot.SeriesSettings.Y;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.Selection.Variable;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/**
 * The columns of a table that are drawn over and under its lines, by position.
 *
 * @param variable the column that names each row's quantity in a long table, or -1
 */
record Layers(int variable, List<Variable> points, List<Edges> bands) {
  static final Layers NONE = new Layers(-1, List.of(), List.of());

  /** A band, around the y column with this place among those that are drawn. */
  record Edges(int line, int lower, int upper, String name) {}

  /** The columns that the settings give to layers, and that a guess must leave alone. */
  static List<Integer> named(Settings settings, TableSpec spec) {
    return Stream.concat(
            Stream.of(LOWER, UPPER, POINT_COLUMNS)
                .flatMap(setting -> ColumnNames.find(setting, settings, spec).stream()),
            Stream.of(ColumnName.find(VARIABLE, settings, spec)))
        .toList();
  }

  static Layers select(Settings settings, TableSpec spec, List<Variable> ys, Outline outline) {
    List<Integer> columns = matched(POINT_COLUMNS, settings, spec, ys);
    List<Variable> points =
        IntStream.range(0, columns.size())
            .mapToObj(i -> new Variable(columns.get(i), ys.get(i % ys.size()).quantity()))
            .toList();
    boolean byHand = !settings.get(LOWER).isEmpty() || !settings.get(UPPER).isEmpty();
    return new Layers(
        ColumnName.find(VARIABLE, settings, spec),
        points,
        byHand ? chosenBands(settings, spec, ys) : usualBands(spec, ys, outline));
  }

  private static List<Edges> usualBands(TableSpec spec, List<Variable> ys, Outline outline) {
    List<Edges> bands = new ArrayList<>();
    for (Outline.Band band : outline.bands()) {
      int line = ys.stream().map(Variable::quantity).toList().indexOf(outline.lines().get(0));
      if (line >= 0) {
        int lower = spec.require(band.lower());
        bands.add(new Edges(line, lower, spec.require(band.upper()), band.name()));
      }
    }
    return bands;
  }

  private static List<Edges> chosenBands(Settings settings, TableSpec spec, List<Variable> ys) {
    if (settings.get(LOWER).size() != settings.get(UPPER).size()) {
      throw new BadSettingException(
          settings.get(LOWER).size() < settings.get(UPPER).size() ? LOWER : UPPER,
          "A band needs two edges. Choose as many lower as upper ones, in the same order.");
    }
    List<Integer> lower = matched(LOWER, settings, spec, ys);
    List<Integer> upper = matched(UPPER, settings, spec, ys);
    List<Edges> bands = new ArrayList<>();
    for (int i = 0; i < lower.size(); i++) {
      String name = settings.get(LOWER).get(i) + " to " + settings.get(UPPER).get(i);
      bands.add(new Edges(i % ys.size(), lower.get(i), upper.get(i), name));
    }
    return bands;
  }

  /** Columns that go to the y columns in turn. With several, the order must be the user's. */
  private static List<Integer> matched(
      Setting<List<String>> setting, Settings settings, TableSpec spec, List<Variable> ys) {
    List<Integer> columns = ColumnNames.find(setting, settings, spec);
    boolean unordered = ys.size() > 1 && settings.get(Y).isEmpty();
    if (!columns.isEmpty() && (unordered || columns.size() % ys.size() != 0)) {
      throw new BadSettingException(
          setting,
          "It is not clear with which of "
              + Names.list(ys.stream().map(Variable::quantity).toList())
              + " each belongs. Choose the y columns, and one column here for each, in the same order.");
    }
    return columns;
  }

  /** How many values it reads from a row: the points, and then each band's edges. */
  int width() {
    return points.size() + 2 * bands.size();
  }

  /** The bands of one line, from the values that were read. */
  List<Series.Band> bandsOf(int line, List<double[]> values) {
    List<Series.Band> found = new ArrayList<>();
    for (int i = 0; i < bands.size(); i++) {
      int at = points.size() + 2 * i;
      boolean empty = Arrays.stream(values.get(at)).allMatch(Double::isNaN);
      if (bands.get(i).line() == line && !empty) {
        found.add(new Series.Band(bands.get(i).name(), values.get(at), values.get(at + 1)));
      }
    }
    return found;
  }
}
