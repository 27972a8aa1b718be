package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.AgeSettings.AUTO;
import static org.popdyn.nodes.plot.AgeSettings.COLOUR_LABEL;
import static org.popdyn.nodes.plot.AgeSettings.KIND;
import static org.popdyn.nodes.plot.AgeSettings.LOG;
import static org.popdyn.nodes.plot.AgeSettings.LOWEST;
import static org.popdyn.nodes.plot.AgeSettings.OPPOSITE;
import static org.popdyn.nodes.plot.AgeSettings.SCALE;
import static org.popdyn.nodes.plot.AgeSettings.SHARES;
import static org.popdyn.nodes.plot.AgeSettings.SHOW;
import static org.popdyn.nodes.plot.AgeSettings.TIMES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.Structure.Population;
import org.popdyn.nodes.plot.Timeline.Pick;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Shading;
import org.popdyn.nodes.plot.content.Surface;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/** Makes the heat map, the profiles or the pyramids of a structure. */
final class AgePictures {
  /** Up to this many times are all drawn, each in its own colour or panel. */
  static final int FEW_TIMES = 6;

  /** A profile or a pyramid this many times smaller than another has no shape that can be seen. */
  private static final double DWARFED = 20;

  /** Populations whose peaks are within this factor get the same colours. */
  private static final double COMPARABLE = 2;

  /** A logarithmic scale reaches this far below the lowest of the times' peaks. */
  private static final double DEPTH = 1e-6;

  private final Settings settings;
  private final Coarseness coarseness;
  private final Monitor monitor;
  private final AgePage page;

  AgePictures(Settings settings, Coarseness coarseness, Monitor monitor) {
    this.coarseness = coarseness;
    this.settings = settings;
    this.monitor = monitor;
    page = new AgePage(settings);
  }

  Plot heatMap(Structure numbers) {
    Structure all = shown(numbers);
    Timeline timeline = all.timeline();
    if (timeline.isTimeless()) {
      throw new BadSettingException(
          KIND,
          "A heat map needs times, and the data has no time column. Choose the column, or another kind of plot.");
    }
    coarseness.check(IntStream.range(0, timeline.size()), showsShares(), monitor);
    boolean log =
        isLog(
            () ->
                all.populations().stream()
                    .anyMatch(p -> Shading.suiting(p.values()) == Shading.LOG));
    boolean common =
        spread(all.populations().stream().mapToDouble(p -> peak(p.values()))) <= COMPARABLE;
    List<Panel> panels = new ArrayList<>();
    boolean clipped = false;
    for (Population population : all.populations()) {
      List<double[]> profiles =
          (common ? all.populations() : List.of(population))
              .stream()
                  .flatMap(
                      p ->
                          IntStream.range(0, timeline.size())
                              .mapToObj(time -> all.profile(p, time)))
                  .toList();
      Surface.Key key =
          key(PictureSettings.text(settings, COLOUR_LABEL, all.quantity()), log, profiles);
      clipped |= Arrays.stream(population.values()).anyMatch(v -> v > 0 && v < key.least());
      Surface surface = new Surface(key, timeline.times(), all.places(), population.values());
      panels.add(new Panel(title(all, population), all.axis(), List.of(), surface));
    }
    if (!common) {
      page.note("Each panel has its own colour scale.");
    }
    if (clipped) {
      page.note("Values below the colour bar share its palest colour.");
    }
    noteSpacing(timeline);
    return page.stacked(timeline.axisWithUnit(), panels);
  }

  /** A wide band of colour must not pass for a population that stood still. */
  private void noteSpacing(Timeline timeline) {
    if (spread(gaps(timeline.times())) > 1.5) {
      String times =
          Arrays.stream(timeline.times())
              .limit(FEW_TIMES)
              .mapToObj(timeline.axis()::text)
              .collect(Collectors.joining(", "));
      page.note(
          (timeline.size() > FEW_TIMES ? "The times are unevenly spaced" : "The times are " + times)
              + ", and each is drawn halfway to its neighbours.");
    }
  }

  private Surface.Key key(String quantity, boolean log, List<double[]> profiles) {
    double peak = profiles.stream().mapToDouble(AgePictures::peak).max().orElse(0);
    double most = peak < Double.MIN_NORMAL ? 1 : peak;
    if (!log) {
      return new Surface.Key(quantity, false, 0, most);
    }
    double floor = floor(profiles);
    double least =
        profiles.stream().flatMapToDouble(Arrays::stream).filter(v -> v > 0).min().orElse(0);
    return new Surface.Key(
        quantity,
        true,
        settings.get(LOWEST).isPresent() ? floor : Math.min(most / 10, Math.max(floor, least)),
        most);
  }

  /**
   * The lowest value that a logarithmic scale need show. A dying cohort would stretch it without
   * end.
   */
  private double floor(List<double[]> profiles) {
    DoubleSummaryStatistics peaks =
        profiles.stream().mapToDouble(AgePictures::peak).filter(v -> v > 0).summaryStatistics();
    double power = peaks.getCount() == 0 ? 0 : Math.floor(Math.log10(DEPTH * peaks.getMin()));
    double floor = settings.get(LOWEST).orElse(Math.max(Double.MIN_NORMAL, Math.pow(10, power)));
    if (settings.get(LOWEST).isPresent() && !(floor < peaks.getMax())) {
      throw new BadSettingException(
          LOWEST,
          "A population has no value above " + Numbers.brief(floor) + ". Choose a lower one.");
    }
    return floor;
  }

