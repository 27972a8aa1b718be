package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.AgeSettings.CLASS_ENDS;
import static org.popdyn.nodes.plot.AgeSettings.COLUMNS;
import static org.popdyn.nodes.plot.AgeSettings.TIMES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Vectors;
import org.popdyn.nodes.plot.Pools.Count;
import org.popdyn.nodes.plot.Samples.Sample;
import org.popdyn.nodes.plot.Structure.Population;
import org.popdyn.nodes.plot.Timeline.Pick;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Sets the modelled shares of classes beside the observed ones, in a panel for each sample. */
final class Comparison {
  /** An error in a share that could be seen in a bar. */
  private static final double VISIBLE = 0.005;

  private final Settings settings;
  private final Structure model;
  private final Monitor monitor;
  private final SampleColumns columns;
  private final Samples samples;
  private final Pools pools;
  private final Axis classes;
  private final DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
  private double roughness;

  /** The largest share that may lie beyond the data's ages, and the class that would hold it. */
  private double missing;

  private String cutShort = "";

  private Comparison(
      Settings settings, Structure model, SampleColumns columns, Table table, Monitor monitor) {
    this.settings = settings;
    this.model = model;
    this.monitor = monitor;
    this.columns = columns;
    samples = Samples.read(table, columns, model, monitor);
    pools = new Pools(model, samples.labels(), settings.get(CLASS_ENDS), monitor);
    classes =
        Axis.ofClasses(model.isDensity() ? "age class" : model.axis().label(), pools.labels());
  }

  static Plot plot(
      Settings settings, Structure model, TableSpec data, Table observations, Monitor monitor) {
    SampleColumns columns =
        SampleColumns.select(settings, observations.spec(), model, data.names());
    return blamed(() -> new Comparison(settings, model, columns, observations, monitor)).plot();
  }

