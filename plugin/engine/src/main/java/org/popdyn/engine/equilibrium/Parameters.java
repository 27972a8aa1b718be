package org.popdyn.engine.equilibrium;

import java.util.BitSet;
import java.util.List;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Derivatives;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * The values of a model's parameters. One that the text defines by others follows them, unless it
 * is set itself. Immutable.
 */
public final class Parameters {
  /** Those of a numeric matrix. */
  public static final Parameters NONE = new Parameters(List.of(), new double[0], new BitSet());

  private final List<Equations.Parameter> declared;
  private final double[] values;

  /** Those that keep their value whatever the others do. */
  private final BitSet pinned;

  private Parameters(List<Equations.Parameter> declared, double[] values, BitSet pinned) {
    this.declared = declared;
    this.values = values;
    this.pinned = pinned;
  }

  public static Parameters of(Equations equations) {
    BitSet plain = new BitSet();
    List<Equations.Parameter> declared = equations.parameters();
    for (int i = 0; i < declared.size(); i++) {
      plain.set(i, declared.get(i).definition().op() == Op.CONSTANT);
    }
    return new Parameters(declared, equations.parameterValues(), plain);
  }

  public List<String> names() {
    return declared.stream().map(Equations.Parameter::name).toList();
  }

  public int size() {
    return values.length;
  }

  public double value(int index) {
    return values[index];
  }

  public double[] values() {
    return values.clone();
  }

  /** These parameters with another value for one of them, and for those that follow it. */
  public Parameters with(int index, double value) {
    BitSet set = (BitSet) pinned.clone();
    set.set(index);
    Parameters changed = new Parameters(declared, values.clone(), set);
    changed.values[index] = value;
    BitSet known = (BitSet) set.clone();
    for (int i = known.nextClearBit(0); i < values.length; i = known.nextClearBit(i + 1)) {
      changed.follow(i, known);
    }
    return changed;
  }

  private double follow(int index, BitSet known) {
    if (!known.get(index)) {
      known.set(index);
      values[index] =
          new Evaluator(input -> follow(input.index(), known))
              .value(declared.get(index).definition());
    }
    return values[index];
  }

  /** Whether a parameter is another one, or follows it. */
  public boolean follows(int index, int leader) {
    return index == leader
        || (!pinned.get(index)
            && Term.inOrder(List.of(declared.get(index).definition())).stream()
                .anyMatch(part -> part.op() == Op.PARAMETER && follows(part.index(), leader)));
  }

  /** The derivative of each parameter in one of them. */
  public double[] slopes(int leader) {
    double[] slopes = new double[values.length];
    BitSet known = (BitSet) pinned.clone();
    slopes[leader] = 1;
    known.set(leader);
    for (int i = known.nextClearBit(0); i < values.length; i = known.nextClearBit(i + 1)) {
      slope(i, slopes, known);
    }
    return slopes;
  }

  private double slope(int index, double[] slopes, BitSet known) {
    if (!known.get(index)) {
      known.set(index);
      Terms terms = new Terms();
      List<Term> derived =
          Derivatives.of(
              terms,
              List.of(declared.get(index).definition()),
              part ->
                  part.op() == Op.PARAMETER
                      ? terms.constant(slope(part.index(), slopes, known))
                      : null);
      slopes[index] = Evaluator.of(values).value(derived.get(0));
    }
    return slopes[index];
  }
}
