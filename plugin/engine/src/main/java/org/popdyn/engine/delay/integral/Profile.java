package org.popdyn.engine.delay.integral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;

/** The peaks and switches of a function of the age alone, as quadrature comes upon them. */
final class Profile {
  private static final int MOST_PEAKS = 4;
  private static final int MOST_SWITCHES = 4;
  private static final int MOST_SAMPLES = 50_000;
  private static final double TOLERANCE = 1e-6;

  /** A peak stands higher by this factor than the function on both sides. */
  private static final double PROMINENCE = 1.1;

  /** A switch is placed anew within this share of its age, where rounding is finer. */
  private static final double NEAR = 1e-6;

  private final Reader reader;
  private final Factor function;
  private final NavigableMap<Double, Double> heights = new TreeMap<>();
  private final NavigableSet<Double> switches = new TreeSet<>();

  Profile(Term term, Equations equations) {
    // What is wrong with a term is left for the run to report.
    reader = new Pastless(new Plans(equations), TOLERANCE, Monitor.silent(() -> {})).reader();
    function = new Factor(new Code(term, equations), reader, new double[Registers.FIRST_PRESENT]);
  }

  /** Follows the function between two ages. False if it is undefined there or swings endlessly. */
  boolean trace(double youngest, double oldest) {
    heights.clear();
    switches.clear();
    Estimator estimator = new Estimator(null, function, null, null);
    Quadrature quadrature = new Quadrature(reader, estimator, TOLERANCE, this::note);
    try {
      reader.begin(0);
      return !Double.isNaN(quadrature.over(between(youngest, oldest), 0));
    } catch (RunFailedException tooHard) {
      return false;
    }
  }

  /** The ages of the switches, or of the outer two of many, and of the highest other peaks. */
  List<Double> landmarks() {
    if (switches.size() > MOST_SWITCHES) {
      switches.subSet(switches.first(), false, switches.last(), false).clear();
    }
    double highest = heights.values().stream().reduce(0.0, Math::max);
    Stream<Double> peaks =
        peaks().stream()
            .filter(peak -> peak.getValue() > TOLERANCE * highest && !isAtSwitch(peak))
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_PEAKS)
            .map(Map.Entry::getKey);
    return Stream.concat(switches.stream(), peaks).toList();
  }

  private void note(Span span) {
    for (int i = 0; i < GaussRule.SIZE; i++) {
      double height = span.terms[i] / (GaussRule.weight(i) * span.width());
      heights.put(span.age(GaussRule.node(i)), Math.abs(height));
    }
    double reach = NEAR * Math.abs(span.youngest);
    Span near = between(span.youngest - reach, span.youngest + reach);
    if (span.endsAtSwitch
        && switches.subSet(near.youngest, near.oldest).isEmpty()
        && !near.isGrain()
        && function.survey.cover(near, 0) == Shape.BROKEN) {
      switches.add(near.age(function.survey.cut()));
    }
    if (heights.size() > MOST_SAMPLES) {
      throw reader.tooHard();
    }
  }

  private List<Map.Entry<Double, Double>> peaks() {
    List<Map.Entry<Double, Double>> peaks = new ArrayList<>();
    double trough = Double.POSITIVE_INFINITY;
    Map.Entry<Double, Double> rising = null;
    for (Map.Entry<Double, Double> sample : heights.entrySet()) {
      double height = sample.getValue();
      if (height > (rising == null ? PROMINENCE * trough : rising.getValue())) {
        rising = sample;
      } else if (rising != null && PROMINENCE * height < rising.getValue()) {
        peaks.add(rising);
        rising = null;
        trough = height;
      }
      trough = Math.min(trough, height);
    }
    return peaks;
  }

  /** Whether the function keeps half its height from a peak to some switch. */
  private boolean isAtSwitch(Map.Entry<Double, Double> peak) {
    return switches.stream()
        .map(age -> heights.subMap(Math.min(age, peak.getKey()), Math.max(age, peak.getKey())))
        .anyMatch(way -> way.values().stream().allMatch(height -> height > peak.getValue() / 2));
  }

  private static Span between(double youngest, double oldest) {
    Span span = new Span();
    span.set(-oldest, -youngest, oldest, youngest);
    return span;
  }
}
