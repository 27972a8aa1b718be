package org.popdyn.engine.orbit.age;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.age.Census;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.orbit.Attractor;
import org.popdyn.engine.orbit.LongRun;
import org.popdyn.engine.orbit.Orbit;
import org.popdyn.engine.orbit.OrbitFinder;
import org.popdyn.engine.orbit.Quest;
import org.popdyn.engine.orbit.Search;
import org.popdyn.engine.orbit.Unresolved;
import org.popdyn.engine.trajectory.Start;

/**
 * Forced orbits and limit cycles of models with continuous age. As a rule the orbit has nine digits
 * and its multipliers six, and their errors say how far they are from that. docs/orbits.md
 * describes how.
 */
public final class AgeOrbits implements OrbitFinder {
  @Override
  public Orbit find(Model model, Search search, Monitor monitor) {
    return Quest.orbit(model.equations(), search, monitor, AgeRefiner::new);
  }

  /** The orbit that a model reaches from its start under forcing with a period. */
  public static Orbit forced(Equations equations, double period, Monitor monitor) {
    return Quest.orbit(equations, Search.forced(period), monitor, AgeRefiner::new);
  }

  /**
   * What a model without forcing does in the long run, if it starts with the ages that go with a
   * point instead of its own.
   *
   * @param point the values that the states and outputs have always had; NaN for any
   */
  public static Attractor attractorFrom(
      Equations equations, double[] point, double effort, Monitor monitor) {
    Census census;
    try {
      census =
          Driven.steady(
              new Turns(equations, () -> monitor.progress(0)), point, Start.timeOf(equations));
    } catch (Unresolved failure) {
      throw new RunFailedException("No ages go with the starting sizes: " + failure.reason() + ".");
    }
    return Attractor.of(
        equations,
        pulse -> new LongRun(equations, census, pulse),
        OptionalDouble.empty(),
        effort,
        monitor);
  }

  /** The rates and the events' values at any time and some fixed sizes, which show any forcing. */
  public static DoubleFunction<double[]> probe(Equations equations) {
    return new Probe(equations)::at;
  }
}
