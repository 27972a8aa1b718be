package org.popdyn.engine.equilibrium.steady;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Memory;

/** Gathers a sheet's derivatives into a characteristic matrix. */
public final class Linearisation {
  /** A tail cut at depth d is good to 13 digits for roots that use up all but 30 of d. */
  private static final double DIGITS = 30;

  private final Sheet sheet;
  private final Runnable load;
  private final Characteristic.Builder builder;
  private final int size;

  private Linearisation(Sheet sheet, int size, boolean inSteps, Runnable load) {
    this.sheet = sheet;
    this.size = size;
    this.load = load;
    builder = new Characteristic.Builder(size, inSteps);
  }

  /**
   * That of the sheet's first terms, which are the rates or next values of as many states.
   *
   * @param load puts the equilibrium into the frame, now and whenever a memory is sampled
   */
  public static Characteristic of(Sheet sheet, int size, boolean inSteps, Runnable load) {
    Linearisation whole = new Linearisation(sheet, size, inSteps, load);
    List<Row> rows = IntStream.range(0, size).mapToObj(row -> whole.new Row(row)).toList();
    load.run();
    sheet.slopes(size, rows::get);
    rows.forEach(Row::finish);
    return whole.builder.build();
  }

  private record Place(int state, double lag) {}

  private final class Row implements Slopes {
    private final int row;
    private final Map<Place, double[]> links = new LinkedHashMap<>();
    private final Map<Integer, Double> reaches = new LinkedHashMap<>();

    Row(int row) {
      this.row = row;
    }

    @Override
    public void state(int state, double lag, boolean spread, double weight, double error) {
      if (spread && lag >= 0 && Double.isFinite(weight)) {
        reaches.merge(state, weight == 0 ? 0 : lag, Math::max);
      } else if (state < size) {
        double[] sums = links.computeIfAbsent(new Place(state, lag + 0.0), key -> new double[2]);
        sums[0] += weight;
        sums[1] += error;
      }
    }

    @Override
    public boolean wantsErrors() {
      return true;
    }

    @Override
    public double radius() {
      return 0;
    }

    @Override
    public void cut(double lag, double depth) {
      if (lag > 0) {
        builder.floor(-(depth - DIGITS) / lag);
      }
    }

    void finish() {
      links.forEach((place, sums) -> builder.add(row, place.state, place.lag, sums[0], sums[1]));
      // The last node lies a hundredth of its panel before the end.
      reaches.forEach(
          (state, lag) -> builder.add(row, state, new Resampled(row, state, 1.02 * lag)));
    }
  }

  private final class Resampled implements Memory {
    private final int row;
    private final int column;
    private final double reach;

    Resampled(int row, int column, double reach) {
      this.row = row;
      this.column = column;
      this.reach = reach;
    }

    @Override
    public double reach() {
      return reach;
    }

    @Override
    public void sample(double radius, Sink sink) {
      load.run();
      sheet.slopesOf(
          row,
          new Slopes() {
            @Override
            public void state(int state, double lag, boolean spread, double weight, double error) {
              if (spread && state == column && weight != 0) {
                sink.add(lag, weight);
              }
            }

            @Override
            public double radius() {
              return radius;
            }
          });
    }
  }
}
