package org.popdyn.engine.language;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * The populations of a model with continuous age, and the totals that its terms read.
 *
 * <p>In those terms the age is the variable {@link #AGE}. The totals are numbered as states, after
 * the model's own. The first of them are the births of each population, and the next their counts.
 *
 * @param stables the first of them are those of each population under its own birth rate
 */
public record AgeStructure(List<Population> populations, List<Total> totals, List<Stable> stables) {
  /** The structure of a model of any other kind. */
  public static final AgeStructure NONE = new AgeStructure(List.of(), List.of(), List.of());

  /** The variable that is the age. */
  public static final int AGE = 0;

  /** A column of the solver's result, so no name for a size, state or output. */
  public static final String ERROR_COLUMN = "estimated_error";

  /**
   * A population.
   *
   * @param lastAge a fixed term; null if the ages have no end
   * @param birth births per head and unit of time, a term of the age, the time, states and totals
   * @param death deaths, likewise, with the harvests
   * @param initial the density at the start: a term of the age, the time and stable densities
   * @param naturalDeath the death rate without the harvests
   * @param harvests the rate of each harvest line
   */
  public record Population(
      String name,
      @Nullable Term lastAge,
      Term birth,
      Term death,
      Term initial,
      Term naturalDeath,
      List<Term> harvests) {
    public Population {
      harvests = List.copyOf(harvests);
    }
  }

  /** The stable age distribution of a population without harvests, under a birth rate. */
  public record Stable(int population, Term birth) {}

  /**
   * The integral over age of a population's density times a weight.
   *
   * @param weight a term like a birth rate. The totals that it reads never lead back to this one.
   */
  public record Total(int population, Term weight) {}

  public AgeStructure {
    populations = List.copyOf(populations);
    totals = List.copyOf(totals);
    stables = List.copyOf(stables);
  }

  public List<String> names() {
    return populations.stream().map(Population::name).toList();
  }

  /** Every death rate, and the weight of every total, among which are the birth rates. */
  public List<Term> ratesAndWeights() {
    return Stream.concat(
            populations.stream().map(Population::death), totals.stream().map(Total::weight))
        .toList();
  }

  public static boolean isAge(Term term) {
    return term.op() == Op.VARIABLE && term.index() == AGE;
  }

  /** The variable that is a population's density before an event. */
  public static int density(int population) {
    return 1 + 2 * population;
  }

  /** The variable that is one of the {@link #stables}, which integrates to 1. */
  public static int stable(int place) {
    return 2 + 2 * place;
  }

  /** The place of a population's births among the totals. */
  public int births(int population) {
    return population;
  }

  /** That of its number of individuals. */
  public int count(int population) {
    return populations.size() + population;
  }
}
