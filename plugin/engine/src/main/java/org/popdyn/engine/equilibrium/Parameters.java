package org.popdyn.engine.equilibrium;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.popdyn.engine.language.Dependencies;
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
  public static final Parameters NONE =
      new Parameters(List.of(), new int[0], new double[0], new BitSet());

  private final List<Equations.Parameter> declared;

  /** Their places, each after those that it follows. */
  private final int[] order;

  private final double[] values;

  /** Those that keep their value whatever the others do. */
  private final BitSet pinned;

  private Parameters(
      List<Equations.Parameter> declared, int[] order, double[] values, BitSet pinned) {
    this.order = order;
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
    return new Parameters(
        declared, Dependencies.order(declared), equations.parameterValues(), plain);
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
    double[] changed = values.clone();
    changed[index] = value;
    Evaluator evaluator = Evaluator.of(changed);
    for (int i : order) {
      if (!set.get(i)) {
        changed[i] = evaluator.value(declared.get(i).definition());
      }
    }
    return new Parameters(declared, order, changed, set);
  }

  /** Whether a parameter is another one, or follows it. */
  public boolean follows(int index, int leader) {
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(index));
    while (!pending.isEmpty()) {
      int next = pending.pop();
      if (next == leader) {
        return true;
      }
      if (!pinned.get(next) && !seen.get(next)) {
        seen.set(next);
        pending.addAll(Dependencies.leaders(declared.get(next)));
      }
    }
    return false;
  }

  /** The derivative of each parameter in one of them. */
  public double[] slopes(int leader) {
    double[] slopes = new double[values.length];
    slopes[leader] = 1;
    for (int i : order) {
      if (i != leader && !pinned.get(i)) {
        Terms terms = new Terms();
        List<Term> derived =
            Derivatives.of(
                terms,
                List.of(declared.get(i).definition()),
                part -> part.op() == Op.PARAMETER ? terms.constant(slopes[part.index()]) : null);
        slopes[i] = Evaluator.of(values).value(derived.get(0));
      }
    }
    return slopes;
  }
}
