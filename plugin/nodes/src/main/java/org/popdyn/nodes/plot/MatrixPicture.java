package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.LifeCycleSettings.AUTOMATIC;
import static org.popdyn.nodes.plot.LifeCycleSettings.COLOURS;
import static org.popdyn.nodes.plot.LifeCycleSettings.EXISTING;
import static org.popdyn.nodes.plot.LifeCycleSettings.GRAPH;
import static org.popdyn.nodes.plot.LifeCycleSettings.KIND;
import static org.popdyn.nodes.plot.LifeCycleSettings.LAYOUT;
import static org.popdyn.nodes.plot.LifeCycleSettings.LEAST;
import static org.popdyn.nodes.plot.LifeCycleSettings.NO_NOTE;
import static org.popdyn.nodes.plot.LifeCycleSettings.NO_VALUES;
import static org.popdyn.nodes.plot.LifeCycleSettings.STAGES;
import static org.popdyn.nodes.plot.PictureSettings.FREE_HEIGHT;
import static org.popdyn.nodes.plot.PictureSettings.TITLE;
import static org.popdyn.nodes.plot.PictureSettings.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Diagram;
import org.popdyn.nodes.plot.content.HeatMap;
import org.popdyn.nodes.plot.content.Paper;
import org.popdyn.nodes.plot.content.Shading;
import org.popdyn.nodes.plot.content.StageGraph;
import org.popdyn.nodes.plot.content.StageGraph.Arrow;
import org.popdyn.nodes.plot.content.StageGraph.Layout;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Decides how the values of a matrix are shown. */
record MatrixPicture(MatrixValues matrix, Settings settings, Monitor monitor) {
  private static final int MOST_LEGIBLE = 20;
  private static final int MOST_ARROWS = 150;
  private static final int MOST_IN_A_ROW = 8;

  Diagram diagram() {
    double[] values = values();
    boolean signed = Arrays.stream(values).anyMatch(value -> value < 0);
    if (!settings.get(KIND).equals(AUTOMATIC)) {
      return settings.get(KIND).equals(GRAPH) ? graph(signed) : heatMap(values, signed);
    }
    // A setting of only one kind says which the user has in mind.
    if (!settings.get(LAYOUT).equals(AUTOMATIC) || settings.get(LEAST) > 0) {
      return graph(signed);
    }
    if (!settings.get(COLOURS).equals(AUTOMATIC)
        || settings.get(EXISTING)
        || signed
        || matrix.quantity() == null) {
      return heatMap(values, signed);
    }
    if (matrix.stages().size() <= MOST_LEGIBLE) {
      return graph(signed);
    }
    monitor.warn(
        "A graph of more than "
            + MOST_LEGIBLE
            + " stages is hard to read, so these "
            + matrix.stages().size()
            + " are drawn as a heat map. For a graph, set '"
            + (matrix.stages().size() <= StageGraph.MOST ? KIND.label() + "' or '" : "")
            + STAGES.label()
            + "'.");
    return heatMap(values, signed);
  }

  /** The matrix as it is written: a column for each origin. */
  private double[] values() {
    int size = matrix.stages().size();
    boolean existing = settings.get(EXISTING);
    double[] values = new double[size * size];
    for (int to = 0; to < size; to++) {
      monitor.progress(1);
      for (int from = 0; from < size; from++) {
        double value = matrix.values().at(from, to);
        boolean hidden = existing && !matrix.occurs().at(from, to);
        values[to * size + from] = hidden || Double.isInfinite(value) ? Double.NaN : value;
      }
    }
    return values;
  }

