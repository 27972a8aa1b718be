package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.RegimeSettings.COLOUR;
import static org.popdyn.nodes.plot.RegimeSettings.CURVES;
import static org.popdyn.nodes.plot.RegimeSettings.FILTER;
import static org.popdyn.nodes.plot.SeriesSettings.DATA;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.plot.RegimeAxes.Side;
import org.popdyn.nodes.plot.content.Aspect;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Mosaic;
import org.popdyn.nodes.plot.content.Mosaic.Layout;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Size;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Draws what a population does in the long run, over one or two varied parameters. */
public final class PlotRegimesNode extends ChartNode {
  private static final Definition DEFINITION =
      new Definition(
              "plot-regimes",
              "Regime Map",
              "PlotRegimesNodeFactory",
              List.of(DATA, CURVES),
              List.of(Port.IMAGE),
              RegimeSettings.ALL)
          .withTabs(Tab.LOOK);

  private static final double USUAL_WIDTH = 800;
  private static final double MAP_HEIGHT = 560;
  private static final double STRIP_HEIGHT = 200;

  /** A picture is high enough for its legend in one column, a margin and a note. */
  private static final double ENTRY_HEIGHT = 20;

  private static final int CURVE_ENTRIES = 4;

  /** What the legend, the labels and the margins leave of each side, at the least. */
  private static final double FRAME_SHARE = 0.5;

  public PlotRegimesNode() {
    super(DEFINITION);
  }

  @Override
  void check(Settings settings, Specs inputs) {
    TableSpec data = inputs.table(DATA);
    // A file without rows has no numeric columns to guess from, and running says that it is empty.
    if (data != null && data.columns().stream().anyMatch(Column::isNumber)) {
      RegimeAxes.candidates(settings, data);
      RowFilter.of(FILTER, settings, data);
      ColumnName.find(COLOUR, settings, data);
    }
    TableSpec curves = inputs.table(CURVES);
    if (curves != null) {
      RegimeBorders.check(curves);
    }
    RegimeRamp.check(settings);
    AxisSettings.X.axis(
        settings, "", settings.get(RegimeSettings.X_SCALE).equals(RegimeSettings.LOG));
    AxisSettings.Y.axis(
        settings, "", settings.get(RegimeSettings.Y_SCALE).equals(RegimeSettings.LOG));
  }

  @Override
  Plot plot(Settings settings, Execution execution) {
    Table data = execution.table(DATA);
    if (data.rowCount() == 0) {
      throw new BadInputException("The table has no points to draw.");
    }
    RowFilter filter = RowFilter.of(FILTER, settings, data.spec());
    RegimeAxes axes = RegimeAxes.survey(data, filter, settings, execution);
    int colour = ColumnName.find(COLOUR, settings, data.spec());
    // Naming the regimes is a natural way to ask for what is drawn anyway.
    boolean numeric = colour >= 0 && colour != SweepColumns.regime(data.spec());
    RegimePoints points = new RegimePoints(data, axes, numeric ? colour : -1);
    points.read(filter, execution);
    RegimeRamp ramp = numeric ? RegimeRamp.of(points.values(), settings) : null;
    Mosaic mosaic =
        points.mosaic(ramp == null ? null : ramp.ramp(), settings.get(RegimeSettings.COLOUR_LABEL));
    Axis x = axes.x().axis();
    Side side = axes.y();
    Axis y = side == null ? Axis.ofClasses("", List.of("")) : side.axis();
    if (IntStream.range(0, mosaic.kinds().length).noneMatch(i -> isShown(mosaic, i, x, y))) {
      throw new BadInputException(
          "There is nothing to draw: every point lacks a value or lies beyond the limits of the axes.");
    }
    List<Trace> curves =
        execution.has(CURVES)
            ? RegimeBorders.read(
                execution.table(CURVES), axes, settings.get(RegimeSettings.ALL_CURVES), execution)
            : List.of();
    if (!axes.others().isEmpty()) {
      execution.warn(
          "The points also differ in "
              + Names.list(axes.others())
              + ", so neighbours on the map need not be alike.");
    }
    Size size = size(settings, mosaic);
    return new Plot(
        settings.get(PictureSettings.TITLE),
        size,
        x,
        "",
        1,
        List.of(new Panel("", y, curves, null, mosaic)),
        Aspect.PLANE,
        x,
        note(axes, mosaic, size, ramp == null ? "" : ramp.note()));
  }

  private static boolean isShown(Mosaic mosaic, int point, Axis x, Axis y) {
    return mosaic.kinds()[point] != Mosaic.EMPTY
        && x.limits().hold(mosaic.xOf(point))
        && y.limits().hold(mosaic.yOf(point));
  }

  private static Size size(Settings settings, Mosaic mosaic) {
    int width = settings.get(PictureSettings.WIDTH);
    boolean strip = mosaic.layout() == Layout.STRIP;
    int entries = (mosaic.ramp() == null ? mosaic.tiles().size() : 0) + (strip ? 0 : CURVE_ENTRIES);
    double least = Math.max(STRIP_HEIGHT, ENTRY_HEIGHT * (entries + 3));
    double usual = strip ? least : MAP_HEIGHT;
    double suiting = Math.max(least, usual * width / USUAL_WIDTH);
    int height = (int) Math.round(settings.get(PictureSettings.FREE_HEIGHT).orElse(suiting));
    return new Size(width, height, Math.max(1, Math.min(width / USUAL_WIDTH, height / usual)));
  }

  private static String note(RegimeAxes axes, Mosaic mosaic, Size size, String ofRamp) {
    List<String> sentences = new ArrayList<>();
    if (!axes.fixed().isEmpty()) {
      sentences.add("At " + axes.fixed() + ".");
    }
    if (!axes.others().isEmpty()) {
      sentences.add("The points also differ in " + String.join(", ", axes.others()) + ".");
    }
    if (!ofRamp.isEmpty()) {
      sentences.add(ofRamp);
    }
    if (mosaic.layout() != Layout.DOTS
        && (mosaic.x().length > FRAME_SHARE * size.width()
            || mosaic.y().length > FRAME_SHARE * size.height())) {
      sentences.add("Where points share a pixel, it shows the one least like those around it.");
    }
    return String.join(" ", sentences);
  }
}
