package org.popdyn.nodes.setting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.TableSpec;

/**
 * The list that a dialog offers beside a setting that is typed. It only helps to write the text:
 * what is saved, and what the node accepts, stay the same.
 */
public record Picks(Use use, Function<Known, List<Pick>> source) {
  private static final int MOST_VALUES = 30;

  /** What picking an entry does. */
  public enum Use {
    /** It replaces the text. */
    ONE,
    /** It is added to a list of {@link Items}, or taken out again. */
    SEVERAL,
    /** It replaces the text, which may also be a formula. */
    ONE_OR_FORMULA,
    /** It is written into a formula. */
    FORMULA;

    public boolean takesFormulas() {
      return this == ONE_OR_FORMULA || this == FORMULA;
    }
  }

  /** A state or output of the input model, or a formula of its names. */
  public static final Picks VARIABLE = new Picks(Use.ONE_OR_FORMULA, Known::statesAndOutputs);

  /** Parameters of the input model, each to be given a number. */
  public static final Picks PARAMETER_VALUES = several(known -> known.parameters(value -> "="));

  public static Picks one(Function<Known, List<Pick>> source) {
    return new Picks(Use.ONE, source);
  }

  public static Picks several(Function<Known, List<Pick>> source) {
    return new Picks(Use.SEVERAL, source);
  }

  public static Picks formula(Function<Known, List<Pick>> source) {
    return new Picks(Use.FORMULA, source);
  }

  public static Picks numericColumns(Port port) {
    return several(known -> known.numericColumns(port));
  }

  /** Conditions on a table's rows: a column's values where they are few, and else a beginning. */
  public static Picks conditions(Port port) {
    return several(
        known -> {
          TableSpec table = known.inputs().table(port);
          return table == null
              ? List.of()
              : table.columns().stream()
                  .flatMap(column -> conditions(column, known.cells().apply(port, column.name())))
                  .toList();
        });
  }

  private static Stream<Pick> conditions(Column column, List<String> values) {
    String name = column.name();
    if (!values.isEmpty() && values.size() <= MOST_VALUES) {
      return values.stream().map(value -> new Pick(name + "=" + value, ""));
    }
    Pick equal = new Pick(name + "=", "is");
    return column.isNumber()
        ? Stream.of(
            equal, new Pick(name + ">=", "is at least"), new Pick(name + "<=", "is at most"))
        : Stream.of(equal, new Pick(name + "!=", "is not"));
  }

  public static List<Pick> join(List<Pick> first, List<Pick> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** The entries, each to be given a value. */
  public static List<Pick> assigned(List<Pick> picks) {
    return picks.stream().map(pick -> pick.followedBy("=")).toList();
  }

  /** The entries to show. A name that is offered twice keeps its first place. */
  public List<Pick> list(Known known) {
    Map<String, Pick> distinct = new LinkedHashMap<>();
    source.apply(known).forEach(pick -> distinct.putIfAbsent(pick.name(), pick));
    return List.copyOf(distinct.values());
  }
}
