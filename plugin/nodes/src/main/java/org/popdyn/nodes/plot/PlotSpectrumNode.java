package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.DATA;
import static org.popdyn.nodes.plot.SpectrumSettings.PANELS;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.demography.Complex;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.plot.content.Aspect;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Limits;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Draws characteristic roots or multipliers in the complex plane, with the unstable side. */
public final class PlotSpectrumNode extends ChartNode {
  private static final Definition DEFINITION =
      new Definition(
              "plot-spectrum",
              "Spectrum Plot",
              "PlotSpectrumNodeFactory",
              List.of(DATA),
              List.of(Port.IMAGE),
              SpectrumSettings.ALL)
          .withTabs(Tab.LOOK);

  private static final int MOST_SPECTRA = 5000;

  public PlotSpectrumNode() {
    super(DEFINITION);
  }

  @Override
  void check(Settings settings, Specs inputs) {
    AxisSettings.X.axis(settings, "", false);
    AxisSettings.Y.axis(settings, "", false);
    TableSpec data = inputs.table(DATA);
    if (data != null) {
      SpectrumColumns.select(settings, data);
    }
  }

  @Override
  Plot plot(Settings settings, Execution execution) {
    Table data = execution.table(DATA);
    SpectrumColumns columns = SpectrumColumns.select(settings, data.spec());
    List<Spectrum> spectra =
        data.rowCount() == 0 ? List.of() : Spectrum.read(data, columns, settings, execution);
    if (spectra.isEmpty()) {
      throw new BadInputException(
          "The table has no roots to draw. See whether the analysis before this node found an"
              + " equilibrium or an orbit, and what it warned of.");
    }
    if (spectra.size() > MOST_SPECTRA) {
      throw new BadSettingException(
          SpectrumSettings.GROUP,
          "There are " + spectra.size() + " groups, and the limit is " + MOST_SPECTRA + ".");
    }
    String group = columns.group() < 0 ? "" : data.spec().column(columns.group()).name();
    Plot plot = plot(settings, spectra, group, columns.circle(), execution);
    Limits x = plot.x().limits();
    Limits y = plot.panels().get(0).y().limits();
    if (spectra.stream()
        .flatMap(spectrum -> spectrum.roots().stream())
        .filter(columns::isUnstable)
        .anyMatch(z -> !x.hold(z.re()) || !(y.hold(z.im()) || y.hold(-z.im())))) {
      execution.warn("An unstable root lies beyond the limits that are set for the axes.");
    }
    return plot;
  }

  private static Plot plot(
      Settings settings, List<Spectrum> spectra, String group, boolean circle, Monitor monitor) {
    Axis x = AxisSettings.X.axis(settings, "Real part", false);
    Axis y = AxisSettings.Y.axis(settings, "Imaginary part", false);
    boolean apart = settings.get(PANELS).equals(SeriesSettings.BY_GROUP) || spectra.size() == 1;
    boolean listed = !apart && spectra.size() <= Look.DISTINCT_STYLES;
    if (!apart && !listed) {
      monitor.warn(
          "All "
              + spectra.size()
              + " spectra are drawn alike, because colours and symbols can tell only "
              + Look.DISTINCT_STYLES
              + " apart. Choose the ones to draw.");
    }
    int width = settings.get(PictureSettings.PLANE_WIDTH);
    int height = settings.get(PictureSettings.HEIGHT);
    PanelLayout layout =
        BadSettingException.blame(
            PANELS, () -> PanelLayout.ofPlanes(apart ? spectra.size() : 1, width, height));
    Trace shade = Trace.of(new Look(circle ? Mark.UNIT_CIRCLE : Mark.HALF_PLANE, Look.NEUTRAL, ""));
    List<Panel> panels = new ArrayList<>();
    List<Trace> together = new ArrayList<>(List.of(shade));
    for (int i = 0; i < spectra.size(); i++) {
      Spectrum spectrum = spectra.get(i);
      boolean named = !group.isEmpty() && (spectra.size() > 1 || !spectrum.id().isEmpty());
      String title = named ? group + " " + spectrum.name() : "";
      Look look =
          new Look(Mark.ROOTS, listed ? Look.patterned(i) : 0, listed ? spectrum.name() : "");
      List<Trace> traces = apart ? new ArrayList<>(List.of(shade)) : together;
      traces.addAll(traces(spectrum, y.label() + (named ? ", " + title : ""), look));
      if (apart) {
        panels.add(new Panel(title, y, traces));
      }
    }
    return new Plot(
        settings.get(PictureSettings.TITLE),
        layout.size(),
        x,
        listed ? group : "",
        layout.columns(),
        apart ? panels : List.of(new Panel("", y, together)),
        circle ? Aspect.EQUAL : Aspect.PLANE,
        new Axis("Modulus", false),
        circle
            ? "Shaded: outside the unit circle, where a disturbance grows."
            : "Shaded: right of the imaginary axis, where a disturbance grows.");
  }

  private static List<Trace> traces(Spectrum spectrum, String name, Look look) {
    List<Complex> roots = spectrum.roots();
    List<Trace> traces = new ArrayList<>();
    traces.add(
        new Trace(
            name,
            look,
            roots.stream().mapToDouble(Complex::re).toArray(),
            roots.stream().mapToDouble(Complex::im).toArray(),
            roots.stream().mapToDouble(Complex::modulus).toArray()));
    spectrum
        .repeats()
        .forEach((z, count) -> traces.add(Trace.at(name, look, z.re(), z.im(), "×" + count)));
    spectrum.trivial().forEach(z -> traces.add(Trace.at(name, look, z.re(), z.im(), "trivial")));
    return traces;
  }
}
