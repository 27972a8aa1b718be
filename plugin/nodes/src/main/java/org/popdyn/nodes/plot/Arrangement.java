package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.BY_COLUMN;
import static org.popdyn.nodes.plot.SeriesSettings.BY_GROUP;
import static org.popdyn.nodes.plot.SeriesSettings.DRAW;
import static org.popdyn.nodes.plot.SeriesSettings.HEIGHT;
import static org.popdyn.nodes.plot.SeriesSettings.LINEAR_Y;
import static org.popdyn.nodes.plot.SeriesSettings.LINES;
import static org.popdyn.nodes.plot.SeriesSettings.LOG_Y;
import static org.popdyn.nodes.plot.SeriesSettings.PANELS;
import static org.popdyn.nodes.plot.SeriesSettings.POINTS;
import static org.popdyn.nodes.plot.SeriesSettings.TITLE;
import static org.popdyn.nodes.plot.SeriesSettings.WIDTH;
import static org.popdyn.nodes.plot.SeriesSettings.X_LABEL;
import static org.popdyn.nodes.plot.SeriesSettings.Y_LABEL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.Monitor;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Shares out series among panels, and names the axes. */
final class Arrangement {
  private static final int MOST_NAMES_ON_AXIS = 3;

  private final Settings settings;
  private final Selection data;
  private final List<Series> all;
  private final Monitor monitor;

  Arrangement(Settings settings, Selection data, List<Series> all, Monitor monitor) {
    this.settings = settings;
    this.data = data;
    this.all = all;
    this.monitor = monitor;
  }

  Plot plot(Axis time) {
    Map<String, List<Series>> byTitle = split();
    PanelLayout layout =
        BadSettingException.blame(
            PANELS,
            () -> PanelLayout.of(byTitle.size(), settings.get(WIDTH), settings.get(HEIGHT)));
    boolean logY =
        settings.get(LOG_Y)
            || (!settings.get(LINEAR_Y) && byTitle.values().stream().allMatch(Scales::callForLog));
    Axis x = new Axis(label(X_LABEL, time.label()), time.log(), time.dates());
    Axis y = new Axis(label(Y_LABEL, quantities(byTitle.size())), logY);
    for (Series series : all) {
      Scales.checkRoom(x, series.x(), data.name(data.x()));
      Scales.checkRoom(y, series.y(), series.column());
    }
    Styles styles = new Styles(all, settings.get(PANELS), monitor);
    List<Panel> panels = new ArrayList<>();
    byTitle.forEach((title, series) -> panels.add(new Panel(title, y, traces(series, styles))));
    String legendTitle = styles.showsGroups() ? data.name(data.group()) : "";
    return new Plot(settings.get(TITLE), layout.size(), x, legendTitle, layout.columns(), panels);
  }

  private Map<String, List<Series>> split() {
    Map<String, List<Series>> byTitle = new LinkedHashMap<>();
    for (Series series : all) {
      if (settings.get(PANELS).equals(BY_GROUP) && series.group().isEmpty()) {
        // Observations without groups come last, and stand beside every group.
        byTitle.values().forEach(panel -> panel.add(series));
      } else {
        byTitle.computeIfAbsent(title(series), title -> new ArrayList<>()).add(series);
      }
    }
    return byTitle;
  }

  private String title(Series series) {
    return switch (settings.get(PANELS)) {
      case BY_COLUMN -> series.quantity();
      case BY_GROUP -> data.name(data.group()) + ": " + series.group();
      default -> "";
    };
  }

  private String label(Setting<String> setting, String otherwise) {
    return settings.get(setting).isBlank() ? otherwise : settings.get(setting);
  }

  private String quantities(int panels) {
    List<String> names = data.ys().stream().map(Selection.Variable::quantity).toList();
    boolean inTitles = settings.get(PANELS).equals(BY_COLUMN) && panels > 1;
    return inTitles || names.size() > MOST_NAMES_ON_AXIS ? "value" : String.join(", ", names);
  }

  private List<Trace> traces(List<Series> panel, Styles styles) {
    String draw = settings.get(DRAW);
    List<Trace> traces = new ArrayList<>();
    for (Series series : panel) {
      Mark mark = series.observed() ? Mark.SYMBOLS : draw.equals(POINTS) ? Mark.DOTS : Mark.LINE;
      Look look = styles.look(series, mark);
      traces.add(new Trace(series.fullName(), look, series.x(), series.y()));
      if (mark == Mark.LINE && !draw.equals(LINES)) {
        Look dots = new Look(Mark.DOTS, look.style(), "");
        traces.add(new Trace(series.fullName(), dots, series.x(), series.y()));
      }
    }
    return traces;
  }
}
