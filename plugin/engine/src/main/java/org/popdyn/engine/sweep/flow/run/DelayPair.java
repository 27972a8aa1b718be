package org.popdyn.engine.sweep.flow.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A run of a {@link Doubling} of so many states. The gap of a tally is never widened. */
record DelayPair(DelayFlight origin, DelayLeg leg, int states) implements Pair {

  @Override
  public double time() {
    return leg.run.time();
  }

  @Override
  public boolean advance(double to, double limit, @Nullable Trace trace) {
    return leg.advance(to, limit, trace);
  }

  @Override
  public double value(int column) {
    return leg.run.state(column);
  }

  @Override
  public double gap(int column) {
    return leg.run.state(states + column) - leg.run.state(column);
  }

  @Override
  public void nudge(double[] shares) {
    leg.transform(
        x -> {
          for (int i = 0; i < states; i++) {
            x[states + i] = x[i] + (i < shares.length ? shares[i] * x[i] : 0);
          }
        });
  }

  @Override
  public Flight fork() {
    return origin.forkAt(time());
  }

  @Override
  public void draw(double[] factors) {
    double most = Arrays.stream(factors).max().orElse(0);
    leg.transform(
        x -> {
          for (int i = 0; i < states; i++) {
            double factor = i < factors.length ? factors[i] : Math.min(1, most);
            x[states + i] = x[i] + factor * (x[states + i] - x[i]);
          }
        });
  }
}
