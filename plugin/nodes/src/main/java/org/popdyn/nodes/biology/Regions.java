package org.popdyn.nodes.biology;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The three nesting regions, and what changes the capacity of the first, the wet marsh.
 *
 * @param capacities formulas for k1, k2 and k3
 */
public record Regions(List<String> capacities, @Nullable Drought drought, @Nullable Floods floods) {
  /** The name under which a series of floods is to be attached. */
  public static final String INPUT = "floods";

  /** The parameter that holds the time before which the series is not read. */
  public static final String FIRST_RECORD = "t_record";

  /** From some time on, region 1 has another capacity, given as a formula. */
  public record Drought(Parameter from, String capacity) {}

  /** How floods change the capacity of region 1. */
  public sealed interface Floods permits Waves, Recorded {}

  /**
   * From some time on, the capacity swings as a sine.
   *
   * @param amplitude a formula
   * @param pace parameters that define {@code omega}, the angular frequency
   * @param phased whether the sine counts from that time, so that nothing jumps, or from time 0
   */
  public record Waves(Parameter from, String amplitude, List<Parameter> pace, boolean phased)
      implements Floods {}

  /**
   * Floods from an attached series.
   *
   * @param first the time before which there are none, or null if the series is extended back
   */
  public record Recorded(Content content, @Nullable Parameter first) implements Floods {}

  /** What a series of floods holds. */
  public enum Content {
    /** The capacity of region 1. */
    CAPACITY,
    /** The share of region 1 that is under water. */
    SHARE
  }

  public Regions {
    capacities = List.copyOf(capacities);
  }

  void declare(Lines text) {
    text.param(
        "nesting capacities",
        new Parameter("k1", capacities.get(0)),
        new Parameter("k2", capacities.get(1)),
        new Parameter("k3", capacities.get(2)));
    if (drought != null) {
      text.param("the drought begins", drought.from())
          .param(
              "capacity of region 1 in the drought", new Parameter("k1_after", drought.capacity()));
    }
    if (floods instanceof Waves waves) {
      text.param("the floods begin", waves.from())
          .param("swing of the capacity of region 1", new Parameter("amp", waves.amplitude()))
          .param("pace of the floods", waves.pace());
    } else if (floods instanceof Recorded recorded) {
      text.add(
          "input " + INPUT,
          recorded.content() == Content.SHARE
              ? "share of region 1 under water"
              : "capacity of region 1");
      if (recorded.first() != null) {
        text.param("no floods are known before this time", recorded.first());
      }
    }
  }

  /** Adds the ranges. Unless it is guarded, a wave that is too high makes the capacity negative. */
  void restrict(Ranges ranges, boolean guarded) {
    ranges.positive("nesting capacities", "k1", "k2", "k3");
    if (drought != null) {
      ranges.notNegative("the capacity in the drought", "k1_after");
    }
    if (floods instanceof Waves) {
      String test = "abs(amp) <= " + (drought == null ? "k1" : "min(k1, k1_after)");
      String reason = "a flood cannot take more than the capacity of region 1";
      if (guarded) {
        ranges.expect(test, reason);
      } else {
        ranges.need(test, reason);
      }
    } else if (floods instanceof Recorded recorded && recorded.content() == Content.SHARE) {
      ranges.share("the share under water", INPUT);
    } else if (floods != null) {
      ranges.notNegative("the capacity of region 1", INPUT);
    }
  }

  /**
   * Writes the share {@code q1} of females that find a nest in region 1, and the rest {@code p1}.
   *
   * @param guarded whether the capacity may reach 0 and is kept from falling below it
   * @param onset the formula for the time at which a change takes effect
   */
  void writeFirstShare(Lines text, boolean guarded, UnaryOperator<String> onset) {
    if (drought == null && floods == null) {
      text.add("let q1 = k1 / (k1 + breeders1)").add("let p1 = breeders1 / (k1 + breeders1)");
      return;
    }
    String capacity =
        drought == null ? "k1" : "if(t > " + onset.apply(drought.from().name()) + ", k1_after, k1)";
    if (floods instanceof Waves waves) {
      String from = waves.from().name();
      capacity +=
          " + if(t > %s, amp * sin(omega * %s), 0)"
              .formatted(onset.apply(from), waves.phased() ? "(t - " + from + ")" : "t");
      capacity = guarded ? "max(0, " + capacity + ")" : capacity;
    } else if (floods instanceof Recorded recorded) {
      capacity = recorded.content() == Content.SHARE ? capacity + " * (1 - " + INPUT + ")" : INPUT;
      if (recorded.first() != null) {
        capacity = "if(t < " + recorded.first().name() + ", k1, " + capacity + ")";
      }
    }
    String share = "capacity1 / (capacity1 + breeders1)";
    String rest = "breeders1 / (capacity1 + breeders1)";
    text.add("let capacity1 = " + capacity)
        .add("let q1 = " + (guarded ? "if(capacity1 > 0, " + share + ", 0)" : share))
        .add("let p1 = " + (guarded ? "if(capacity1 > 0, " + rest + ", 1)" : rest));
  }
}
