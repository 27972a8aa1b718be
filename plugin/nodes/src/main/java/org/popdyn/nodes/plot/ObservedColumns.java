package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.OBSERVED_FILTER;
import static org.popdyn.nodes.plot.SeriesSettings.OBSERVED_GROUP;
import static org.popdyn.nodes.plot.SeriesSettings.OBSERVED_X;
import static org.popdyn.nodes.plot.SeriesSettings.OBSERVED_Y;
import static org.popdyn.nodes.plot.SeriesSettings.Y;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.Selection.Variable;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.ColumnNames;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Finds the columns of the observations, and the line with which each belongs. */
final class ObservedColumns {
  private final TableSpec spec;
  private final Selection data;
  private final List<String> drawn;

  private ObservedColumns(TableSpec spec, Selection data) {
    this.spec = spec;
    this.data = data;
    this.drawn = data.ys().stream().map(Variable::quantity).toList();
  }

  static Selection select(Settings settings, TableSpec spec, Selection data) {
    return new ObservedColumns(spec, data).select(settings);
  }

  private Selection select(Settings settings) {
    int group = group(settings);
    int dataVariable = data.layers().variable();
    int variable = dataVariable < 0 ? -1 : namesake(data.name(dataVariable), spec);
    RowFilter filter = RowFilter.of(OBSERVED_FILTER, settings, spec);
    Candidates candidates = new Candidates(spec, group, filter);
    List<Integer> named = ColumnNames.find(OBSERVED_Y, settings, spec);
    int x =
        settings.get(OBSERVED_X).isEmpty()
            ? candidates.guessTime(OBSERVED_X, data.name(data.x()), named)
            : ColumnName.find(OBSERVED_X, settings, spec);
    List<Integer> ys = named.isEmpty() ? guess(candidates, x) : named;
    boolean ordered = ys.size() == 1 || (!named.isEmpty() && !settings.get(Y).isEmpty());
    List<Integer> passedOver =
        named.isEmpty()
            ? candidates.notNumeric(x).stream().filter(y -> y != variable).toList()
            : List.of();
    Layers layers = new Layers(variable, List.of(), List.of());
    return new Selection(
        Selection.Source.OBSERVATIONS,
        spec,
        x,
        pair(ys, ordered),
        group,
        filter,
        passedOver,
        layers);
  }

  private int group(Settings settings) {
    int chosen = ColumnName.find(OBSERVED_GROUP, settings, spec);
    if (chosen >= 0 && data.group() < 0) {
      throw new BadSettingException(
          OBSERVED_GROUP, "The data has no groups to match. Choose its group column too.");
    }
    return chosen >= 0 || data.group() < 0 ? chosen : namesake(data.name(data.group()), spec);
  }

  /**
   * A result calls its groups' column 'group', whatever it was in the counts. This chooses the one
   * column of the observations that names all those groups, if there is one.
   */
  static Settings withGroup(Settings settings, Selection lines, Table data, Table observations) {
    TableSpec spec = observations.spec();
    if (!settings.get(OBSERVED_GROUP).isEmpty()
        || lines.group() < 0
        || !lines.name(lines.group()).equals("group")
        || namesake("group", spec) >= 0) {
      return settings;
    }
    Set<String> groups = new HashSet<>();
    data.forEachRow(row -> groups.add(String.valueOf(row.text(lines.group())).strip()));
    List<Set<String>> found =
        spec.names().stream().<Set<String>>map(name -> new HashSet<>()).toList();
    observations.forEachRow(
        row -> {
          for (int column = 0; column < spec.size(); column++) {
            String label = String.valueOf(row.text(column)).strip();
            if (groups.contains(label)) {
              found.get(column).add(label);
            }
          }
        });
    int[] naming =
        IntStream.range(0, spec.size())
            .filter(column -> found.get(column).equals(groups))
            .toArray();
    return groups.size() > 1 && naming.length == 1
        ? settings.with(OBSERVED_GROUP, spec.column(naming[0]).name())
        : settings;
  }

  /**
   * Pairs columns of observations with the variables of a long table, which only its rows name.
   *
   * @param guessed whether those that match none are dropped, if others do
   */
  static List<Series> toVariables(List<Series> observed, List<Series> data, boolean guessed) {
    List<String> variables = data.stream().map(Series::quantity).distinct().toList();
    TableSpec names = new TableSpec(variables.stream().map(Column::number).toList());
    boolean anyMatch = observed.stream().anyMatch(each -> namesake(each.column(), names) >= 0);
    boolean single =
        variables.size() == 1 && observed.stream().map(Series::column).distinct().count() == 1;
    List<Series> paired = new ArrayList<>();
    for (Series series : observed) {
      int variable = single ? 0 : namesake(series.column(), names);
      if (variable >= 0 || !(guessed && anyMatch)) {
        paired.add(series.of(variable < 0 ? series.column() : variables.get(variable)));
      }
    }
    return paired;
  }

  /** Observations of a column that the user left out must not pass for those of another. */
  private List<Integer> guess(Candidates candidates, int x) {
    List<Integer> numeric = candidates.numeric(x);
    if (numeric.isEmpty()) {
      throw candidates.nothingToDraw(OBSERVED_Y, x);
    }
    List<Integer> alike = numeric.stream().filter(y -> drawn.contains(quantity(y))).toList();
    if (!alike.isEmpty()) {
      return alike;
    }
    List<Integer> others = numeric.stream().filter(y -> !isInData(y)).toList();
    if (others.isEmpty()) {
      throw new BadSettingException(
          OBSERVED_Y,
          "The observations have no column for "
              + Names.list(drawn)
              + ". Choose from "
              + Names.list(numeric.stream().map(this::name).toList())
              + ".");
    }
    return others;
  }

  /** Pairs by name; by position only where no name says otherwise and the order is the user's. */
  private List<Variable> pair(List<Integer> ys, boolean ordered) {
    boolean byPosition =
        ordered
            && ys.size() == drawn.size()
            && IntStream.range(0, ys.size())
                .allMatch(i -> !isInData(ys.get(i)) || quantity(ys.get(i)).equals(drawn.get(i)));
    return IntStream.range(0, ys.size())
        .mapToObj(i -> new Variable(ys.get(i), byPosition ? drawn.get(i) : quantity(ys.get(i))))
        .toList();
  }

  private String quantity(int column) {
    return isInData(column) ? data.name(namesake(name(column), data.spec())) : name(column);
  }

  private boolean isInData(int column) {
    return namesake(name(column), data.spec()) >= 0;
  }

  private String name(int column) {
    return spec.column(column).name();
  }

  /** An exact match comes first, because a model may have both n and N. */
  private static int namesake(String name, TableSpec in) {
    int exact = in.names().indexOf(name);
    return exact >= 0 ? exact : in.guess(name);
  }
}
