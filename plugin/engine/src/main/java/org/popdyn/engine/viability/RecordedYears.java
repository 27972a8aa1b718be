package org.popdyn.engine.viability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Attachments;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.PointCurve;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.engine.trajectory.Censuses;
import org.popdyn.engine.viability.chance.Fortune;

/**
 * The whole years that some input series all cover. They begin at the same time of year as the run,
 * so seasons keep their place.
 */
final class RecordedYears {
  /** A last row stands for one more interval, which may be this share short, as months are. */
  private static final double UNEVEN = 0.15;

  /** A model in steps reads a row's value at its time, whichever way that was rounded. */
  private static final double EARLY = 1e-6;

  /** The rows of one year, each with the share of the year that has passed. The first is at 0. */
  private record Year(List<Double> shares, List<Double> values) {}

  private final List<Series> series;
  private final List<List<Year>> years = new ArrayList<>();

  RecordedYears(Model model, List<String> inputs, Timeline timeline) {
    series = inputs.stream().map(name -> input(model, name)).toList();
    if (inputs.isEmpty()) {
      return;
    }
    double blur =
        Censuses.blur(timeline.time(0), ((EquationMember) model.typical()).equations().calendar());
    double slack = series.stream().mapToDouble(each -> shortest(each) / 4).reduce(blur, Math::min);
    double from = series.stream().mapToDouble(each -> each.times().get(0)).max().orElseThrow();
    double to = series.stream().mapToDouble(RecordedYears::reach).min().orElseThrow();
    double first = (from - timeline.time(0)) / timeline.yearLength() - 2;
    double count = (to - from) / timeline.yearLength() + 4;
    if (!(Math.abs(first) < 1e8 && count < 1e6)) {
      throw new BadInputException(
          Names.list(inputs) + " spans more than a million years, which is the limit.");
    }
    List<Curve> curves = series.stream().map(each -> each.curve(model.clock())).toList();
    for (int year = (int) first; year < first + count; year++) {
      double begin = timeline.yearStart(year);
      double end = timeline.yearStart(year + 1);
      if (begin >= from - slack
          && end <= to
          && series.stream().allMatch(each -> begin <= last(each) + slack)) {
        years.add(
            IntStream.range(0, series.size())
                .mapToObj(i -> cut(series.get(i), curves.get(i), begin, end, slack))
                .toList());
      }
    }
    if (years.size() < 2) {
      throw new BadInputException(
          "Resampling needs at least two whole years of %s, and the rows cover %d. A year is %s units of time long, and begins at the time of year at which the model starts."
              .formatted(Names.list(inputs), years.size(), Numbers.brief(timeline.yearLength())));
    }
  }

  /** A value that the series has. */
  double typical(int input) {
    return series.get(input).values().get(0);
  }

  /** The series of a run from its start on. Straight lines also join one year to the next. */
  Curve drawn(int input, Fortune fortune, Timeline timeline) {
    boolean linear = series.get(input).use() == Series.Use.LINEAR_INPUT;
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int year = 0; year < timeline.years(); year++) {
      Year rows = years.get(fortune.recordedYear(year, years.size())).get(input);
      double length = timeline.beginOf(year + 1) - timeline.beginOf(year);
      double begin = timeline.beginOf(year) - (timeline.inSteps && !linear ? EARLY : 0);
      rows.shares().forEach(share -> times.add(begin + share * length));
      rows.values().forEach(values::add);
    }
    return PointCurve.of(times.build().toArray(), values.build().toArray(), linear);
  }

  private static Year cut(Series series, Curve curve, double begin, double end, double slack) {
    List<Double> shares = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    List<Double> times = series.times();
    int found = Collections.binarySearch(times, begin - slack);
    int row = found < 0 ? -found - 1 : found;
    shares.add(0.0);
    values.add(times.get(row) <= begin + slack ? series.values().get(row++) : curve.value(begin));
    for (; row < times.size() && times.get(row) < end - slack; row++) {
      shares.add((times.get(row) - begin) / (end - begin));
      values.add(series.values().get(row));
    }
    return new Year(shares, values);
  }

  private static double last(Series series) {
    return series.times().get(series.times().size() - 1);
  }

  private static double reach(Series series) {
    double before = series.times().get(Math.max(0, series.times().size() - 2));
    return last(series) + (1 + UNEVEN) * (last(series) - before);
  }

  private static double shortest(Series series) {
    return IntStream.range(1, series.times().size())
        .mapToDouble(i -> series.times().get(i) - series.times().get(i - 1))
        .min()
        .orElse(1);
  }

  private static Series input(Model model, String name) {
    if (model.inputs().isEmpty()) {
      throw new BadInputException(
          "The model has no input series, so " + Names.quote(name) + " cannot be resampled.");
    }
    Names.require("input", name, model.inputs());
    return model.series().stream()
        .filter(each -> each.name().equals(name) && each.use() != Series.Use.HISTORY)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(Attachments.NONE.input().apply(name).complaint(Double.NaN)));
  }
}
