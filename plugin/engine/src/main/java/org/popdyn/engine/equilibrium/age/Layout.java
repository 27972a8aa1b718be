package org.popdyn.engine.equilibrium.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.age.linear.Simplifier;
import org.popdyn.engine.age.linear.Substitution;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.PointCurve;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * An age model's unknowns, and its terms as functions of one list of inputs: the states, the totals
 * and the parameters. The unknowns are the states, the births, and the totals that rates read.
 */
public final class Layout {
  private final Equations equations;
  private final Terms terms = new Terms();
  private final OptionalDouble time;
  private final Substitution rewriting;
  private final int firstTotal;
  private final int firstParameter;

  /** The place of each unknown among the inputs. */
  private final int[] slots;

  private @Nullable String gap;

  /** With a time, all forcing is frozen at it. */
  public Layout(Equations equations, OptionalDouble time) {
    this.equations = equations;
    this.time = time;
    AgeStructure ages = equations.ages();
    firstTotal = equations.states().size();
    firstParameter = firstTotal + ages.totals().size();
    rewriting = new Substitution(new Simplifier(terms), this::replacement);
    BitSet read = new BitSet();
    equations.updates().subList(0, equations.stageCount()).forEach(rate -> note(rate, read));
    for (int p = 0; p < ages.populations().size(); p++) {
      note(ages.populations().get(p).death(), read);
      note(terms.state(firstTotal + ages.births(p)), read);
    }
    if (gap != null) {
      throw new BadInputException(gap);
    }
    slots = IntStream.concat(IntStream.range(0, equations.stageCount()), read.stream()).toArray();
  }

  private void note(Term rate, BitSet read) {
    for (int slot : totalsIn(of(rate))) {
      if (!read.get(slot)) {
        read.set(slot);
        note(total(slot).weight(), read);
      }
    }
  }

  private @Nullable Term replacement(Term term) {
    if (term.op() == Op.PARAMETER) {
      return terms.state(firstParameter + term.index());
    }
    if (time.isEmpty()) {
      return null;
    }
    double now = time.getAsDouble();
    if (term.op() == Op.TABLE
        && !(term.curve() instanceof PointCurve)
        && Term.inOrder(term.arguments()).stream().anyMatch(part -> part.op() == Op.TIME)) {
      double value = term.curve().value(now);
      gap = Double.isNaN(value) ? term.curve().complaint(now) : gap;
      return terms.constant(value);
    }
    // In a world that has always been the same, the time of birth is like any other.
    boolean birthday =
        term.op() == Op.SUBTRACT
            && term.argument(0).op() == Op.TIME
            && term.argument(1).op() == Op.VARIABLE;
    return term.op() == Op.TIME || birthday ? terms.constant(now) : null;
  }

  public Equations equations() {
    return equations;
  }

  public Terms terms() {
    return terms;
  }

  /** A term of the model, in the inputs. */
  public Term of(Term term) {
    return rewriting.of(term);
  }

  public int inputs() {
    return firstParameter + equations.parameters().size();
  }

  public int size() {
    return slots.length;
  }

  /** The number of ordinary states, which come first among the unknowns. */
  public int states() {
    return equations.stageCount();
  }

  public int populations() {
    return equations.ages().populations().size();
  }

  public int slot(int unknown) {
    return slots[unknown];
  }

  /** The unknown at a place among the inputs; negative if there is none. */
  public int unknownAt(int slot) {
    return Arrays.binarySearch(slots, slot);
  }

  public AgeStructure.Total total(int slot) {
    return equations.ages().totals().get(slot - firstTotal);
  }

  /** The places of the totals that a term of the inputs reads. */
  public int[] totalsIn(Term term) {
    return Term.inOrder(List.of(term)).stream()
        .filter(part -> part.op() == Op.STATE)
        .mapToInt(Term::index)
        .filter(slot -> slot >= firstTotal && slot < firstParameter)
        .toArray();
  }

  /** The unknowns that are totals of a population. The first is its births. */
  public int[] rowsOf(int population) {
    return IntStream.range(states(), size())
        .filter(row -> total(slots[row]).population() == population)
        .toArray();
  }

  /** The rates of the ordinary states. */
  public List<Term> updates() {
    return equations.updates().subList(0, states()).stream().map(this::of).toList();
  }

  /** The inputs, with NaN for those that are no unknowns, and room for their slopes. */
  public double[] inputsAt(double[] x, double[] parameters) {
    double[] inputs = new double[2 * inputs()];
    Arrays.fill(inputs, 0, firstParameter, Double.NaN);
    for (int i = 0; i < slots.length; i++) {
      inputs[slots[i]] = x[i];
    }
    System.arraycopy(parameters, 0, inputs, firstParameter, parameters.length);
    return inputs;
  }

  /** For each unknown, the direction among the inputs in which it alone moves. */
  public double[][] axes() {
    double[][] axes = new double[size()][inputs()];
    for (int i = 0; i < axes.length; i++) {
      axes[i][slots[i]] = 1;
    }
    return axes;
  }

  /** The direction in which the parameters move at these speeds. */
  double[] direction(double[] speeds) {
    double[] direction = new double[inputs()];
    System.arraycopy(speeds, 0, direction, firstParameter, speeds.length);
    return direction;
  }

  /** The unknowns' names: that of the column which shows one, or else a description. */
  public List<String> names() {
    List<String> names = new ArrayList<>(equations.stages());
    for (int row = states(); row < size(); row++) {
      Term total = terms.state(slots[row]);
      String population = equations.ages().names().get(total(slots[row]).population());
      names.add(
          equations.outputs().stream()
              .filter(output -> of(output.value()).equals(total))
              .map(Equations.Output::name)
              .findFirst()
              .orElse("total " + (row - states() - populations() + 1) + " of " + population));
    }
    return names;
  }
}
