package org.popdyn.engine.orbit.age;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.orbit.Landmarks;
import org.popdyn.engine.orbit.Watched;

/** The rates and the events' values at made-up ages and sizes, which show any forcing. */
final class Probe {
  private static final double[] MAGNITUDES = {1, 0.03, 30, 1000};
  private static final int AGES = 24;

  private final List<Term> acting;
  private final Formula code;
  private final Place place;

  /** The highest last age; 0 if there is none. */
  private final double life;

  Probe(Equations equations) {
    acting = Watched.acting(equations);
    code = equations.compile(acting);
    AgeStructure ages = equations.ages();
    place =
        new Place(
            equations.parameterValues(),
            equations.states().size() + ages.totals().size(),
            ages.populations().size(),
            0);
    Arrays.fill(place.variables, 1);
    life = new Landmarks(equations).memory();
  }

  double[] at(double time) {
    DoubleStream.Builder all = DoubleStream.builder();
    place.time = time;
    for (double magnitude : MAGNITUDES) {
      Arrays.setAll(place.state, i -> magnitude * (1 + 0.2 * Math.sin(i + 1)));
      for (int i = 0; i < AGES; i++) {
        double age = life > 0 && i % 2 == 0 ? life * (i + 0.618) / AGES : 0.0137 * Math.pow(1.5, i);
        Arrays.stream(place.read(code, life > 0 ? age % life : age, new double[acting.size()]))
            .forEach(all);
      }
    }
    return all.build().toArray();
  }

  /** Whether a rate jumps, or an event is set off, with a size or a state. */
  static boolean jumps(Equations equations) {
    return Term.inOrder(Watched.acting(equations)).stream()
        .anyMatch(part -> part.op().jumps() && part.usesState() && !part.hasFreeVariables());
  }
}
