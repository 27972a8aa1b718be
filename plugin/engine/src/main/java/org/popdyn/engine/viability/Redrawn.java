package org.popdyn.engine.viability;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.PointCurve;

/**
 * A curve whose points are replaced between runs, so that the terms that read it are compiled only
 * once. Unlike other curves it belongs to one thread.
 */
final class Redrawn implements Curve {
  private final @Nullable Redrawn source;
  private final UnaryOperator<Curve> view;
  private final @Nullable Redrawn[] views = new Redrawn[4];
  private @Nullable Curve points;
  private double lag;

  Redrawn(double constant) {
    this(null, UnaryOperator.identity());
    points = PointCurve.of(new double[] {0}, new double[] {constant}, false);
  }

  private Redrawn(@Nullable Redrawn source, UnaryOperator<Curve> view) {
    this.source = source;
    this.view = view;
  }

  void set(@Nullable Curve curve) {
    points = curve;
    for (Redrawn each : views) {
      if (each != null) {
        each.set(null);
      }
    }
  }

  /** Makes {@link #value} read so much earlier. */
  void lag(double time) {
    lag = time;
  }

  @Override
  public double value(double time) {
    return points().value(time - lag);
  }

  @Override
  public void enclose(double from, double to, Bounds into) {
    points().enclose(from, to, into);
  }

  @Override
  public double nextKnot(double time) {
    return points().nextKnot(time);
  }

  @Override
  public Curve slope() {
    return view(0, Curve::slope);
  }

  @Override
  public Curve pieces() {
    return view(1, Curve::pieces);
  }

  @Override
  public Curve firstTimes() {
    return view(2, Curve::firstTimes);
  }

  @Override
  public Curve lastTimes() {
    return view(3, Curve::lastTimes);
  }

  @Override
  public String complaint(double time) {
    return "A drawn value is not a finite number at time " + Numbers.brief(time) + ".";
  }

  private Curve points() {
    if (points == null) {
      points = view.apply(requireNonNull(source).points());
    }
    return points;
  }

  private Curve view(int place, UnaryOperator<Curve> made) {
    Redrawn known = views[place];
    views[place] = known == null ? new Redrawn(this, made) : known;
    return requireNonNull(views[place]);
  }
}
