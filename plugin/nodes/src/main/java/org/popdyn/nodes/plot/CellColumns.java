package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.LifeCycleSettings.COLUMN;
import static org.popdyn.nodes.plot.LifeCycleSettings.FILTER;
import static org.popdyn.nodes.plot.LifeCycleSettings.FROM;
import static org.popdyn.nodes.plot.LifeCycleSettings.MATRIX;
import static org.popdyn.nodes.plot.LifeCycleSettings.QUANTITY;
import static org.popdyn.nodes.plot.LifeCycleSettings.SEASON;
import static org.popdyn.nodes.plot.LifeCycleSettings.TO;

import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/** The columns of a table with a row for each cell. Matrix and season are -1 if absent. */
record CellColumns(int from, int to, int value, int matrix, int season, RowFilter filter) {
  static final String CONTRIBUTION = "contribution";

  static CellColumns select(Settings settings, TableSpec spec) {
    int from = stages(FROM, settings, spec, "from_stage", "from", "stage_from", "source");
    int to = stages(TO, settings, spec, "to_stage", "to", "stage_to", "fate", "target");
    if (from == to) {
      throw new BadSettingException(TO, "This must be another column than the from column.");
    }
    int matrix = names(MATRIX, settings, spec);
    int season = names(SEASON, settings, spec);
    int value = value(settings, spec, List.of(from, to, matrix, season));
    return new CellColumns(from, to, value, matrix, season, RowFilter.of(FILTER, settings, spec));
  }

  private static int stages(
      Setting<String> setting, Settings settings, TableSpec spec, String... usualNames) {
    int column = ColumnName.find(setting, settings, spec, usualNames);
    if (column < 0) {
      throw new BadSettingException(
          setting,
          "The table has no column '"
              + usualNames[0]
              + "'. Choose one of "
              + Names.list(spec.names())
              + ". If the table is a whole matrix, with a column for each stage, give it as a model.");
    }
    return column;
  }

  private static int names(Setting<String> setting, Settings settings, TableSpec spec) {
    int column = spec.guess(setting.key());
    if (column < 0 && !settings.get(setting).isBlank()) {
      throw new BadSettingException(
          setting,
          "The table has no column '"
              + setting.key()
              + "'. To choose rows by another column, set '"
              + FILTER.label()
              + "'.");
    }
    return column;
  }

  private static int value(Settings settings, TableSpec spec, List<Integer> keys) {
    if (!settings.get(COLUMN).isEmpty()) {
      return ColumnName.find(COLUMN, settings, spec);
    }
    CellMeasure quantity = CellMeasure.withKey(settings.get(QUANTITY));
    if (quantity == CellMeasure.RATE && spec.guess(CONTRIBUTION) >= 0) {
      return spec.guess(CONTRIBUTION);
    }
    if (quantity.column(spec) >= 0) {
      return quantity.column(spec);
    }
    if (quantity != CellMeasure.RATE) {
      throw new BadSettingException(
          QUANTITY,
          "The table has no column "
              + Names.quote(quantity.key())
              + ". To have it worked out, give the matrix as a model.");
    }
    List<Integer> others =
        IntStream.range(0, spec.size()).boxed().filter(c -> !keys.contains(c)).toList();
    if (others.size() != 1) {
      throw new BadSettingException(
          COLUMN, "Choose the column to draw. The table has " + Names.list(spec.names()) + ".");
    }
    return others.get(0);
  }
}
