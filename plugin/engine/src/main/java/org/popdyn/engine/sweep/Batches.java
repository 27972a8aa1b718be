package org.popdyn.engine.sweep;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variants;

/** Finds the fates of some points at a time. It is shared by threads. */
public interface Batches {

  /** How many points it works best on. */
  int size();

  /**
   * The fate at each point, which does not depend on the other points. One that fails has a
   * problem.
   *
   * @param points the values of the varied parameters
   * @param quiet is where the work is stopped; it drops warnings
   */
  Fate[] fates(double[][] points, Monitor quiet);

  /** One point at a time, with a judge of its equations. */
  static Batches of(Variants variants, List<String> axes, Judge judge) {
    Equations own = variants.with(Map.of());
    return new Batches() {
      @Override
      public int size() {
        return 1;
      }

      @Override
      public Fate[] fates(double[][] points, Monitor quiet) {
        return Stream.of(points).map(point -> fate(point, quiet)).toArray(Fate[]::new);
      }

      private Fate fate(double[] point, Monitor quiet) {
        try {
          Equations equations = variants.with(Points.named(axes, point));
          Fate fate = judge.fate(equations, quiet);
          String doubts = Fate.doubts(equations, own);
          return doubts == null ? fate : fate.noting(doubts);
        } catch (BadInputException | RunFailedException failure) {
          return Fate.failed(String.valueOf(failure.getMessage()));
        }
      }
    };
  }
}
