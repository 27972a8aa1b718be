package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.AUTO;
import static org.popdyn.nodes.plot.SeriesSettings.BY_BOTH;
import static org.popdyn.nodes.plot.SeriesSettings.BY_GROUP;
import static org.popdyn.nodes.plot.SeriesSettings.FILTER;
import static org.popdyn.nodes.plot.SeriesSettings.GROUP;
import static org.popdyn.nodes.plot.SeriesSettings.ONE_PANEL;
import static org.popdyn.nodes.plot.SeriesSettings.PANELS;
import static org.popdyn.nodes.plot.SeriesSettings.X;
import static org.popdyn.nodes.plot.SeriesSettings.Y;

import java.util.List;
import java.util.stream.Stream;
import org.popdyn.nodes.plot.Selection.Variable;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/** Finds the columns of the data that the settings name, and guesses the others. */
final class DataColumns {
  private DataColumns() {}

  static Selection select(Settings settings, TableSpec spec, Outline outline) {
    RowFilter filter = RowFilter.of(FILTER, settings, spec);
    int group = group(settings, spec, PANELS, filter, ColumnName.find(X, settings, spec));
    Candidates candidates = new Candidates(spec, group, filter);
    List<Integer> named = ColumnNames.find(Y, settings, spec);
    List<Integer> layered = Layers.named(settings, spec);
    List<Integer> taken = Stream.concat(named.stream(), layered.stream()).toList();
    int x =
        settings.get(X).isEmpty()
            ? candidates.guessTime(X, "time", taken)
            : ColumnName.find(X, settings, spec);
    List<Integer> ys = named.isEmpty() ? guess(settings, candidates, x, layered) : named;
    if (ys.isEmpty()) {
      throw candidates.nothingToDraw(Y, x);
    }
    List<Variable> variables =
        ys.stream().map(y -> new Variable(y, spec.column(y).name())).toList();
    List<Integer> passedOver =
        named.isEmpty()
            ? candidates.notNumeric(x).stream().filter(y -> !layered.contains(y)).toList()
            : List.of();
    Layers layers = Layers.select(settings, spec, variables, outline);
    return new Selection(
        Selection.Source.DATA, spec, x, variables, group, filter, passedOver, layers);
  }

  /** Matrices in one panel are compared by their totals, as every stage of each is too much. */
  private static List<Integer> guess(
      Settings settings, Candidates candidates, int x, List<Integer> layered) {
    List<Integer> all = candidates.numeric(x).stream().filter(y -> !layered.contains(y)).toList();
    int total = candidates.spec().names().indexOf("total");
    boolean compared =
        candidates.group() >= 0
            && settings.get(GROUP).isEmpty()
            && List.of(AUTO, ONE_PANEL).contains(settings.get(PANELS))
            && !candidates.filter().fixes(candidates.group());
    return compared && all.contains(total) ? List.of(total) : all;
  }

  /** The settings with the data's dates as x, if x is left open and the observations are dated. */
  static Settings meeting(
      Settings settings, TableSpec data, TableSpec observations, Outline outline) {
    int dates = data.guess("date");
    if (!settings.get(X).isEmpty() || dates < 0 || data.column(dates).isNumber()) {
      return settings;
    }
    int x = ObservedColumns.select(settings, observations, select(settings, data, outline)).x();
    return observations.column(x).isNumber()
        ? settings
        : settings.with(X, data.column(dates).name());
  }

  /** The chosen group column, or else the names of matrices side by side, unless they are x. */
  static int group(
      Settings settings, TableSpec spec, Setting<String> panels, RowFilter filter, int x) {
    int group = ColumnName.find(GROUP, settings, spec);
    int matrices = ProjectionLabels.sideBySide(spec, filter);
    if (group < 0 && matrices != x) {
      group = matrices;
    }
    if (group < 0 && List.of(BY_GROUP, BY_BOTH).contains(settings.get(panels))) {
      throw new BadSettingException(GROUP, "A panel for each group needs a group column.");
    }
    return group;
  }
}
