package org.popdyn.engine.sweep.flow.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.age.Census;

/** Two flights of a model with continuous age. Each has its own steps, and so its own errors. */
final class AgePair implements Pair {
  private final AgeFlight run;
  private final AgeFlight copy;
  private final int stages;
  private double[] own = {};
  private double[] other = {};

  AgePair(AgeFlight run, AgeFlight copy, int stages) {
    this.run = run;
    this.copy = copy;
    this.stages = stages;
  }

  @Override
  public double time() {
    return run.time();
  }

  @Override
  public boolean advance(double to, double limit, @Nullable Trace trace) {
    double before = run.time();
    boolean arrived = run.advance(to, limit, trace);
    if (run.time() > before) {
      copy.advance(run.time(), Double.POSITIVE_INFINITY, null);
      own = run.row();
      other = copy.row();
    }
    return arrived;
  }

  @Override
  public double value(int column) {
    return own[column];
  }

  @Override
  public double gap(int column) {
    return other[column] - own[column];
  }

  @Override
  public void nudge(double[] shares) {
    double[] factors = Arrays.stream(shares).map(share -> 1 + share).toArray();
    Census now = AgeFlight.scaled(run.census(), factors, stages);
    copy.change(unused -> now);
  }

  @Override
  public Flight fork() {
    return run.fork();
  }

  @Override
  public void draw(double[] factors) {
    Census now = run.census();
    double tallies = Math.min(1, Arrays.stream(factors).max().orElse(0));
    copy.change(
        far -> {
          List<Double> states =
              IntStream.range(0, now.states().size())
                  .mapToObj(
                      i ->
                          now.states().get(i)
                              + (i < stages ? factors[i] : tallies)
                                  * (far.states().get(i) - now.states().get(i)))
                  .toList();
          return new Census(now.time(), states, now.densities())
              .with((p, near) -> near.towards(far.densities().get(p), factors[stages + p]));
        });
  }
}
