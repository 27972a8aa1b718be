package org.popdyn.nodes.manage;

import static java.util.Objects.requireNonNull;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.Clock;
import org.popdyn.nodes.manage.Action.Kind;
import org.popdyn.nodes.manage.Action.Timing;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.time.Moment;

/** Actions on differential equations: a further term if continuous, and an event if pulsed. */
final class DifferentialActions {
  private final Addition addition;
  private final @Nullable Clock clock;
  private final boolean counted;
  private final Map<String, String> totals;

  private DifferentialActions(ModelSpec model, boolean counted) {
    this.addition = new Addition(model);
    this.clock = model.clock();
    this.counted = counted;
    this.totals = new HashMap<>(RunningTotals.of(model));
  }

  static Addition write(ModelSpec model, List<Action> actions, boolean counted) {
    DifferentialActions writer = new DifferentialActions(model, counted);
    writer.addition.line("\n# Management actions");
    actions.forEach(writer::add);
    return writer.addition;
  }

  private void add(Action action) {
    String total = counted ? total(action) : null;
    String state = action.state();
    String size =
        addition.parameter(action.kind().key() + "_" + state, action.size(), meaning(action));
    addition.line("require " + range(action, size));
    String amount = action.kind() == Kind.HARVEST ? size + " * " + state : size;
    String sign = action.kind() == Kind.RELEASE ? "+" : "-";
    if (action.timing() == Timing.CONTINUOUS) {
      String flow = flow(action, amount);
      addition.line(state + "' " + sign + "= " + flow);
      if (total != null) {
        addition.line(total + "' += " + flow);
      }
    } else {
      String pulse =
          action.kind() == Kind.QUOTA ? "min(" + size + ", max(" + state + ", 0))" : amount;
      addition.line(
          schedule(action)
              + ": "
              + change(state, sign, pulse)
              + (total == null ? "" : ", " + change(total, "+", pulse)));
    }
  }

  /** The state that adds up all that is taken from the action's state, or released into it. */
  private String total(Action action) {
    return totals.computeIfAbsent(
        RunningTotals.name(action.state(), action.kind() == Kind.RELEASE),
        wanted -> {
          String name = addition.state(wanted);
          addition.line(name + "' = 0  # a running total, to which the actions add");
          addition.line("init " + name + " = 0");
          return name;
        });
  }

  /** A later node may set the size, so the model itself holds it to its range. */
  private static String range(Action action, String size) {
    return action.kind() == Kind.HARVEST && action.timing() != Timing.CONTINUOUS
        ? size + " >= 0 and " + size + " <= 1  # a share must be from 0 to 1"
        : size + " >= 0  # a " + action.kind().key() + " cannot be negative";
  }

  private static String meaning(Action action) {
    boolean continuous = action.timing() == Timing.CONTINUOUS;
    String period = continuous ? "per unit of time" : "per pulse";
    return switch (action.kind()) {
      case QUOTA -> "individuals taken " + period + ", as far as there are any";
      case HARVEST ->
          continuous ? "taken per head " + period : "share taken per pulse, from 0 to 1";
      case RELEASE -> "individuals released " + period;
    };
  }

  private String flow(Action action, String amount) {
    List<String> tests = new ArrayList<>();
    if (action.from() != null) {
      tests.add("t >= " + time(action.from()));
    }
    if (action.until() != null) {
      tests.add("t < " + time(action.until()));
    }
    if (action.kind() == Kind.QUOTA) {
      tests.add(action.state() + " > 0");
    }
    return tests.isEmpty() ? amount : "if(" + String.join(" and ", tests) + ", " + amount + ", 0)";
  }

  private String schedule(Action action) {
    if (action.timing() == Timing.ONCE) {
      return "at " + time(requireNonNull(action.from()));
    }
    return "every "
        + Numbers.exact(action.every().orElseThrow())
        + (action.from() == null ? "" : " from " + time(action.from()))
        + (action.until() == null ? "" : " to " + time(action.until()));
  }

  private static String change(String state, String sign, String amount) {
    return state + " = " + state + " " + sign + " " + amount;
  }

  /** Model text has dates, but no times of day. */
  private String time(Moment moment) {
    return isDay(moment) ? moment.text() : Numbers.exact(moment.on(clock));
  }

  private static boolean isDay(Moment moment) {
    return moment instanceof Moment.Dated dated
        && dated.date().toLocalTime().equals(LocalTime.MIDNIGHT);
  }
}