  private HeatMap heatMap(double[] values, boolean signed) {
    String colours = settings.get(COLOURS);
    Shading shading =
        colours.equals(AUTOMATIC)
            ? (matrix.isContribution() ? Shading.DIVERGING : Shading.suiting(values))
            : Shading.valueOf(colours.toUpperCase(Locale.ROOT));
    if (signed && shading == Shading.LOG) {
      throw new BadSettingException(
          COLOURS, "Some values are negative, so the scale cannot be logarithmic.");
    }
    return new HeatMap(
        paper(settings.get(EXISTING) ? "Only transitions that occur are shown. " : ""),
        new HeatMap.Side(
            PictureSettings.text(settings, LifeCycleSettings.X_LABEL, "From stage"),
            matrix.stages()),
        new HeatMap.Side(
            PictureSettings.text(settings, LifeCycleSettings.Y_LABEL, "To stage"), matrix.stages()),
        PictureSettings.text(settings, LifeCycleSettings.COLOUR_LABEL, matrix.label()),
        values,
        shading,
        !settings.get(NO_VALUES));
  }

  private StageGraph graph(boolean signed) {
    for (Setting<?> idle :
        List.<Setting<?>>of(
            COLOURS,
            EXISTING,
            LifeCycleSettings.X_LABEL,
            LifeCycleSettings.Y_LABEL,
            LifeCycleSettings.COLOUR_LABEL)) {
      if (!settings.get(idle).equals(idle.defaultValue())) {
        monitor.warn("'" + idle.label() + "' has no effect on a graph. For it, draw a heat map.");
      }
    }
    if (matrix.stages().size() > StageGraph.MOST) {
      throw new BadSettingException(
          KIND,
          "There are "
              + matrix.stages().size()
              + " stages, and the limit of a graph is "
              + StageGraph.MOST
              + ". Draw a heat map, or set '"
              + STAGES.label()
              + "'.");
    }
    if (!signed
        && matrix.split() instanceof MatrixValues.Unknown unknown
        && unknown.warning() != null) {
      monitor.warn("All arrows are drawn alike. " + unknown.warning());
    }
    double least = settings.get(LEAST);
    List<Arrow> all = StageArrows.of(matrix, signed);
    List<Arrow> arrows = all.stream().filter(a -> !(Math.abs(a.value()) < least)).toList();
    if (arrows.size() > MOST_ARROWS) {
      monitor.warn(
          "The graph has "
              + arrows.size()
              + " arrows, which are hard to follow. Set '"
              + LEAST.label()
              + "', or draw a heat map.");
    }
    String note =
        (matrix.split() instanceof MatrixValues.Parts parts && !signed ? parts.note() : "")
            + (arrows.size() < all.size()
                ? "Arrows below " + Numbers.brief(least) + " are left out. "
                : "");
    // On one scale, a fertility in the hundreds would make every survival a hairline.
    boolean ownScales = matrix.quantity() != null && matrix.quantity().isRate();
    return new StageGraph(
        paper(note),
        matrix.stages(),
        arrows,
        matrix.label(),
        signed || !ownScales,
        layout(arrows),
        !settings.get(NO_VALUES));
  }

  /** A row reads best while it fits across a page and few of its arcs can cross. */
  private Layout layout(List<Arrow> arrows) {
    if (!settings.get(LAYOUT).equals(AUTOMATIC)) {
      return Layout.valueOf(settings.get(LAYOUT).toUpperCase(Locale.ROOT));
    }
    int size = matrix.stages().size();
    long arcs = arrows.stream().filter(a -> !a.isLoop() && a.to() != a.from() + 1).count();
    int longest = matrix.stages().stream().mapToInt(String::length).max().orElse(0);
    boolean fits = size <= MOST_IN_A_ROW && size * (Math.min(longest, 24) + 12) <= 230;
    return fits && arcs <= size + 4 ? Layout.ROW : Layout.RING;
  }

  private Paper paper(String note) {
    return new Paper(
        settings.get(TITLE),
        settings.get(NO_NOTE) ? "" : (matrix.note() + note).strip(),
        settings.get(WIDTH),
        (int) Math.round(settings.get(FREE_HEIGHT).orElse(Paper.TO_SUIT)),
        PictureSettings.print(settings));
  }
}
