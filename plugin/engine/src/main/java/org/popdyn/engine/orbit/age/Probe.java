package org.popdyn.engine.orbit.age;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.popdyn.engine.age.piecewise.Place;
import org.popdyn.engine.age.piecewise.Scan;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.orbit.Landmarks;
import org.popdyn.engine.orbit.Watched;

/** The rates and the events' values at made-up ages and sizes, which show any forcing. */
final class Probe {
  private static final double[] MAGNITUDES = {1, 0.03, 30, 1000, 1e-15};
  private static final int AGES = 24;
  private static final int MOST_WINDOWS = 200;
  private static final double OLD = 1000;

  private final List<Term> acting;
  private final Formula code;
  private final Place place;

  private final double[] ages;

  Probe(Equations equations) {
    acting = Watched.acting(equations);
    code = equations.compile(acting);
    AgeStructure structure = equations.ages();
    place =
        new Place(
            equations.parameterValues(),
            equations.states().size() + structure.totals().size(),
            structure.populations().size(),
            0);
    Arrays.fill(place.variables, 1);
    ages = ages(new Landmarks(equations).memory());
  }

  /** Ages of all sizes, up to a last one or 0, and one in every window however narrow. */
  private double[] ages(double last) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (int i = 0; i < AGES; i++) {
      double age = 0.0137 * Math.pow(1.5, i);
      all.add(last == 0 ? age : i % 2 == 0 ? last * (i + 0.618) / AGES : age % last);
    }
    List<Term> windows =
        Term.inOrder(acting).stream()
            .filter(part -> Switches.isOne(part) && part.usesVariable(AgeStructure.AGE))
            .filter(part -> Term.inOrder(List.of(part)).stream().noneMatch(Probe::varies))
            .toList();
    double[] edges = Scan.overAge(windows, place).searches().between(0, last == 0 ? OLD : last);
    for (int i = 0; i < Math.min(edges.length, MOST_WINDOWS); i++) {
      all.add(edges[i] - 0.382 * (edges[i] - (i == 0 ? 0 : edges[i - 1])));
    }
    return all.build().toArray();
  }

  private static boolean varies(Term part) {
    return part.op() == Op.TIME
        || part.op() == Op.STATE
        || (part.op() == Op.VARIABLE && part.index() != AgeStructure.AGE);
  }

  double[] at(double time) {
    DoubleStream.Builder all = DoubleStream.builder();
    place.time = time;
    for (double magnitude : MAGNITUDES) {
      Arrays.setAll(place.state, i -> magnitude * (1 + 0.2 * Math.sin(i + 1)));
      for (double age : ages) {
        Arrays.stream(place.read(code, age, new double[acting.size()])).forEach(all);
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
