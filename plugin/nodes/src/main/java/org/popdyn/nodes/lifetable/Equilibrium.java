package org.popdyn.nodes.lifetable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.nodes.setting.BadSettingException;

/**
 * The equilibrium of a model whose strength or ceiling is 1. Any other strength only scales it, so
 * this gives the strength for an observed number.
 */
final class Equilibrium {
  private static final double UNLIMITED = 1e12;
  private static final double MARGIN = 1e-9;
  private static final int MOST_ROUNDS = 500;
  private static final int MOST_STEPS = 20_000;
  private static final double NUDGE = 1e-5;

  private final EquationMember member;
  private final Equations equations;
  private final Crowding crowding;
  private final int[] drivers;
  private final Runnable pulse;

  /** The densities at the start of the text's seasons, in proportion. */
  private final double[] shape;

  private final double[] counts;

  /** Refuses a model that has no equilibrium above 0. */
  Equilibrium(EquationMember model, Crowding crowding, Runnable pulse) {
    member = model.withParameters(Map.of(crowding.strengthName(), 1.0));
    equations = member.equations();
    this.crowding = crowding;
    drivers = positions(crowding.drivers());
    this.pulse = pulse;
    shape = new double[equations.seasons().size()];
    counts = solve();
  }

  /** The values of the parameters of {@link Crowding#relativeDensities}. */
  Map<String, Double> relativeDensities() {
    Map<String, Double> values = new HashMap<>();
    crowding.relativeDensities().forEach((name, season) -> values.put(name, relative(season)));
    return values;
  }

  private double relative(String season) {
    List<String> seasons = equations.seasons().stream().map(Equations.Season::name).toList();
    double own = shape[seasons.indexOf(season)];
    double base = shape[seasons.indexOf(crowding.ageingSeason())];
    if (own > 0 && base == 0) {
      throw new BadInputException(
          "The stages that crowd are empty in "
              + Names.quote(crowding.ageingSeason())
              + ", when individuals move on, so a cohort share cannot follow the crowding. Set "
              + LifeTableSettings.mention(LifeTableSettings.DURATIONS)
              + " to 'ages'.");
    }
    return own == 0 ? 0 : own / base;
  }

  /** The sum of some states at the census. */
  double sum(List<String> states) {
    double sum = sum(positions(states), counts);
    if (!(sum > 0)) {
      throw refusal("At equilibrium there is nobody in the stages of that number at the census.");
    }
    return sum;
  }

  /** Whether a population close to the equilibrium returns to it. */
  boolean attracts() {
    Equations settled = member.withParameters(relativeDensities()).equations();
    List<Formula> formulas =
        settled.seasons().stream().map(season -> settled.compile(season.rates())).toList();
    double[] now = new double[counts.length];
    Arrays.setAll(now, i -> counts[i] * (1 + NUDGE * Math.cos((double) i * i)));
    for (int step = 0; step < MOST_STEPS; step++) {
      pulse.run();
      for (int season = 0; season < formulas.size(); season++) {
        now = advance(equations.seasons().get(season).flows(), formulas.get(season), now);
      }
      if (distance(now) < NUDGE * 1e-4) {
        return true;
      }
    }
    return distance(now) < NUDGE / 10;
  }

  private static double[] advance(List<Equations.Flow> flows, Formula formula, double[] now) {
    double[] rates = new double[flows.size()];
    formula.evaluate(0, now, Past.NONE, rates);
    double[] next = new double[now.length];
    for (int i = 0; i < rates.length; i++) {
      next[flows.get(i).to()] += rates[i] * now[flows.get(i).from()];
    }
    return next;
  }

  private double distance(double[] now) {
    double most = 0;
    for (int i = 0; i < now.length; i++) {
      most = counts[i] > 0 ? Math.max(most, Math.abs(now[i] / counts[i] - 1)) : most;
    }
    return most;
  }

  /**
   * For given proportions between the seasons' densities, one level of them makes lambda 1. The
   * stable structure there gives better proportions; without seasons the first round is exact.
   */
  private double[] solve() {
    Arrays.fill(shape, 1);
    double free = growth(0).lambda();
    if (free <= 1 + MARGIN) {
      throw refusal(
          "Even without crowding lambda is only "
              + Numbers.brief(free)
              + ", so there is no equilibrium to reach. The table must give the rates of a sparse population, which grows.");
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double crowded = growth(UNLIMITED).lambda();
      if (crowded >= 1 - MARGIN) {
        throw refusal(
            "However crowded the population is, lambda stays at "
                + Numbers.brief(crowded)
                + " or more, so it has no equilibrium. Let crowding lower more rates, or let more stages crowd.");
      }
      double level = SeasonRates.boundary(0, density -> growth(density).lambda() > 1);
      double[] stable = growth(level).stableStage();
      if (stable == null) {
        break;
      }
      List<double[]> course = rates(level).course(stable);
      double[] found = new double[shape.length];
      Arrays.setAll(found, season -> sum(drivers, course.get(season)));
      double most = Arrays.stream(found).max().orElseThrow();
      if (!(most > 0)) {
        throw refusal("Nobody reaches the stages that crowd, so there is no equilibrium.");
      }
      if (IntStream.range(0, shape.length).allMatch(k -> isClose(found[k] / most, shape[k]))) {
        return Arrays.stream(stable).map(share -> share * level / most).toArray();
      }
      // Half steps keep overcompensation from swinging the proportions to and fro.
      Arrays.setAll(shape, k -> found[k] == 0 ? 0 : (shape[k] + found[k] / most) / 2);
    }
    throw refusal("No single equilibrium was found. Give the strength or the ceiling instead.");
  }

  private static boolean isClose(double one, double other) {
    return Math.abs(one - other) <= 1e-11 * one;
  }

  private SeasonRates rates(double level) {
    double[] densities = Arrays.stream(shape).map(share -> share * level).toArray();
    double[] values = equations.parameterValues();
    List<String> names = equations.parameterNames();
    relativeDensities().forEach((name, value) -> values[names.indexOf(name)] = value);
    return SeasonRates.of(equations, values, drivers[0], densities);
  }

  private Growth growth(double level) {
    pulse.run();
    return Growth.of(rates(level).step(), pulse);
  }

  private int[] positions(List<String> states) {
    return states.stream().mapToInt(equations.stateNames()::indexOf).toArray();
  }

  private static double sum(int[] states, double[] counts) {
    return Arrays.stream(states).mapToDouble(state -> counts[state]).sum();
  }

  private static BadSettingException refusal(String reason) {
    return new BadSettingException(LifeTableSettings.EQUILIBRIUM, reason);
  }
}
