package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.LINES;
import static org.popdyn.nodes.plot.SeriesSettings.POINTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.nodes.plot.Series.Role;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

/** Turns the series of a panel into bands, lines and points, with their entries in the legend. */
final class Traces {
  private final Selection data;
  private final Outline outline;
  private final Styles styles;
  private final String draw;
  private final boolean ownPoints;
  private final List<Trace> keys;

  Traces(Selection data, Outline outline, List<Series> all, Styles styles, String draw) {
    this.data = data;
    this.outline = outline;
    this.styles = styles;
    this.draw = draw;
    ownPoints = all.stream().anyMatch(series -> series.role() == Role.POINTS);
    keys = keys(data.layers().bands(), all, styles.isPlain() ? 0 : Look.NEUTRAL);
  }

  List<Trace> of(List<Series> panel) {
    List<Trace> traces = new ArrayList<>();
    for (Series series : panel) {
      for (Series.Band band : series.bands()) {
        int style = styles.look(series, Mark.BAND).style();
        String name = series.fullName() + " (" + band.name() + ")";
        traces.add(Trace.band(name, style, series.x(), band.lower(), band.upper()));
      }
    }
    for (Series series : panel) {
      Look look = series.observed() ? pointsLook(series) : lineLook(series);
      traces.add(new Trace(series.fullName(), look, series.x(), series.y()));
      if (look.mark() == Mark.LINE && !draw.equals(LINES)) {
        Look dots = new Look(Mark.DOTS, look.style(), "");
        traces.add(new Trace(series.fullName(), dots, series.x(), series.y()));
      }
    }
    traces.addAll(keys);
    return traces;
  }

  /** Beside the keys of bands, or of points from its own table, a lone line needs one too. */
  private Look lineLook(Series series) {
    Look look = styles.look(series, draw.equals(POINTS) ? Mark.DOTS : Mark.LINE);
    return isLone() && (ownPoints || !keys.isEmpty())
        ? new Look(look.mark(), look.style(), outline.word(data.ys().get(0).quantity()))
        : look;
  }

  /** A second table's points must not pass for those to which a curve was fitted. */
  private Look pointsLook(Series series) {
    Look look = styles.look(series, Mark.SYMBOLS);
    if (series.role() == Role.OVERLAY) {
      String legend = look.legend().replaceFirst("observed(\\)?)$", "second table$1");
      return ownPoints ? new Look(Mark.LANDMARKS, look.style(), legend) : look;
    }
    List<Selection.Variable> points = data.layers().points();
    return isLone() && points.size() == 1
        ? new Look(look.mark(), look.style(), data.name(points.get(0).column()))
        : look;
  }

  private boolean isLone() {
    return styles.isPlain() && data.ys().size() == 1;
  }

  /**
   * The legend's entries for bands, the widest first. They are grey where the bands have several
   * colours. Those of several y columns share an entry for each depth.
   */
  private static List<Trace> keys(List<Layers.Edges> bands, List<Series> all, int style) {
    Map<String, Double> widths = new HashMap<>();
    all.stream()
        .flatMap(series -> series.bands().stream())
        .forEach(band -> widths.merge(band.name(), band.meanWidth(), Double::sum));
    int lines = (int) bands.stream().map(Layers.Edges::line).distinct().count();
    List<List<String>> depths = new ArrayList<>();
    for (int first = 0; first < bands.size(); first += lines) {
      List<Layers.Edges> depth = bands.subList(first, first + lines);
      depths.add(depth.stream().map(Layers.Edges::name).filter(widths::containsKey).toList());
    }
    return depths.stream()
        .filter(names -> !names.isEmpty())
        .sorted(Comparator.comparingDouble(names -> -widths.getOrDefault(names.get(0), 0.0)))
        .map(names -> Trace.of(new Look(Mark.BAND, style, String.join(", ", names))))
        .toList();
  }
}
