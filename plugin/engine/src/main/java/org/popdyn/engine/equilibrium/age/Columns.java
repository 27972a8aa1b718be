package org.popdyn.engine.equilibrium.age;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Term;

/** The result columns of an age model at an equilibrium, and the way back from them. */
final class Columns {
  private static final int ROUNDS = 40;

  private final Layout layout;
  private final List<Term> shown;
  private final Formula code;

  /** The places of the totals that the columns need, each after those that its weight reads. */
  private final Set<Integer> needed = new LinkedHashSet<>();

  private final Map<Integer, Rates> rates = new HashMap<>();

  Columns(Layout layout) {
    this.layout = layout;
    Equations equations = layout.equations();
    shown =
        Stream.concat(
                Stream.iterate(0, i -> i + 1).limit(layout.states()).map(layout.terms()::state),
                equations.outputTerms().stream().map(layout::of))
            .toList();
    code = Tangent.compile(shown);
    shown.forEach(this::need);
    for (int row = layout.states(); row < layout.size(); row++) {
      need(layout.terms().state(layout.slot(row)));
    }
  }

  private void need(Term term) {
    for (int slot : layout.totalsIn(term)) {
      if (!needed.contains(slot)) {
        need(layout.of(layout.total(slot).weight()));
        needed.add(slot);
      }
    }
  }

  double[] values(double[] x, double[] parameters, double growth) {
    double[] inputs = layout.inputsAt(x, parameters);
    for (int slot : needed) {
      if (layout.unknownAt(slot) < 0) {
        double births = inputs[birthsOf(slot)];
        inputs[slot] = births == 0 ? 0 : births * perNewborn(slot, inputs, growth);
      }
    }
    return read(inputs);
  }

  private double[] read(double[] inputs) {
    double[] values = new double[shown.size()];
    code.evaluate(0, inputs, Past.NONE, values);
    return values;
  }

  private int birthsOf(int slot) {
    return layout.slot(layout.states() + layout.total(slot).population());
  }

  private double perNewborn(int slot, double[] inputs, double growth) {
    Rates own =
        rates.computeIfAbsent(slot, at -> new Rates(layout, layout.total(at).population(), at));
    own.set(inputs, growth);
    return March.of(own, March.SHALLOW).total(1);
  }

  /** Gives each population the steady ages, and the births, that fit one of its given totals. */
  double[] unknownsNear(double[] values, double[] parameters) {
    double[] x = new double[layout.size()];
    Arrays.setAll(x, i -> i < layout.states() && !Double.isNaN(values[i]) ? values[i] : 0);
    double[] inputs = layout.inputsAt(x, parameters);
    Map<Integer, Double> given = givenTotals(values, inputs);
    needed.forEach(slot -> inputs[slot] = given.getOrDefault(slot, 0.0));
    Map<Integer, Integer> leaders = new HashMap<>();
    given.keySet().stream().sorted().forEach(slot -> leaders.putIfAbsent(birthsOf(slot), slot));
    for (int round = 0; round < ROUNDS; round++) {
      for (int slot : needed) {
        Integer leader = leaders.get(birthsOf(slot));
        if (leader != null && !given.containsKey(slot)) {
          double fitting =
              slot == birthsOf(slot)
                  ? inputs[leader] / perNewborn(leader, inputs, 0)
                  : inputs[birthsOf(slot)] * perNewborn(slot, inputs, 0);
          // Half steps, as crowding can make whole ones swing ever wider.
          double next = round == 0 ? fitting : (inputs[slot] + fitting) / 2;
          inputs[slot] = Double.isFinite(next) ? next : inputs[leader];
        }
      }
    }
    for (int i = 0; i < x.length; i++) {
      int slot = layout.slot(i);
      x[i] =
          i < layout.states()
              ? values[i]
              : leaders.containsKey(birthsOf(slot)) ? inputs[slot] : Double.NaN;
    }
    return x;
  }

  /** The totals that follow from the given columns which are a straight line in one of them. */
  private Map<Integer, Double> givenTotals(double[] values, double[] inputs) {
    Map<Integer, Double> given = new HashMap<>();
    for (int column = layout.states(); column < values.length; column++) {
      int[] totals = layout.totalsIn(shown.get(column));
      if (totals.length == 1 && !Double.isNaN(values[column])) {
        double[] line = new double[3];
        for (int i = 0; i < line.length; i++) {
          inputs[totals[0]] = i;
          line[i] = read(inputs)[column];
        }
        double rise = line[1] - line[0];
        if (Math.abs(line[2] - line[1] - rise) < 1e-9 * Math.abs(rise)) {
          given.putIfAbsent(totals[0], (values[column] - line[0]) / rise);
        }
      }
    }
    return given;
  }
}
