package org.popdyn.engine.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.popdyn.engine.Halving;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;

/** What changes smoothly in a model's rates besides the seasons, up to the end of time. */
public final class Trend {
  /** Just short of the time that stands for never. */
  private static final double FARTHEST = 9e11;

  private static final double SAME = 1e-8;
  private static final int BISECTIONS = 5;
  private static final int SEASONS = 64;

  private final Equations equations;
  private final Landmarks landmarks;
  private final Clockwork clockwork;

  public Trend(Equations equations, Landmarks landmarks) {
    this(equations, landmarks, new Clockwork(equations));
  }

  Trend(Equations equations, Landmarks landmarks, Clockwork clockwork) {
    this.equations = equations;
    this.landmarks = landmarks;
    this.clockwork = clockwork;
  }

  boolean isAbsent() {
    return clockwork.trends().isEmpty();
  }

  /** Times that double, and those at which a line passes 0, as in the middle of a smooth pulse. */
  private NavigableSet<Double> ladder(double from) {
    NavigableSet<Double> times = new TreeSet<>(List.of(from));
    for (double step = 1.0 / 1024; from + step < FARTHEST; step *= 2) {
      times.add(from + step);
    }
    clockwork.trends().stream()
        .map(landmarks::zero)
        .filter(time -> time > from && time < FARTHEST)
        .forEach(times::add);
    return times;
  }

  /** The first time from another on after which nothing changes at these seasons; or NaN. */
  double end(double from, List<Double> seasons) {
    NavigableSet<Double> times = ladder(from);
    // A logistic curve may overflow long after it has levelled off.
    long undefined = undefined(seasons.get(0), from);
    while (times.size() > 1 && undefined(seasons.get(0), times.last()) > undefined) {
      times.pollLast();
    }
    double last = times.last();
    double[][] limit = at(seasons, last);
    double calm = last;
    for (double time : times.descendingSet()) {
      if (!Repetition.alike(limit, at(seasons, time), SAME)) {
        if (calm == last) {
          return Double.NaN;
        }
        DoublePredicate over = middle -> Repetition.alike(limit, at(seasons, middle), SAME);
        return Halving.of(time, calm, BISECTIONS, over).after();
      }
      calm = time;
    }
    return calm;
  }

  private long undefined(double season, double time) {
    return Arrays.stream(clockwork.at(season, time)).filter(x -> !Double.isFinite(x)).count();
  }

  private double[][] at(List<Double> seasons, double time) {
    return seasons.stream().map(season -> clockwork.at(season, time)).toArray(double[][]::new);
  }

  /** Whether a rare population in continuous time may do better later than at a time, and grow. */
  public boolean mayRelent(double now) {
    if (isAbsent()) {
      return false;
    }
    double span = landmarks.periods().stream().reduce(1.0, Math::max);
    List<Double> seasons =
        IntStream.range(0, clockwork.hasClocks() ? SEASONS : 1)
            .mapToObj(i -> now + i * Numbers.GOLDEN * span)
            .toList();
    double[][] present = at(seasons, now);
    int stages = equations.stageCount();
    int vital = stages + 2 * equations.ages().populations().size();
    for (double time : ladder(now)) {
      double[][] later = at(seasons, time);
      for (int i = 0; i < clockwork.width(); i++) {
        int term = i;
        double before = Arrays.stream(present).mapToDouble(row -> row[term]).sum();
        double after = Arrays.stream(later).mapToDouble(row -> row[term]).sum();
        double size = Arrays.stream(later).mapToDouble(row -> Math.abs(row[term])).sum();
        boolean death = i >= stages && i < vital && (i - stages) % 2 == 0;
        double gain = death ? before - after : after - before;
        if (gain > SAME * size
            && (i >= stages || vital < clockwork.width() || after > -size / 10)) {
          return true;
        }
      }
    }
    return false;
  }
}