  Plot profiles(Structure numbers) {
    Structure all = shown(numbers);
    List<Pick> times = all.timeline().choose(settings.get(TIMES), FEW_TIMES, 5);
    if (times.size() > Look.DISTINCT_STYLES) {
      throw new BadSettingException(
          TIMES,
          "Colours and patterns tell "
              + Look.DISTINCT_STYLES
              + " times apart. Choose fewer, or a heat map.");
    }
    coarseness.check(times.stream().mapToInt(Pick::index), showsShares(), monitor);
    List<List<double[]>> profiles =
        all.populations().stream()
            .map(p -> times.stream().map(time -> all.profile(p, time.index())).toList())
            .toList();
    boolean log =
        isLog(
            () ->
                profiles.stream()
                    .anyMatch(p -> spread(p.stream().mapToDouble(AgePictures::peak)) > DWARFED));
    List<Panel> panels = new ArrayList<>();
    boolean cut = false;
    for (int p = 0; p < profiles.size(); p++) {
      cut |= log && cut(profiles.get(p));
      List<Trace> traces = new ArrayList<>();
      for (int i = 0; i < times.size(); i++) {
        String label = times.get(i).label();
        String name = label.isEmpty() ? all.quantity() : label;
        double[] values = profiles.get(p).get(i);
        int style = PictureSettings.isPatterned(settings) ? Look.patterned(i) : i;
        traces.add(new Trace(name, new Look(Mark.LINE, style, label), all.places(), values));
        if (!all.isDensity()) {
          traces.add(new Trace(name, new Look(Mark.DOTS, style, ""), all.places(), values));
        }
      }
      panels.add(
          new Panel(title(all, all.populations().get(p)), new Axis(all.quantity(), log), traces));
    }
    if (cut) {
      page.note("A line breaks off where its values are zero, or too small for the axis.");
    }
    return page.stacked(all.axis(), panels);
  }

  /**
   * Takes out the values that a logarithmic axis does not reach, and says whether there were any.
   */
  private boolean cut(List<double[]> profiles) {
    double floor = floor(profiles);
    boolean any = profiles.stream().flatMapToDouble(Arrays::stream).anyMatch(v -> v < floor);
    profiles.forEach(
        values -> Arrays.setAll(values, i -> values[i] < floor ? Double.NaN : values[i]));
    return any;
  }

  Plot pyramids(Structure whole) {
    Structure numbers = Sides.of(whole, settings.get(OPPOSITE));
    List<Pick> times = numbers.timeline().choose(settings.get(TIMES), FEW_TIMES, 3);
    boolean dwarfed =
        spread(times.stream().mapToDouble(time -> numbers.total(time.index()))) > DWARFED;
    boolean shares = showsShares() || (settings.get(SHOW).equals(AUTO) && dwarfed);
    coarseness.check(times.stream().mapToInt(Pick::index), shares, monitor);
    Structure all = shares ? numbers.asShares(true) : numbers;
    boolean two = all.populations().size() == 2;
    Mark mark = all.isDensity() ? Mark.SIDE_AREA : Mark.SIDE_BARS;
    List<Panel> panels = new ArrayList<>();
    for (Pick time : times) {
      List<Trace> traces = new ArrayList<>();
      for (Population side : all.populations()) {
        int sign = two && traces.isEmpty() ? -1 : 1;
        double[] values =
            Arrays.stream(all.profile(side, time.index())).map(v -> sign * v).toArray();
        Look look = new Look(mark, AgePage.PAIR.get(traces.size()), two ? side.name() : "");
        traces.add(new Trace(two ? side.name() : all.quantity(), look, values, all.places()));
      }
      panels.add(new Panel(time.label(), all.axis(), traces));
    }
    if (shares && two) {
      page.note("Shares are of both sides together.");
    }
    if (settings.get(SCALE).equals(LOG)) {
      monitor.warn("A pyramid has no logarithmic scale. For one, draw age profiles.");
    }
    return page.abreast(new Axis(all.quantity(), false, false, List.of(), two), panels);
  }

  private Structure shown(Structure numbers) {
    return showsShares() ? numbers.asShares(false) : numbers;
  }

  private boolean showsShares() {
    return settings.get(SHOW).equals(SHARES);
  }

  private boolean isLog(BooleanSupplier suits) {
    return settings.get(SCALE).equals(AUTO)
        ? suits.getAsBoolean()
        : settings.get(SCALE).equals(LOG);
  }

  private static String title(Structure all, Population population) {
    return all.populations().size() == 1 ? "" : population.name();
  }

  private static DoubleStream gaps(double[] times) {
    return IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]);
  }

  private static double peak(double[] values) {
    return Arrays.stream(values).filter(v -> v > 0).max().orElse(0);
  }

  /** The ratio of the largest to the smallest value above zero. */
  private static double spread(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(v -> v > 0).summaryStatistics();
    return range.getCount() == 0 ? 1 : range.getMax() / range.getMin();
  }
}
