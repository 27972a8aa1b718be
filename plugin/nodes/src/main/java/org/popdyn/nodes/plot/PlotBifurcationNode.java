package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.BifurcationSettings.ATTRACTOR;
import static org.popdyn.nodes.plot.BifurcationSettings.ATTRACTOR_FILTER;
import static org.popdyn.nodes.plot.BifurcationSettings.ENVELOPE;
import static org.popdyn.nodes.plot.BifurcationSettings.LABELS;
import static org.popdyn.nodes.plot.BifurcationSettings.MEAN;
import static org.popdyn.nodes.plot.BifurcationSettings.POINTS;
import static org.popdyn.nodes.plot.SeriesSettings.DATA;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.plot.BifurcationColumns.Content;
import org.popdyn.nodes.plot.BifurcationColumns.Drawn;
import org.popdyn.nodes.plot.content.Aspect;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Draws branches or an orbit diagram along a parameter, or boundaries in the plane of two. */
public final class PlotBifurcationNode extends ChartNode {
  private static final Definition DEFINITION =
      new Definition(
              "plot-bifurcation",
              "Bifurcation Plot",
              "PlotBifurcationNodeFactory",
              List.of(DATA, POINTS, ENVELOPE, ATTRACTOR),
              List.of(Port.IMAGE),
              BifurcationSettings.ALL)
          .withTabs(Tab.LOOK);

  private static final String NO_DOTS =
      "The orbit diagram has no rows to draw. Parameter Sweep leaves it empty if the sweep has more"
          + " points than its advanced settings allow for attractors, or if no run stays bounded.";

  public PlotBifurcationNode() {
    super(DEFINITION);
  }

  @Override
  void check(Settings settings, Specs inputs) {
    // A file without rows has no numeric columns to guess from, and running says that it is empty.
    Optional.ofNullable(inputs.table(DATA))
        .filter(PlotBifurcationNode::hasNumbers)
        .map(data -> BifurcationColumns.select(settings, data, inputs.table(ATTRACTOR)))
        .filter(columns -> !columns.curves())
        .ifPresent(columns -> checkCompanions(settings, inputs, columns));
  }

  private static boolean hasNumbers(TableSpec spec) {
    return spec.columns().stream().anyMatch(Column::isNumber);
  }

  private static void checkCompanions(Settings settings, Specs inputs, BifurcationColumns columns) {
    TableSpec points = inputs.table(POINTS);
    if (points != null) {
      Landmarks.check(points, columns);
    }
    TableSpec envelope = inputs.table(ENVELOPE);
    if (envelope != null) {
      Envelope.check(envelope, columns, settings.get(MEAN));
    }
    TableSpec attractor = inputs.table(ATTRACTOR);
    if (attractor != null && columns.content() == Content.BRANCHES && hasNumbers(attractor)) {
      OrbitDiagram.check(attractor, columns);
      RowFilter.of(ATTRACTOR_FILTER, settings, attractor);
    }
  }

  @Override
  Plot plot(Settings settings, Execution execution) {
    Table data = execution.table(DATA);
    if (data.rowCount() == 0 && SweepColumns.holdsAttractor(data.spec())) {
      throw new BadInputException(NO_DOTS);
    }
    if (data.rowCount() == 0) {
      throw new BadInputException(
          data.spec().guess("curve") >= 0
              ? "The table has no curves to draw. Bifurcation Analysis traces them only with a"
                  + " second parameter, and from the special points that it finds along the first."
              : "The table has no branches to draw. See whether Bifurcation Analysis found an"
                  + " equilibrium, and what it warned of.");
    }
    TableSpec beneath = execution.has(ATTRACTOR) ? execution.table(ATTRACTOR).spec() : null;
    BifurcationColumns columns = BifurcationColumns.select(settings, data.spec(), beneath);
    int count = columns.ys().size();
    int width = settings.get(PictureSettings.WIDTH);
    int height = settings.get(PictureSettings.HEIGHT);
    PanelLayout layout =
        BadSettingException.blame(
            BifurcationSettings.Y, () -> PanelLayout.of(count, width, height));
    List<Panel> panels = panels(settings, columns, execution);
    Axis x = columns.x().axis();
    if (panels.stream().noneMatch(panel -> Picture.showsAnything(panel, x))) {
      throw new BadInputException(
          "There is nothing to draw: every row is missing a value, lies beyond the limits of the"
              + " axes, or is zero or negative on a logarithmic one.");
    }
    if (!columns.left().isEmpty()) {
      execution.warn(
          "Only the first "
              + count
              + " variables are drawn, and not "
              + Names.list(columns.left())
              + ". Choose the y columns.");
    }
    Aspect aspect = columns.curves() ? Aspect.PLANE : Aspect.SERIES;
    String title = settings.get(PictureSettings.TITLE);
    return new Plot(title, layout.size(), x, "", layout.columns(), panels, aspect, x);
  }

  /** A panel for each y column, in layers: the attractors, the lines, and the points. */
  private static List<Panel> panels(
      Settings settings, BifurcationColumns columns, Execution execution) {
    OrbitDiagram dots = dots(settings, columns, execution);
    List<Strand> strands =
        columns.content() == Content.ATTRACTOR
            ? List.of()
            : Strand.read(execution.table(DATA), "the data", columns, execution);
    StrandTraces lines =
        new StrandTraces(strands, columns.curves(), PictureSettings.isPatterned(settings));
    Landmarks landmarks = new Landmarks(columns);
    Envelope envelope = new Envelope();
    if (!columns.curves()) {
      if (execution.has(POINTS)) {
        landmarks.read(execution.table(POINTS), strands, execution);
      }
      landmarks.addChanges(strands);
      if (execution.has(ENVELOPE)) {
        envelope.read(execution.table(ENVELOPE), columns, settings.get(MEAN), execution);
      } else if (settings.get(MEAN)) {
        execution.warn("There is no mean to draw without the table of the envelope.");
      }
    } else if (execution.has(POINTS) || execution.has(ENVELOPE)) {
      execution.warn("Points and an envelope are drawn only with branches, and not with curves.");
    }
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < columns.ys().size(); i++) {
      Drawn y = columns.ys().get(i);
      List<Trace> traces = new ArrayList<>(envelope.traces(y.name()));
      traces.addAll(dots.traces(i));
      traces.addAll(lines.traces(i, y.name()));
      traces.addAll(landmarks.traces(i, settings.get(LABELS)));
      boolean unnamed = columns.ys().size() > 1 && !y.axis().label().equals(y.name());
      panels.add(new Panel(unnamed ? y.name() : "", y.axis(), traces));
    }
    return panels;
  }

  private static OrbitDiagram dots(
      Settings settings, BifurcationColumns columns, Execution execution) {
    OrbitDiagram dots = new OrbitDiagram(columns);
    if (columns.content() == Content.ATTRACTOR) {
      dots.read(execution.table(DATA), columns.filter(), false, execution);
    }
    if (execution.has(ATTRACTOR)) {
      Table table = execution.table(ATTRACTOR);
      if (columns.content() != Content.BRANCHES) {
        execution.warn("The table given as 'attractor' is drawn only beneath branches.");
      } else if (table.rowCount() == 0) {
        execution.warn(NO_DOTS);
      } else {
        OrbitDiagram.check(table.spec(), columns);
        dots.read(table, RowFilter.of(ATTRACTOR_FILTER, settings, table.spec()), true, execution);
      }
    }
    return dots;
  }
}
