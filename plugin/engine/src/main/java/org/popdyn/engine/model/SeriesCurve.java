package org.popdyn.engine.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.model.Series.Extension;

/** A series as a function of the time, with its extensions at both ends. */
final class SeriesCurve implements Curve {
  /** A time that misses an end of the table by this share of its size does so by rounding. */
  private static final double ROUNDING = 1e-13;

  private enum Reading {
    VALUE,
    SLOPE,
    PIECE,
    FIRST_TIME,
    LAST_TIME
  }

  private final Series series;
  private final SeriesGrid grid;
  private final Reading reading;
  private final boolean stepwise;
  private final double first;
  private final double last;
  private final double slack;
  private final double latest;
  private final boolean inSteps;

  /** The number of pieces that the table itself covers. */
  private final int count;

  /**
   * A curve.
   *
   * @param inSteps whether a value that is read holds for the step that follows. The last interval
   *     of a stepwise series then does not include its end.
   */
  SeriesCurve(Series series, @Nullable Clock clock, boolean inSteps) {
    this(series, new SeriesGrid(series, clock), inSteps, Reading.VALUE);
  }

  private SeriesCurve(Series series, SeriesGrid grid, boolean inSteps, Reading reading) {
    this.inSteps = inSteps;
    this.series = series;
    this.grid = grid;
    this.reading = reading;
    stepwise = series.use() == Series.Use.STEPWISE_INPUT;
    count = series.times().size() - (stepwise ? 0 : 1);
    first = grid.knot(0);
    last = grid.knot(count);
    slack = ROUNDING * Math.max(Math.abs(first), Math.abs(last));
    latest = inSteps && stepwise && first < last ? last - slack : last + slack;
  }

  @Override
  public double value(double time) {
    if (Double.isNaN(time)) {
      return time;
    }
    return switch (reading) {
      case PIECE -> (double) pieceAt(time);
      case FIRST_TIME -> time < 0 && isBeyond(-1) ? -Double.MAX_VALUE : grid.knot((long) time);
      case LAST_TIME ->
          time >= count && isBeyond(count)
              ? Double.MAX_VALUE
              : Math.nextDown(grid.knot((long) time + 1));
      default -> valueOrSlope(time);
    };
  }

  private double valueOrSlope(double time) {
    long piece = pieceAt(time);
    if (isBeyond(piece)) {
      Extension extension = piece < 0 ? series.before() : series.after();
      if (extension != Extension.NONE) {
        double nearest = grid.value(piece < 0 ? 0 : series.times().size() - 1);
        return reading == Reading.SLOPE ? 0 : extension == Extension.MEAN ? grid.mean() : nearest;
      }
      if (time < first - slack || time > latest) {
        return Double.NaN;
      }
      piece = piece < 0 ? 0 : Math.max(0, count - 1);
    }
    double slope =
        stepwise || count == 0
            ? 0
            : (grid.value(piece + 1) - grid.value(piece))
                / (grid.knot(piece + 1) - grid.knot(piece));
    return reading == Reading.SLOPE ? slope : grid.value(piece) + slope * (time - grid.knot(piece));
  }

  @Override
  public void enclose(double from, double to, Bounds into) {
    double low = Math.min(value(from), value(to));
    double high = Math.max(value(from), value(to));
    if (reading != Reading.PIECE && from < to) {
      long firstPiece = pieceAt(from);
      long lastPiece = Math.min(pieceAt(to), firstPiece + 2L * grid.size() + 2);
      for (long piece = firstPiece + 1; piece <= lastPiece; piece++) {
        double knot = grid.knot(piece);
        low = Math.min(low, Math.min(value(knot), value(Math.nextDown(knot))));
        high = Math.max(high, Math.max(value(knot), value(Math.nextDown(knot))));
      }
    }
    if (Double.isNaN(low) && from < to && pieceAt(from) != pieceAt(to)) {
      into.setAnything();
    } else {
      into.set(low, high);
    }
  }

  @Override
  public double nextKnot(double time) {
    long piece = pieceAt(time);
    if (piece >= count && isBeyond(piece)) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.max(grid.knot(piece + 1), Math.nextUp(time));
  }

  @Override
  public Curve slope() {
    return read(Reading.SLOPE);
  }

  @Override
  public Curve pieces() {
    return read(Reading.PIECE);
  }

  @Override
  public Curve firstTimes() {
    return read(Reading.FIRST_TIME);
  }

  @Override
  public Curve lastTimes() {
    return read(Reading.LAST_TIME);
  }

  @Override
  public String complaint(double time) {
    boolean history = series.use() == Series.Use.HISTORY;
    boolean early = time < first;
    String reach = grid.describe(early ? first : last);
    return (history ? "The history of " : "The input ")
        + Names.quote(series.name())
        + (early ? " reaches back only to " : " ends at ")
        + reach
        + ", but is needed "
        + (grid.describe(time).equals(reach) ? "beyond that" : "at " + grid.describe(time))
        + ". Add rows to its table, or "
        + (history
            ? "move the model's start."
            : "extend it "
                + (early ? "before its beginning" : "after its end")
                + " by its mean or by repetition.");
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SeriesCurve curve
        && grid.equals(curve.grid)
        && reading == curve.reading;
  }

  @Override
  public int hashCode() {
    return Objects.hash(grid, reading);
  }

  private Curve read(Reading other) {
    return new SeriesCurve(series, grid, inSteps, other);
  }

  /** All before the table is piece -1, and all after it piece {@code count}, unless it repeats. */
  private long pieceAt(double time) {
    if (time < first && !repeats(series.before())) {
      return -1;
    }
    if (time >= last && !repeats(series.after())) {
      return time == last && !stepwise && count > 0 ? count - 1 : count;
    }
    return grid.pieceAt(time);
  }

  private boolean isBeyond(long piece) {
    return piece < 0 ? !repeats(series.before()) : piece >= count && !repeats(series.after());
  }

  private boolean repeats(Extension extension) {
    return extension == Extension.REPEAT && series.times().size() > 1;
  }
}
