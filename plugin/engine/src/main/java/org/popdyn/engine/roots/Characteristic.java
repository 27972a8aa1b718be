package org.popdyn.engine.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * The linear equations of small disturbances about an equilibrium. Each row has the form
 *
 * <pre>left side = sum of weight x[column](t - lag) + sum of the integrals of memories</pre>
 *
 * <p>The left side is the row's rate of change, its next value in a model that moves in steps, or
 * its present value in a renewal equation. With exp(z t), or z to the t, for the disturbances, this
 * gives the characteristic matrix, which is singular at a root z. Immutable.
 */
public final class Characteristic {
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /**
   * The weight of one variable, at one lag, in one row.
   *
   * @param error a bound on what rounding has done to the weight
   */
  public record Link(int row, int column, double lag, double weight, double error) {}

  /** The weights of one variable, over a span of lags, in one row. */
  public record Spread(int row, int column, Memory memory) {}

  private final int size;
  private final boolean inSteps;
  private final BitSet renewals;
  private final List<Link> links;
  private final List<Spread> spreads;
  private final double floor;

  private Characteristic(Builder builder) {
    size = builder.size;
    inSteps = builder.inSteps;
    renewals = (BitSet) builder.renewals.clone();
    links = List.copyOf(builder.links);
    spreads = List.copyOf(builder.spreads);
    floor = builder.floor;
  }

  /** Gathers the terms of the equations. Those at one place add up. */
  public static final class Builder {
    private final int size;
    private final boolean inSteps;
    private final BitSet renewals = new BitSet();
    private final List<Link> links = new ArrayList<>();
    private final List<Spread> spreads = new ArrayList<>();
    private double floor = Double.NEGATIVE_INFINITY;

    /** In a model that moves in steps, lags are whole, and there are no memories or renewals. */
    public Builder(int size, boolean inSteps) {
      this.size = size;
      this.inSteps = inSteps;
    }

    /** Makes a row a renewal equation. It may read other renewal rows at the lag 0 only. */
    public Builder renewal(int row) {
      renewals.set(row);
      return this;
    }

    /** Adds a weight that is exact but for its last bits. */
    public Builder add(int row, int column, double lag, double weight) {
      return add(row, column, lag, weight, ROUNDING * Math.abs(weight));
    }

    public Builder add(int row, int column, double lag, double weight, double error) {
      if (weight != 0 || error > 0) {
        links.add(new Link(row, column, lag, weight, error));
      }
      return this;
    }

    public Builder add(int row, int column, Memory memory) {
      if (memory.reach() > 0) {
        spreads.add(new Spread(row, column, memory));
      }
      return this;
    }

    /** Says that a memory without an end was cut short, so that no root left of here is known. */
    public Builder floor(double re) {
      floor = Math.max(floor, re);
      return this;
    }

    public Characteristic build() {
      return new Characteristic(this);
    }
  }

  /** That of a map without delays, from its Jacobian matrix by row. */
  public static Characteristic ofStep(double[][] jacobian) {
    Builder builder = new Builder(jacobian.length, true);
    for (int row = 0; row < jacobian.length; row++) {
      for (int column = 0; column < jacobian.length; column++) {
        builder.add(row, column, 0, jacobian[row][column]);
      }
    }
    return builder.build();
  }

  /** These equations with only the terms that pass a test. */
  public Characteristic only(Predicate<Link> link, Predicate<Spread> spread) {
    Builder builder = new Builder(size, inSteps).floor(floor);
    builder.renewals.or(renewals);
    links.stream().filter(link).forEach(builder.links::add);
    spreads.stream().filter(spread).forEach(builder.spreads::add);
    return builder.build();
  }

  /** These equations with some variables held at 0. The others keep their order. */
  public Characteristic without(BitSet held) {
    int[] places = new int[size];
    Arrays.setAll(places, i -> i - held.get(0, i).cardinality());
    Builder builder = new Builder(size - held.cardinality(), inSteps).floor(floor);
    renewals.stream().filter(row -> !held.get(row)).forEach(row -> builder.renewal(places[row]));
    for (Link link : links) {
      if (!held.get(link.row()) && !held.get(link.column())) {
        builder.add(
            places[link.row()], places[link.column()], link.lag(), link.weight(), link.error());
      }
    }
    for (Spread spread : spreads) {
      if (!held.get(spread.row()) && !held.get(spread.column())) {
        builder.add(places[spread.row()], places[spread.column()], spread.memory());
      }
    }
    return builder.build();
  }

  public int size() {
    return size;
  }

  public boolean inSteps() {
    return inSteps;
  }

  public boolean isRenewal(int row) {
    return renewals.get(row);
  }

  public List<Link> links() {
    return links;
  }

  public List<Spread> spreads() {
    return spreads;
  }

  /** The real part left of which no root is known; as a rule minus infinity. */
  public double floor() {
    return floor;
  }

  /** Whether the determinant is a polynomial, as it is for maps and ordinary equations. */
  public boolean isPolynomial() {
    return inSteps
        || (renewals.isEmpty()
            && spreads.isEmpty()
            && links.stream().allMatch(link -> link.lag() == 0 || link.weight() == 0));
  }

  /** Whether every weight and lag is a number, and no lag is in the future. */
  public boolean isDefined() {
    return links.stream().allMatch(link -> Double.isFinite(link.weight()) && link.lag() >= 0);
  }
}
