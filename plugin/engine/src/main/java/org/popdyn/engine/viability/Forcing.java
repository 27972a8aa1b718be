package org.popdyn.engine.viability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variations;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.PointCurve;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.viability.chance.Change;
import org.popdyn.engine.viability.chance.Fortune;
import org.popdyn.engine.viability.chance.Noise;
import org.popdyn.engine.viability.chance.Randomness;

/**
 * Turns the draws of a run into the curves that model text reads in place of its parameters and
 * inputs. Before the start each has its usual value. For one thread.
 */
final class Forcing {
  private static final double LONG_AGO = -1e100;

  private final Randomness randomness;
  private final Timeline timeline;
  private final RecordedYears record;
  private final Map<String, Course> courses = new LinkedHashMap<>();

  /** Where each value begins: a step's if the model moves in steps, and else a year's. */
  private final double[] begins;

  Forcing(Subject subject, Timeline timeline) {
    this.timeline = timeline;
    randomness = subject.randomness;
    record = subject.record;
    begins =
        timeline.inSteps
            ? IntStream.range(0, timeline.steps())
                .mapToDouble(i -> timeline.time(i) - 0.5)
                .toArray()
            : IntStream.range(0, timeline.years()).mapToDouble(timeline::beginOf).toArray();
    for (String name : subject.varied()) {
      courses.put(name, new Course(name, subject.equations));
    }
  }

  /** What each name stands for. */
  Map<String, Variations.Variation> variations() {
    return Map.copyOf(courses);
  }

  /** The name that is drawn or struck through a curve, or null if it is none of those. */
  @Nullable String nameOf(Curve curve) {
    return courses.entrySet().stream()
        .filter(
            each -> curve.equals(each.getValue().factor) || curve.equals(each.getValue().offset))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  /** Sets the curves for a run, in which the members have these values of their parameters. */
  void load(Fortune fortune, List<Equations> members) {
    for (Course course : courses.values()) {
      course.load(fortune, members);
    }
  }

  /** Says whether a step has just ended, so that its events still see the values drawn for it. */
  void atCensus(boolean reached) {
    for (Course course : courses.values()) {
      course.factor.lag(reached ? 1 : 0);
      course.offset.lag(reached ? 1 : 0);
    }
  }

  /** What one catastrophe does to a name. */
  private record Blow(int catastrophe, Change change) {}

  /** One name, which is its usual or resampled value times a factor, plus an offset. */
  private final class Course implements Variations.Variation {
    private final Redrawn factor = new Redrawn(1);

    /** A drawn parameter is this alone. */
    private final Redrawn offset;

    private final Redrawn resampled;
    private final List<Blow> blows = new ArrayList<>();
    private final int noise;
    private final int input;

    /** For each member: the parameter's place, and its distribution about the last mean. */
    private final int[] places;

    private final double[] means;
    private final DoubleUnaryOperator[] distributions;

    Course(String name, List<Equations> members) {
      noise = randomness.noises().stream().map(Noise::parameter).toList().indexOf(name);
      input = randomness.resampled().indexOf(name);
      for (int i = 0; i < randomness.catastrophes().size(); i++) {
        for (Change change : randomness.catastrophes().get(i).changes()) {
          if (change.name().equals(name)) {
            blows.add(new Blow(i, change));
          }
        }
      }
      places = members.stream().mapToInt(member -> member.parameterNames().indexOf(name)).toArray();
      means = new double[places.length];
      distributions = new DoubleUnaryOperator[places.length];
      if (noise >= 0) {
        Arrays.fill(means, Double.NaN);
        centre(members);
      }
      offset = new Redrawn(means[0]);
      resampled = new Redrawn(input < 0 ? 0 : record.typical(input));
    }

    @Override
    public Term of(Term usual, Terms terms) {
      Term time = terms.time();
      if (noise >= 0) {
        return terms.table(offset, time);
      }
      Term value = usual;
      if (input >= 0) {
        Term start = terms.constant(begins[0]);
        value =
            terms.apply(
                Op.CHOOSE, terms.apply(Op.LESS, time, start), usual, terms.table(resampled, time));
      }
      if (!blows.isEmpty()) {
        value = terms.apply(Op.MULTIPLY, value, terms.table(factor, time));
      }
      return blows.stream().allMatch(blow -> blow.change().multiplies())
          ? value
          : terms.apply(Op.ADD, value, terms.table(offset, time));
    }

    void load(Fortune fortune, List<Equations> members) {
      if (input >= 0) {
        resampled.set(record.drawn(input, fortune, timeline));
      }
      if (noise >= 0) {
        centre(members);
        offset.set(steps(means[0], slot -> struck(drawn(fortune, slot), true, fortune, slot)));
      } else if (!blows.isEmpty()) {
        factor.set(steps(1, slot -> struck(1, false, fortune, slot)));
        offset.set(steps(0, slot -> struck(0, true, fortune, slot)));
      }
    }

    private void centre(List<Equations> members) {
      for (int member = 0; member < means.length; member++) {
        double mean = members.get(member).parameters().get(places[member]).value();
        if (mean != means[member]) {
          distributions[member] = randomness.noises().get(noise).about(mean);
          means[member] = mean;
        }
      }
    }

    private double drawn(Fortune fortune, int slot) {
      return distributions[timeline.inSteps ? fortune.matrix(slot) : 0].applyAsDouble(
          fortune.score(noise, yearOf(slot)));
    }

    /** A value after the year's catastrophes, in order. A setting wipes out a factor. */
    private double struck(double usual, boolean takesSetting, Fortune fortune, int slot) {
      double value = usual;
      for (Blow blow : blows) {
        if (fortune.strikes(blow.catastrophe(), yearOf(slot))) {
          double number = blow.change().number();
          value = blow.change().multiplies() ? value * number : takesSetting ? number : 0;
        }
      }
      return value;
    }
  }

  private int yearOf(int slot) {
    return timeline.inSteps ? timeline.yearOf(slot) : slot;
  }

  /** Equal neighbours become one piece, as a solver must stop wherever one ends. */
  private Curve steps(double before, IntToDoubleFunction value) {
    double[] times = new double[begins.length + 1];
    double[] values = new double[times.length];
    times[0] = LONG_AGO;
    values[0] = before;
    int count = 1;
    for (int slot = 0; slot < begins.length; slot++) {
      times[count] = begins[slot];
      values[count] = value.applyAsDouble(slot);
      count += values[count] == values[count - 1] ? 0 : 1;
    }
    return PointCurve.of(Arrays.copyOf(times, count), Arrays.copyOf(values, count), false);
  }
}
