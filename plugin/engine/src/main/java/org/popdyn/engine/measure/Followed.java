package org.popdyn.engine.measure;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.DenseSolver;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.engine.stability.Equilibrium;
import org.popdyn.engine.stability.Follower;
import org.popdyn.engine.stability.Kind;
import org.popdyn.engine.stability.Stability;

/**
 * One equilibrium of a model, and its measures. It is followed from the model's own values to any
 * others, so that it is the same one throughout. Safe to share between threads.
 */
public final class Followed {
  /** The step, as a share of a parameter, by which an exact slope is checked on either side. */
  private static final double PROBE = 1e-6;

  private final Variants variants;
  private final Supplier<Balance> fresh;
  private final Equilibrium origin;

  /** A balance is for one thread, so each trial borrows one. */
  private final Queue<Balance> idle = new ConcurrentLinkedQueue<>();

  /** A balance with the equilibrium at some values of the parameters. */
  private record Place(Balance balance, Parameters p, Equilibrium equilibrium) {}

  /**
   * Prepares to follow an isolated equilibrium at the model's own values.
   *
   * @param fresh makes the model's balance
   */
  public Followed(Variants variants, Supplier<Balance> fresh, Equilibrium origin) {
    this.variants = variants;
    this.fresh = fresh;
    this.origin = origin;
  }

  /** The value of a state or output. */
  public Measure column(String name) {
    return new Level(name);
  }

  /** The real part of the leading root, or the modulus of the leading multiplier. */
  public Measure leadingRoot() {
    return new Lead(null);
  }

  /** The same as a factor or a rate of growth, which at extinction is that of a rare population. */
  public Measure growth(Vital vital) {
    return new Lead(vital);
  }

  private double read(Map<String, Double> values, Monitor monitor, ToDoubleFunction<Place> reader) {
    variants.with(values).warnings().forEach(monitor::warn);
    Balance borrowed = idle.poll();
    Balance balance = borrowed == null ? fresh.get() : borrowed;
    try {
      Follower follower = new Follower(balance, values, monitor);
      Equilibrium reached = follower.from(origin);
      return reader.applyAsDouble(new Place(balance, follower.end(), reached));
    } finally {
      idle.add(balance);
    }
  }

  private static Stability stability(Place place, Monitor monitor) {
    return Stability.of(place.balance, place.p, place.equilibrium, 1, () -> monitor.progress(0));
  }

  private final class Level implements Measure {
    private final String name;

    Level(String name) {
      this.name = name;
    }

    @Override
    public double value(Map<String, Double> values, Monitor monitor) {
      return read(values, monitor, this::of);
    }

    @Override
    public double reviewed(Map<String, Double> values, Monitor monitor) {
      return read(
          values,
          monitor,
          place -> {
            if (isUnstable(place, monitor)) {
              monitor.warn("The equilibrium is unstable, so the population does not settle on it.");
            }
            return of(place);
          });
    }

    private static boolean isUnstable(Place place, Monitor monitor) {
      try {
        return stability(place, monitor).verdict() == Verdict.UNSTABLE;
      } catch (RunFailedException withoutRoots) {
        return false;
      }
    }

    private double of(Place place) {
      int column = place.balance.columns().indexOf(name);
      double value =
          column < 0 ? Double.NaN : place.balance.values(place.equilibrium.x(), place.p)[column];
      if (!Double.isFinite(value)) {
        throw new RunFailedException(
            Names.quote(name)
                + " has no value at the equilibrium"
                + (place.equilibrium.kind() == Kind.EXTINCT
                    ? ", which is extinction."
                    : ". A running total never has one."));
      }
      return value;
    }

    @Override
    public double accuracy() {
      return 1e-11;
    }

    /** By the implicit function theorem, for a state. At a bend of a rate that gives one side. */
    @Override
    public Map<String, Double> slopes(List<String> parameters, Monitor monitor) {
      Balance balance = fresh.get();
      Parameters p = balance.parameters();
      int unknown = balance.unknowns().indexOf(name);
      Map<String, Double> slopes = new HashMap<>();
      if (unknown < 0 || origin.kind() != Kind.INTERIOR) {
        return slopes;
      }
      DenseSolver jacobian = new DenseSolver(balance.jacobian(origin.x(), p));
      for (String parameter : parameters) {
        int index = p.names().indexOf(parameter);
        double[] shift = balance.slope(origin.x(), p, index);
        jacobian.solve(shift);
        double slope = 0 - shift[unknown];
        double own = p.value(index);
        double here = origin.x()[unknown];
        if (own != 0
            && DoubleStream.of(PROBE * own, -PROBE * own)
                .allMatch(
                    step -> {
                      double moved = at(Map.of(parameter, own + step), monitor).value() - here;
                      return Math.abs(moved - slope * step)
                          <= 1e-3 * Math.abs(moved) + 1e-13 * Math.abs(here);
                    })) {
          slopes.put(parameter, slope);
        }
      }
      return slopes;
    }
  }

  private final class Lead implements Measure {
    private final @Nullable Vital vital;

    Lead(@Nullable Vital vital) {
      this.vital = vital;
    }

    @Override
    public double value(Map<String, Double> values, Monitor monitor) {
      return read(values, monitor, place -> of(place, monitor));
    }

    private double of(Place place, Monitor monitor) {
      Stability stability = stability(place, monitor);
      if (!stability.held().isEmpty()) {
        throw new RunFailedException(
            "A rate that jumps, such as a quota, holds "
                + Names.quote(place.balance.unknowns().get(stability.held().nextSetBit(0)))
                + " at 0, so that has no rate of growth there.");
      }
      Optional<Root> leading = stability.roots().leading();
      if (leading.isEmpty() || stability.verdict() == Verdict.UNDECIDED) {
        throw new RunFailedException(
            requireNonNullElse(stability.problem(), "The equilibrium has no leading root."));
      }
      boolean inSteps = place.balance.inSteps();
      double lead = inSteps ? leading.get().value().modulus() : leading.get().value().re();
      return vital == null || (inSteps && vital == Vital.LAMBDA)
          ? lead
          : vital.ofRate(inSteps ? Math.log(lead) : lead);
    }

    @Override
    public double accuracy() {
      return 1e-11;
    }
  }
}
