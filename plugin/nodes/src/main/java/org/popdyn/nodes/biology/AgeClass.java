package org.popdyn.nodes.biology;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One age class of a nesting model. It begins where the one before it ends, and the first at birth.
 *
 * @param states its four states, in the order of {@link #GROUPS}
 * @param end the age at which animals leave it, or null if they never do
 * @param fertility hatchlings per female and unit of time, or null if the class cannot breed
 * @param history the four states' numbers before the start, as formulas
 */
public record AgeClass(
    List<String> states,
    @Nullable Parameter end,
    Parameter death,
    @Nullable Parameter fertility,
    List<String> history) {

  /** The sexes by region of birth: females of regions 1 and 2, males of regions 2 and 3. */
  public static final List<String> GROUPS = List.of("f1", "f2", "m2", "m3");

  /** The states of the {@link #adults}. */
  public static final List<String> ADULTS = List.of("F1", "F2", "M2", "M3");

  public AgeClass {
    states = List.copyOf(states);
    history = List.copyOf(history);
  }

  /** The one class of a model without ages. */
  public static AgeClass allAges(double fertility, double death, List<String> history) {
    return new AgeClass(
        GROUPS, null, Parameter.of("p", death), Parameter.of("b", fertility), history);
  }

  public static AgeClass juveniles(double maturity, double death, List<String> history) {
    return new AgeClass(
        GROUPS, Parameter.of("tau", maturity), Parameter.of("dj", death), null, history);
  }

  /** The class that follows {@link #juveniles}. Its death rate is a formula. */
  public static AgeClass adults(double fertility, String death, List<String> history) {
    return new AgeClass(
        ADULTS, null, new Parameter("da", death), Parameter.of("b", fertility), history);
  }

  /** Class number {@code j} of many, counted from 0. An open class has an infinite end. */
  public static AgeClass numbered(
      int j, double end, double death, double fertility, List<String> history) {
    return new AgeClass(
        statesOf(j),
        Double.isInfinite(end) ? null : Parameter.of("a" + (j + 1), end),
        Parameter.of("d" + j, death),
        Parameter.of("b" + j, fertility),
        history);
  }

  /** The states of a {@link #numbered} class. */
  public static List<String> statesOf(int j) {
    return GROUPS.stream().map(group -> group + "_" + j).toList();
  }
}
