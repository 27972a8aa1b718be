package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.PhaseSettings.DRAW;
import static org.popdyn.nodes.plot.PhaseSettings.LOG_X;
import static org.popdyn.nodes.plot.PhaseSettings.NO_MARKS;
import static org.popdyn.nodes.plot.PhaseSettings.PANELS;
import static org.popdyn.nodes.plot.PictureSettings.HEIGHT;
import static org.popdyn.nodes.plot.PictureSettings.PLANE_WIDTH;
import static org.popdyn.nodes.plot.PictureSettings.TITLE;
import static org.popdyn.nodes.plot.SeriesSettings.BY_GROUP;
import static org.popdyn.nodes.plot.SeriesSettings.LINES;
import static org.popdyn.nodes.plot.SeriesSettings.LOG_Y;
import static org.popdyn.nodes.plot.SeriesSettings.POINTS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.popdyn.engine.Monitor;
import org.popdyn.nodes.plot.content.Aspect;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/** Shares out orbits among panels, with their marks, the diagonal and the map's curve. */
final class PhaseArrangement {
  private static final double[] NO_POINTS = {};

  private final Settings settings;
  private final PhaseColumns columns;
  private final Portrait portrait;
  private final Map<Series, Orbit> orbits;
  private final Styles styles;
  private final Axis x;
  private final Axis y;

  PhaseArrangement(Settings settings, PhaseColumns columns, Portrait portrait, Monitor monitor) {
    this.settings = settings;
    this.columns = columns;
    this.portrait = portrait;
    orbits = portrait.orbits(monitor);
    styles =
        new Styles(
            List.copyOf(orbits.keySet()),
            settings.get(PANELS),
            PictureSettings.isPatterned(settings),
            monitor);
    x = AxisSettings.X.axis(settings, portrait.xLabel(), settings.get(LOG_X));
    y = AxisSettings.Y.axis(settings, portrait.yLabel(), settings.get(LOG_Y));
  }

  /** The plot, with the map's curve if there is one. */
  Plot plot(List<Series> curves) {
    Selection data = columns.data();
    Map<String, List<Series>> byTitle = new LinkedHashMap<>();
    orbits.forEach(
        (series, orbit) -> {
          Scales.checkRoom(x, orbit.x(), series.column());
          Scales.checkRoom(y, orbit.y(), data.ys().get(data.ys().size() - 1).quantity());
          boolean alone = settings.get(PANELS).equals(BY_GROUP);
          String title = alone ? data.name(data.group()) + ": " + series.group() : "";
          byTitle.computeIfAbsent(title, key -> new ArrayList<>()).add(series);
        });
    for (Series curve : curves) {
      Scales.checkRoom(x, curve.x(), columns.name());
      Scales.checkRoom(y, curve.y(), curve.column());
    }
    PanelLayout layout =
        BadSettingException.blame(
            PANELS,
            () ->
                PanelLayout.ofPlanes(
                    byTitle.size(), settings.get(PLANE_WIDTH), settings.get(HEIGHT)));
    List<Panel> panels = new ArrayList<>();
    byTitle.forEach((title, groups) -> panels.add(new Panel(title, y, traces(groups, curves))));
    return new Plot(
        settings.get(TITLE),
        layout.size(),
        x,
        styles.showsGroups() ? data.name(data.group()) : "",
        layout.columns(),
        panels,
        columns.kind() == PhaseKind.PLANE ? Aspect.PLANE : Aspect.SQUARE,
        portrait.time());
  }

  /** The traces of a panel, from the bottom up. */
  private List<Trace> traces(List<Series> groups, List<Series> curves) {
    PhaseKind kind = columns.kind();
    List<Trace> traces = new ArrayList<>();
    if (kind.showsMap()) {
      traces.add(new Trace("", new Look(Mark.DIAGONAL, Look.NEUTRAL, ""), NO_POINTS, NO_POINTS));
    }
    // A curve must be seen over a dense staircase, and dots must be seen over the curve.
    int curvesAt = traces.size();
    boolean lines = kind.hasDirection() && !settings.get(DRAW).equals(POINTS);
    for (Series group : groups) {
      Look look = styles.look(group, lines ? Mark.ORBIT : Mark.DOTS);
      traces.add(trace(group, look));
      if (lines && !settings.get(DRAW).equals(LINES)) {
        traces.add(trace(group, new Look(Mark.DOTS, look.style(), "")));
      }
    }
    for (Series curve : curves) {
      Look look = new Look(Mark.LINE, Look.NEUTRAL, curve.column());
      traces.add(
          lines ? traces.size() : curvesAt, new Trace(curve.column(), look, curve.x(), curve.y()));
    }
    if (kind.hasDirection() && !settings.get(NO_MARKS)) {
      if (lines) {
        groups.forEach(group -> traces.add(trace(group, unlisted(group, Mark.ARROWS))));
      }
      groups.forEach(group -> traces.add(start(group)));
      int style = styles.showsGroups() ? Look.NEUTRAL : 0;
      traces.add(new Trace("", new Look(Mark.START, style, "start"), NO_POINTS, NO_POINTS));
    }
    return traces;
  }

  private Look unlisted(Series group, Mark mark) {
    return new Look(mark, styles.look(group, mark).style(), "");
  }

  private Trace trace(Series group, Look look) {
    Orbit orbit = orbit(group);
    return new Trace(name(group), look, orbit.x(), orbit.y(), orbit.times());
  }

  private Trace start(Series group) {
    Orbit orbit = orbit(group);
    int first = orbit.first();
    return new Trace(
        name(group),
        unlisted(group, Mark.START),
        new double[] {orbit.x()[first]},
        new double[] {orbit.y()[first]},
        new double[] {orbit.times()[first]});
  }

  private Orbit orbit(Series group) {
    return Objects.requireNonNull(orbits.get(group));
  }

  private String name(Series group) {
    return portrait.yLabel() + (group.group().isEmpty() ? "" : ", " + group.group());
  }
}
