package org.popdyn.engine.sweep.flow.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.delay.DelayProblem;

/**
 * A flight of ordinary or delay equations. The solver's past cannot be copied, so a fork, a pair
 * and a run with a later end all repeat the way from the start.
 */
final class DelayFlight implements Flight {
  /** What was done to the run at a time: factors for all times, or amounts to add then. */
  private static final class Deed {
    final double time;
    final double[] numbers;
    final boolean scales;

    Deed(double time, double[] numbers, boolean scales) {
      this.time = time;
      this.numbers = numbers.clone();
      this.scales = scales;
    }

    /** Does it to each copy of so many states. */
    void applyTo(DelayLeg leg, int states) {
      Consumer<double[]> change =
          x -> {
            for (int first = 0; first < x.length; first += states) {
              for (int i = 0; i < numbers.length; i++) {
                x[first + i] = scales ? x[first + i] * numbers[i] : x[first + i] + numbers[i];
              }
            }
          };
      if (scales) {
        leg.transform(change);
      } else {
        leg.jump(change);
      }
    }
  }

  private final Craft.Voyage voyage;
  private final DelayProblem problem;
  private final List<Deed> deeds;
  private final int states;
  private @Nullable DelayLeg leg;
  private double time;

  DelayFlight(Craft.Voyage voyage) {
    this(voyage, voyage.craft().singles.prepare(voyage.equations()), List.of(), voyage.start());
  }

  private DelayFlight(Craft.Voyage voyage, DelayProblem problem, List<Deed> deeds, double time) {
    this.voyage = voyage;
    this.problem = problem;
    this.deeds = new ArrayList<>(deeds);
    this.time = time;
    states = voyage.equations().states().size();
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public boolean advance(double to, double limit, @Nullable Trace trace) {
    if (leg == null || (to > leg.end && voyage.endFor(to) > leg.end)) {
      leg = replay(problem, voyage.endFor(to), 1);
    }
    boolean arrived = leg.advance(to, limit, trace);
    time = leg.run.time();
    return arrived;
  }

  private DelayLeg replay(DelayProblem of, double end, int copies) {
    // The rows of the last step are needed, as the next begins with the last of them.
    double from = Math.max(voyage.start(), time - 1e3 * Math.ulp(time));
    DelayLeg again = new DelayLeg(copies > 1 ? voyage.muted() : voyage, of, from, end, copies);
    for (Deed deed : deeds) {
      again.advance(deed.time, Double.POSITIVE_INFINITY, null);
      deed.applyTo(again, states);
    }
    again.advance(time, Double.POSITIVE_INFINITY, null);
    return again;
  }

  @Override
  public void scale(double[] factors) {
    perform(new Deed(time, factors, true));
  }

  @Override
  public void seed(double[] amounts) {
    perform(new Deed(time, amounts, false));
  }

  private void perform(Deed deed) {
    deeds.add(deed);
    if (leg != null) {
      deed.applyTo(leg, states);
    }
  }

  @Override
  public Flight fork() {
    return forkAt(time);
  }

  Flight forkAt(double later) {
    return new DelayFlight(voyage, problem, deeds, later);
  }

  @Override
  public Pair pair() {
    DelayProblem doubled = voyage.craft().pairOf(voyage.equations());
    return new DelayPair(this, replay(doubled, voyage.endFor(time), 2), states);
  }
}
