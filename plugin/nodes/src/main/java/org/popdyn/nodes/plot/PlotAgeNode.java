package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.AgeSettings.CLASS_WIDTH;
import static org.popdyn.nodes.plot.AgeSettings.KIND;
import static org.popdyn.nodes.plot.AgeSettings.LOG;
import static org.popdyn.nodes.plot.AgeSettings.OPPOSITE;
import static org.popdyn.nodes.plot.AgeSettings.SCALE;
import static org.popdyn.nodes.plot.AgeSettings.SHOW;
import static org.popdyn.nodes.plot.AgeSettings.TIMES;
import static org.popdyn.nodes.plot.SeriesSettings.DATA;
import static org.popdyn.nodes.plot.SeriesSettings.OBSERVATIONS;

import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Draws a population by age or class: through time, at chosen times, or beside observations. */
public final class PlotAgeNode extends ChartNode {
  private static final Definition DEFINITION =
      new Definition(
              "plot-age",
              "Age Structure Plot",
              "PlotAgeNodeFactory",
              List.of(DATA, OBSERVATIONS),
              List.of(Port.IMAGE),
              AgeSettings.ALL)
          .withTabs(new Tab("Observations", "observed-.*|class-ends"), Tab.LOOK);

  public PlotAgeNode() {
    super(DEFINITION);
  }

  @Override
  void check(Settings settings, Specs inputs) {
    TableSpec data = inputs.table(DATA);
    if (data != null) {
      AgeColumns.select(settings, data);
    }
  }

  @Override
  Plot plot(Settings settings, Execution execution) {
    AgeKind kind = AgeSettings.kind(settings);
    boolean observed = execution.has(OBSERVATIONS);
    if (kind == AgeKind.COMPARE && !observed) {
      throw new BadSettingException(
          KIND, "There is nothing to compare with. Give a table of observations.");
    }
    Table data = execution.table(DATA);
    Structure structure =
        StructureReader.read(data, AgeColumns.select(settings, data.spec()), execution);
    Plot plot;
    if (observed && (kind == AgeKind.AUTO || kind == AgeKind.COMPARE)) {
      warnOfIdle(List.of(CLASS_WIDTH, SCALE, SHOW), "beside observations", settings, execution);
      plot =
          Comparison.plot(
              settings, structure, data.spec(), execution.table(OBSERVATIONS), execution);
    } else {
      if (observed) {
        execution.warn("The observations are not drawn in this kind of plot.");
      }
      warnOfIdle(
          AgeSettings.OF_OBSERVATIONS, "without a table of observations", settings, execution);
      plot = picture(settings, structure, execution);
    }
    return plot;
  }

  private static Plot picture(Settings settings, Structure read, Monitor monitor) {
    OptionalDouble width = settings.get(CLASS_WIDTH);
    Structure structure =
        width.isEmpty()
            ? read
            : BadSettingException.blame(CLASS_WIDTH, () -> read.inClasses(width.getAsDouble()));
    AgeKind kind = AgeSettings.kind(settings);
    AgePictures pictures = new AgePictures(settings, new Coarseness(read, width), monitor);
    return switch (kind == AgeKind.AUTO ? suiting(settings, structure) : kind) {
      case HEAT -> pictures.heatMap(structure);
      case PYRAMID -> pictures.pyramids(structure);
      default -> pictures.profiles(structure);
    };
  }

  private static AgeKind suiting(Settings settings, Structure structure) {
    if (!settings.get(OPPOSITE).isEmpty()) {
      return AgeKind.PYRAMID;
    }
    if (settings.get(TIMES).isEmpty() && structure.timeline().size() > AgePictures.FEW_TIMES) {
      return AgeKind.HEAT;
    }
    boolean bars = !structure.isDensity() && structure.populations().size() == 1;
    return (bars || Sides.areSexes(structure)) && !settings.get(SCALE).equals(LOG)
        ? AgeKind.PYRAMID
        : AgeKind.PROFILES;
  }

  private static void warnOfIdle(
      List<Setting<?>> idle, String when, Settings settings, Monitor monitor) {
    for (Setting<?> setting : idle) {
      if (settings.applies(setting) && !settings.text(setting).equals(setting.defaultText())) {
        monitor.warn(Names.quote(setting.label()) + " has no effect " + when + ".");
      }
    }
  }
}
