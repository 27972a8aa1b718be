package org.popdyn.engine.sweep.flow.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.equilibrium.models.Totals;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.orbit.Watched;

/**
 * The columns by which a model is judged: its stages, the number and the births of each population
 * with age, the tallies that act on these, and last the quantity that is asked for. Immutable.
 */
public final class View {
  private final Equations own;
  private final List<Equations.Output> outputs = new ArrayList<>();
  private final int stages;
  private final int populations;
  private final Term quantity;

  /** {@code column} is among the states and then the outputs. */
  public View(Equations given, int column) {
    own = withoutTotals(given);
    stages = own.stageCount();
    int states = own.states().size();
    Terms terms = new Terms();
    AgeStructure ages = own.ages();
    populations = ages.populations().size();
    for (int p = 0; p < populations; p++) {
      String name = ages.names().get(p);
      outputs.add(new Equations.Output(name, terms.state(states + ages.count(p))));
      outputs.add(new Equations.Output(name, terms.state(states + ages.births(p))));
    }
    actingTallies(own)
        .forEach(i -> outputs.add(new Equations.Output(own.stateNames().get(i), terms.state(i))));
    outputs.add(
        column < states
            ? new Equations.Output(given.stateNames().get(column), terms.state(column))
            : given.outputs().get(column - states));
    quantity = outputs.get(outputs.size() - 1).value();
  }

  /** A last state that no rate reads is a running total, unless events do more than add to it. */
  private static Equations withoutTotals(Equations given) {
    Equations without = Totals.setAside(given);
    boolean lives =
        given.events().stream()
            .flatMap(event -> event.changes().stream())
            .filter(
                each -> each.state() >= without.stageCount() && each.state() < given.stageCount())
            .anyMatch(each -> !adds(each.value(), each.state()));
    return lives || actingTallies(without).anyMatch(i -> i < given.stageCount()) ? given : without;
  }

  private static boolean adds(Term value, int state) {
    Predicate<Term> isIt = part -> part.op().readsState() && part.index() == state;
    return value.op() == Op.ADD
        && isIt.test(value.argument(0))
        && Term.inOrder(List.of(value.argument(1))).stream().noneMatch(isIt);
  }

  private static IntStream actingTallies(Equations equations) {
    return Term.withIntegrands(Watched.acting(equations)).stream()
        .filter(equations::isTally)
        .mapToInt(Term::index)
        .distinct();
  }

  /** The equations of a point with these columns. */
  public Equations of(Equations point) {
    return point.with(point.parameters(), outputs, own.tallies());
  }

  public boolean hasAges() {
    return own.kind() == ModelKind.AGE;
  }

  public int stages() {
    return stages;
  }

  public int parts() {
    return stages + populations;
  }

  /** The number of columns that belong to a part. They come first. */
  public int amounts() {
    return stages + 2 * populations;
  }

  /** The number of columns that must settle or repeat: all but the quantity. */
  public int watched() {
    return width() - 1;
  }

  public int width() {
    return stages + outputs.size();
  }

  public int quantity() {
    return width() - 1;
  }

  public boolean quantityReadsTally() {
    return Watched.readsTally(quantity, own);
  }

  public boolean quantityReadsTime() {
    return Watched.withWeights(quantity, own).stream().anyMatch(Term::usesTime);
  }

  public int partOf(int column) {
    return column < stages ? column : stages + (column - stages) / 2;
  }

  /** The column of a part's size. */
  public int sizeOf(int part) {
    return part < stages ? part : stages + 2 * (part - stages);
  }

  public IntStream columnsOf(int part) {
    return IntStream.range(sizeOf(part), sizeOf(part) + (part < stages ? 1 : 2));
  }

  /** A column's name, in quotes. */
  public String name(int column) {
    return Names.quote(
        column < stages ? own.stateNames().get(column) : outputs.get(column - stages).name());
  }
}
