package org.popdyn.engine.orbit.age;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.Census;
import org.popdyn.engine.age.Density;
import org.popdyn.engine.age.Lifeline;
import org.popdyn.engine.orbit.Extent;
import org.popdyn.engine.orbit.Unresolved;

/** A census on or near an orbit, from which the charts for that orbit are laid. */
final class Section {
  /** The size of a species that is absent, when it tries to invade. Its own crowding is nothing. */
  private static final double INVADER = 1e-60;

  private final Turns turns;
  private final double period;

  /** The census, with an invader's ages for each population that is absent. */
  private final Census like;

  private final List<Lifeline> lives;
  private final double[] units;
  private final BitSet absent = new BitSet();
  private final BitSet absentStates = new BitSet();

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
      absentStates.set(state, most == 0);
      units[state] = extent.min() > 0 ? census.states().get(state) : most > 0 ? most : INVADER;
    }
  }

  private Census invaded(Census census) {
    return turns.renewed(
        flat(census, 1, k -> 1),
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

  /** A census with one amount in a share of each absent population's life, times its own factor. */
  private Census flat(Census census, double share, IntToDoubleFunction factors) {
    List<Lifeline> own = turns.lifelines(census, period);
    return census.with(
        (p, density) -> {
          double last = own.get(p).lastAge();
          return absent.get(p)
              ? Density.flat(
                  share * (Double.isFinite(last) ? last : period),
                  INVADER * factors.applyAsDouble(p))
              : density;
        });
  }

  /** A shot from a census. Each level has half as wide pieces, older ages and a finer tolerance. */
  Shot shot(int level, Census from, double length) {
    Chart chart = chart(level, false);
    return new Shot(turns, chart, level == 0 ? 1e-9 : 1e-11, chart.of(from), length);
  }

  private Chart chart(int level, boolean jumpsMove) {
    List<Grid> grids = new ArrayList<>();
    for (int p = 0; p < lives.size(); p++) {
      Lifeline life = lives.get(p);
      // An invader that dwindles may have no ages that are too few to count.
      double known = absent.get(p) && Double.isInfinite(life.lastAge()) ? 1 - 0.2 / (level + 1) : 1;
      Density density = like.densities().get(p);
      grids.add(
          new Grid(
              density,
              life,
              period,
              new Pieces(density, life, period, jumpsMove).edges(level, known)));
    }
    return new Chart(
        like,
        units,
        grids,
        k -> k < units.length ? absentStates.get(k) : absent.get(k - units.length));
  }

  /**
   * The shot whose derivatives are those of a closed one. What is absent has a trace in it, so that
   * no nudge makes it negative.
   *
   * @throws Unresolved if the fate of such a trace depends on its proportions
   */
  Shot forDisturbing(int level, Shot closed, double tolerance) {
    Chart chart = Probe.jumps(turns.equations) ? chart(level, true) : closed.chart;
    Census census = closed.census();
    Function<Census, Shot> from =
        start -> new Shot(turns, chart, tolerance, chart.of(start), closed.period);
    Shot shot =
        from.apply(
            traced(census.with((p, own) -> absent.get(p) ? like.densities().get(p) : own), k -> 1));
    for (int sign = -1;
        sign <= 1 && level == 0 && !(absent.isEmpty() && absentStates.isEmpty());
        sign += 2) {
      double tilt = 4 * sign;
      IntToDoubleFunction factors = k -> Math.exp(tilt * Math.sin(2.4 * k + 1));
      double[] direction = Vectors.sum(chart.random(0), -1, chart.present(chart.random(0)));
      double[] usual = chart.sizes(shot.carried(direction));
      double[] other =
          chart.sizes(
              from.apply(traced(flat(census, 0.8 + 0.19 * sign, factors), factors))
                  .carried(direction));
      if (Vectors.largest(Vectors.sum(other, -1, usual)) > 1e-3 * Vectors.largest(usual) + 1e-6) {
        throw new Unresolved(
            "the growth of what is absent depends on its proportions, as it does on a sex ratio");
      }
    }
    return shot;
  }

  private Census traced(Census census, IntToDoubleFunction factors) {
    List<Double> states = new ArrayList<>(census.states());
    absentStates.stream()
        .forEach(state -> states.set(state, INVADER * factors.applyAsDouble(lives.size() + state)));
    return new Census(census.time(), states, census.densities());
  }
}