  /** Does work whose faults lie in the observations, unless they name a setting. */
  private static <T> T blamed(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw e instanceof BadSettingException ? e : Selection.Source.OBSERVATIONS.blame(e);
    }
  }

  private Plot plot() {
    List<Pick> chosen =
        settings.get(TIMES).isEmpty()
            ? List.of()
            : model.timeline().choose(settings.get(TIMES), 0, 0);
    boolean once = samples.all().stream().mapToDouble(Sample::time).distinct().count() == 1;
    List<Panel> panels = new ArrayList<>();
    Set<Integer> matched = new HashSet<>();
    for (Sample sample : samples.all()) {
      for (Pick time : times(sample, chosen, once)) {
        matched.add(time.index());
        panels.add(panel(sample, time));
      }
    }
    for (Pick time : chosen) {
      if (!matched.contains(time.index())) {
        throw new BadSettingException(
            TIMES,
            "Nothing was observed at "
                + time.label()
                + ". The observed times are "
                + Names.list(samples.all().stream().map(this::observedTime).distinct().toList())
                + ".");
      }
    }
    AgePage page = new AgePage(settings);
    explain(page);
    return page.abreast(classes, panels);
  }

  /** A single sample can be held against any time. Of several, each goes with its own. */
  private List<Pick> times(Sample sample, List<Pick> chosen, boolean once) {
    Timeline timeline = model.timeline();
    if (once && !chosen.isEmpty()) {
      return chosen;
    }
    if (columns.time() < 0 || timeline.isTimeless()) {
      return List.of(timeline.at(timeline.size() - 1));
    }
    try {
      Pick own = timeline.find(samples.time().moment(sample.time()));
      return chosen.isEmpty() || chosen.stream().anyMatch(time -> time.index() == own.index())
          ? List.of(own)
          : List.of();
    } catch (BadInputException absent) {
      if (!chosen.isEmpty()) {
        return List.of();
      }
      throw new BadInputException(
          "The observations have "
              + observedTime(sample)
              + " in column "
              + Names.quote(columns.name(columns.time()))
              + ". "
              + absent.getMessage()
              + (once ? " Or choose the times to draw, to compare them with those." : ""));
    }
  }

  private String observedTime(Sample sample) {
    return samples.time().axis().text(sample.time());
  }

  private Panel panel(Sample sample, Pick time) {
    double[] counts = blamed(() -> counts(sample));
    Count[] found = new Count[pools.labels().size()];
    Arrays.fill(found, new Count(0, 0, 0));
    double whole = 0;
    for (Population population : populations(sample)) {
      List<Count> own = pools.counts(model.profile(population, time.index()));
      Arrays.setAll(found, i -> found[i].plus(own.get(i)));
      whole += model.total(population, time.index());
    }
    double[] sizes = Arrays.stream(found).mapToDouble(Count::size).toArray();
    double sum = Arrays.stream(sizes).sum();
    if (!(sum > 0)) {
      String when = time.label().isEmpty() ? "" : " at " + time.label();
      throw new BadInputException(
          sum == 0
              ? "The model has nobody in the observed classes"
                  + when
                  + ", so it has no shares. Choose other times to draw."
              : "The data lacks values"
                  + when
                  + ", so its shares are not known. Fill them in, or choose other times to draw.");
    }
    covered.accept(sum / whole);
    noteDoubts(found, sum);
    return new Panel(
        title(sample, time, counts),
        new Axis(Structure.SHARE, false),
        List.of(
            bars("modelled", 0, Vectors.shares(sizes)),
            bars("observed", 1, Vectors.shares(counts))));
  }

  private void noteDoubts(Count[] found, double sum) {
    double errors = Arrays.stream(found).mapToDouble(Count::error).sum();
    for (int i = 0; i < found.length; i++) {
      Count own = found[i];
      // A share is lowest if its class is at the low end of its range, and all others at the high.
      double least = Math.max(0, own.size() - own.error());
      double others = sum - own.size() + errors - own.error();
      double error = own.size() / sum - least / (least + others);
      roughness = error > roughness ? error : roughness;
      double lost = own.missing() / (sum + own.missing());
      if (lost > missing) {
        missing = lost;
        cutShort = pools.labels().get(i);
      }
    }
  }

  private List<Population> populations(Sample sample) {
    if (sample.population() != Samples.TOGETHER) {
      return List.of(model.populations().get(sample.population()));
    }
    if (settings.get(COLUMNS).isEmpty() && !Sides.areSexes(model)) {
      throw new BadSettingException(
          COLUMNS,
          "The observations do not say which of "
              + Names.list(model.populations().stream().map(Population::name).toList())
              + " they count. Choose one, or several to add them up; or name the columns of counts after the populations.");
    }
    return model.populations();
  }

  private double[] counts(Sample sample) {
    String when = columns.time() < 0 ? "" : " at " + observedTime(sample);
    for (String label : classes.names()) {
      if (!sample.counts().containsKey(label)) {
        throw new BadInputException(
            "The class "
                + Names.quote(label)
                + " has no count"
                + when
                + ", though other samples have it. Add it, with 0 if none were found.");
      }
    }
    double[] counts =
        classes.names().stream()
            .mapToDouble(label -> sample.counts().getOrDefault(label, 0.0))
            .toArray();
    double sum = Arrays.stream(counts).sum();
    if (sum == 0) {
      throw new BadInputException(
          "All counts" + when + " are 0, so there are no shares. Leave these rows out.");
    }
    if (columns.areShares() && Math.abs(sum - 1) > 0.02 && Math.abs(sum - 100) > 2) {
      monitor.warn(
          "The observed shares"
              + when
              + " add up to "
              + Numbers.brief(sum)
              + ". They are drawn as shares of that sum.");
    }
    return counts;
  }

  private String title(Sample sample, Pick time, double[] counts) {
    List<String> parts = new ArrayList<>();
    if (model.populations().size() > 1) {
      parts.add(
          populations(sample).stream().map(Population::name).collect(Collectors.joining(" + ")));
    }
    if (!time.label().isEmpty()) {
      parts.add(time.label());
    }
    if (columns.time() >= 0 && !(" " + time.label()).endsWith(" " + observedTime(sample))) {
      parts.add("observed " + observedTime(sample));
    }
    double sum = Arrays.stream(counts).sum();
    // Whole numbers that add up to 100 may be percentages.
    if (!columns.areShares()
        && sum != 100
        && sum > 1
        && Arrays.stream(counts).allMatch(n -> n == Math.rint(n))) {
      parts.add("n\u00a0=\u00a0" + Numbers.exact(sum));
    }
    return String.join(", ", parts);
  }

  private void explain(AgePage page) {
    if (!pools.reading().isEmpty()) {
      page.note(pools.reading());
    }
    if (missing > VISIBLE) {
      page.note("If only the data ends there, " + Names.quote(cutShort) + " lacks the older ones.");
      monitor.warn(
          String.format(
              Locale.ROOT,
              "The data ends at age %1$s, before the density has run out. If the model has older individuals, %2$s lacks them: perhaps %3$.1f%% of all. In Age-Structured Solver, leave the last output age (--oldest) empty or raise it. If nobody gets older, end the class at age %1$s.",
              Numbers.brief(model.oldest()),
              Names.quote(cutShort),
              100 * missing));
    }
    if (!pools.unobserved().isEmpty() && !(covered.getMin() > 1 - VISIBLE / 10)) {
      String left = (model.isDensity() ? "the ages " : "") + Names.list(pools.unobserved());
      page.note("Shares are of the classes shown, without " + left + ".");
      monitor.warn(
          "No observed class holds "
              + left
              + (Double.isNaN(covered.getMin())
                  ? ""
                  : String.format(
                      Locale.ROOT,
                      ", where the model has up to %.1f%% of its individuals",
                      100 * (1 - covered.getMin())))
              + ". Shares are of the observed classes only. If none were found there, add a count of 0.");
    }
    if (roughness > VISIBLE) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "The data's ages are so far apart that a modelled share may be off by about %.3f. %s",
              roughness,
              Coarseness.ADVICE));
    }
  }

  private static Trace bars(String name, int place, double[] shares) {
    double[] classes = IntStream.range(0, shares.length).asDoubleStream().toArray();
    return new Trace(name, new Look(Mark.BARS, AgePage.PAIR.get(place), name), classes, shares);
  }
}
