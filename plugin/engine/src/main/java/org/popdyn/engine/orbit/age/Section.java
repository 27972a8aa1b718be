package org.popdyn.engine.orbit.age;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.popdyn.engine.age.Census;
import org.popdyn.engine.age.Density;
import org.popdyn.engine.age.Lifeline;
import org.popdyn.engine.orbit.Extent;

/** A census on or near an orbit, from which the charts for that orbit are laid. */
final class Section {
  /** The size of a species that is absent, as a share of its start, when it tries to invade. */
  private static final double INVADER = 1e-12;

  private final Turns turns;
  private final double period;

  /** The census, with an invader's ages for each population that is absent. */
  private final Census like;

  private final List<Lifeline> lives;
  private final double[] units;
  private final BitSet absent = new BitSet();

  Section(Turns turns, Census census, double period) {
    this.turns = turns;
    this.period = period;
    List<Shares> shares = turns.shares(census);
    IntStream.range(0, shares.size()).filter(p -> shares.get(p).count() == 0).forEach(absent::set);
    like = absent.isEmpty() ? census : invaded(census);
    lives = turns.lifelines(like, period);
    List<Extent> extents = Extent.ofSteps(turns.rows(census, period, Turns.ROUGH));
    units = new double[turns.equations.stageCount()];
    for (int state = 0; state < units.length; state++) {
      Extent extent = extents.get(state);
      double most = Math.max(extent.max(), -extent.min());
      units[state] = extent.min() > 0 ? census.states().get(state) : most > 0 ? most : INVADER;
    }
  }

  private Census invaded(Census census) {
    List<Lifeline> own = turns.lifelines(census, period);
    Census flat =
        census.with(
            (p, density) -> {
              double last = own.get(p).lastAge();
              return absent.get(p)
                  ? Density.flat(Double.isFinite(last) ? last : period, INVADER)
                  : density;
            });
    return turns.renewed(
        flat,
        period,
        1,
        before -> {
          Census after = turns.after(before, period, Turns.ROUGH);
          List<Shares> shares = turns.shares(after);
          return absent.stream().allMatch(p -> shares.get(p).count() > 0)
              ? Optional.of(
                  census.with(
                      (p, density) ->
                          absent.get(p)
                              ? after.densities().get(p).times(INVADER / shares.get(p).count())
                              : density))
              : Optional.empty();
        });
  }

  /** A shot from a census. Each level has half as wide pieces, older ages and a finer tolerance. */
  Shot shot(int level, Census from, double length) {
    List<Grid> grids = new ArrayList<>();
    for (int p = 0; p < lives.size(); p++) {
      Density density = like.densities().get(p);
      Lifeline life = lives.get(p);
      double reach = new Shares(density, life).reach(Math.pow(10, -Math.min(14, 9 + 3 * level)));
      // An invader that dwindles may have no ages that are too few to count.
      double known = absent.get(p) && Double.isInfinite(life.lastAge()) ? 1 - 0.2 / (level + 1) : 1;
      double top = Math.min(reach + period, known * density.oldest());
      grids.add(new Grid(density, life, top, period, 1 << level));
    }
    Chart chart = new Chart(like, units, grids);
    return new Shot(turns, chart, level == 0 ? 1e-9 : 1e-11, chart.of(from), length);
  }
}
