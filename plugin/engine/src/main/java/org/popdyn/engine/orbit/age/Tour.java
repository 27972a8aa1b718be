package org.popdyn.engine.orbit.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.popdyn.engine.age.Census;
import org.popdyn.engine.age.Stride;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.orbit.Course;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Forcing;
import org.popdyn.engine.orbit.Watched;

/**
 * The states and outputs through one period. A forced orbit keeps the clock of its forcing, and an
 * unforced one begins at time 0 with the peak of its first column that varies.
 */
final class Tour implements Course {
  private static final double SLIVER = 1e-12;

  /** A step, and what its time is ahead of the tour's. */
  private record Leg(Stride stride, double ahead) {}

  private final List<Leg> legs = new ArrayList<>();
  private final double[] joints;
  private final BitSet aperiodic;

  /** From one of the steps' times round to it again, at times from another on. */
  private Tour(List<Stride> strides, double period, double from, double begin, BitSet aperiodic) {
    this.aperiodic = aperiodic;
    DoubleStream.Builder times = DoubleStream.builder();
    for (int turn = 0; turn < 2; turn++) {
      for (Stride stride : strides) {
        double first = Math.max(0, stride.begin() - from + turn * period);
        if (Math.min(period, stride.end() - from + turn * period) - first > SLIVER * period) {
          times.add(legs.isEmpty() ? begin : begin + first);
          legs.add(new Leg(stride, from - begin - turn * period));
        }
      }
    }
    joints = times.add(begin + period).build().toArray();
  }

  static Tour of(Shot shot, Forcing forcing) {
    Census census = shot.census();
    List<Stride> strides = strides(shot, census);
    Equations equations = shot.turns.equations;
    BitSet aperiodic = aperiodic(shot, strides);
    double begin = forcing.isPresent() ? forcing.begin() : census.time();
    Tour plain = new Tour(strides, shot.period, census.time(), begin, aperiodic);
    if (forcing.isPresent()) {
      return plain;
    }
    List<Extent> extents = Extent.of(plain, shot.turns.pulse);
    double peak =
        Arrays.stream(Watched.columns(equations))
            .mapToObj(extents::get)
            .filter(each -> each.max() - each.min() > 1e-7 * Math.abs(each.max()))
            .mapToDouble(Extent::peakTime)
            .findFirst()
            .orElse(begin);
    return new Tour(strides, shot.period, peak, 0, aperiodic);
  }

  private static List<Stride> strides(Shot shot, Census from) {
    List<Stride> strides = new ArrayList<>();
    shot.turns
        .run(from, shot.period, shot.tolerance, false)
        .follow(from.time(), from.time() + shot.period, Long.MAX_VALUE, strides::add);
    return strides;
  }

  /** The outputs that read a tally, or differ from one period to the next. */
  private static BitSet aperiodic(Shot shot, List<Stride> strides) {
    Equations equations = shot.turns.equations;
    double period = shot.period;
    Census census = shot.census();
    Iterator<Stride> later = strides(shot, census.at(census.time() + period)).iterator();
    Stride twin = later.next();
    int columns = equations.stageCount() + equations.outputs().size();
    double[] sizes = new double[columns];
    double[] gaps = new double[columns];
    for (Stride stride : strides) {
      double time = stride.begin() + 0.43 * (stride.end() - stride.begin());
      while (twin.end() < time + period && later.hasNext()) {
        twin = later.next();
      }
      double[] now = stride.at(time);
      double[] next = twin.at(time + period);
      boolean clear = stride.end() - stride.begin() > 1e-7 * period;
      Arrays.setAll(sizes, i -> Math.max(sizes[i], Math.abs(now[i])));
      Arrays.setAll(gaps, i -> Math.max(gaps[i], clear ? Math.abs(now[i] - next[i]) : 0));
    }
    BitSet aperiodic = new BitSet();
    for (int i = equations.stageCount(); i < columns; i++) {
      Term output = equations.outputTerms().get(i - equations.stageCount());
      aperiodic.set(i, gaps[i] > 1e-6 * sizes[i] + 1e-13 || Watched.readsTally(output, equations));
    }
    Arrays.stream(Watched.columns(equations)).forEach(aperiodic::clear);
    return aperiodic;
  }

  @Override
  public double[] joints() {
    return joints.clone();
  }

  @Override
  public double[] at(int piece, double time) {
    Leg leg = legs.get(piece);
    double[] row =
        leg.stride.at(Math.max(leg.stride.begin(), Math.min(leg.stride.end(), time + leg.ahead)));
    Arrays.setAll(row, i -> aperiodic.get(i) || !Double.isFinite(row[i]) ? Double.NaN : row[i]);
    return row;
  }
}
