package org.popdyn.nodes.manage;

import static java.util.Objects.requireNonNull;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.model.Clock;
import org.popdyn.nodes.manage.Action.Kind;
import org.popdyn.nodes.manage.Action.Timing;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.time.Moment;

/**
 * Writes actions as model text: as events, but for a continuous one in continuous time, which is a
 * further term or a harvest line.
 */
final class ActionWriter {
  private final Addition addition;
  private final @Nullable Clock clock;
  private final boolean counted;
  private final boolean inSteps;
  private final List<String> populations;
  private final Map<String, String> totals;

  private ActionWriter(ModelSpec model, boolean counted) {
    this.addition = new Addition(model);
    this.clock = model.clock();
    this.counted = counted;
    this.inSteps = model.kind().movesInSteps();
    this.populations = model.populations();
    this.totals = new HashMap<>(RunningTotals.of(model));
  }

  /**
   * The text for these actions, in order.
   *
   * @param counted whether the model gains running totals of what is taken and released
   */
  static Addition write(ModelSpec model, List<Action> actions, boolean counted) {
    ActionWriter writer = new ActionWriter(model, counted);
    writer.addition.line("\n# Management actions");
    actions.forEach(writer::add);
    return writer.addition;
  }

  private void add(Action action) {
    String total = counted ? total(action) : null;
    String state = Spelling.of(action.state());
    String name =
        addition.parameter(
            action.kind().key() + "_" + action.state(), action.size(), meaning(action));
    String size = Spelling.of(name);
    addition.line("require " + range(action, size));
    if (populations.contains(action.state())) {
      addByAge(action, new AgeAction(action, name, addition), total);
      return;
    }
    String amount = action.kind() == Kind.HARVEST ? size + " * " + state : size;
    String sign = action.kind() == Kind.RELEASE ? "+" : "-";
    if (flows(action)) {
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
              + (action.season().isEmpty() ? "" : " after " + Spelling.of(action.season()))
              + ": "
              + change(state, sign, pulse)
              + (total == null ? "" : ", " + change(total, "+", pulse)));
    }
  }

  private void addByAge(Action action, AgeAction ages, @Nullable String total) {
    if (flows(action)) {
      String rate = flow(action, ages.rate());
      addition.line("harvest " + Spelling.of(action.state()) + " = " + rate + ages.window());
      if (total != null) {
        addition.line(total + "' += " + ages.flow(rate));
      }
    } else {
      addition.line(
          schedule(action)
              + ": "
              + ages.pulse()
              + (total == null ? "" : ", " + total + " += " + ages.pulseSize()));
    }
  }

  /** The state that adds up all that is taken from the action's state, or released into it. */
  private String total(Action action) {
    String wanted = RunningTotals.name(action.state(), action.kind() == Kind.RELEASE);
    return Spelling.of(totals.computeIfAbsent(wanted, addition::total));
  }

  /** Whether the action is a term of an equation. */
  private boolean flows(Action action) {
    return action.timing() == Timing.CONTINUOUS && !inSteps;
  }

  /** A later node may set the size, so the model itself holds it to its range. */
  private String range(Action action, String size) {
    return action.kind() == Kind.HARVEST && !flows(action)
        ? size + " >= 0 and " + size + " <= 1  # a share must be from 0 to 1"
        : size + " >= 0  # a " + action.kind().key() + " cannot be negative";
  }

  private String meaning(Action action) {
    String period =
        action.timing() != Timing.CONTINUOUS
            ? "per pulse"
            : inSteps ? "per step" : "per unit of time";
    return switch (action.kind()) {
      case QUOTA -> "individuals taken " + period + ", as far as there are any";
      case HARVEST ->
          flows(action) ? "taken per head " + period : "share taken " + period + ", from 0 to 1";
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
    if (action.kind() == Kind.QUOTA && !populations.contains(action.state())) {
      tests.add(Spelling.of(action.state()) + " > 0");
    }
    return tests.isEmpty() ? amount : "if(" + String.join(" and ", tests) + ", " + amount + ", 0)";
  }

  private String schedule(Action action) {
    if (action.timing() == Timing.ONCE) {
      return "at " + time(requireNonNull(action.from()));
    }
    if (action.timing() == Timing.CONTINUOUS) {
      return eachStep(action);
    }
    return "every "
        + Numbers.exact(action.every().orElseThrow())
        + (action.from() == null ? "" : " from " + time(action.from()))
        + (action.until() == null ? "" : " to " + time(action.until()));
  }

  /**
   * The steps that lie between both times. An event at a census has the time of its step's end, and
   * one after a season that of its beginning.
   */
  private String eachStep(Action action) {
    boolean atEnd = action.season().isEmpty();
    Moment from = action.from();
    Moment until = action.until();
    if (from != null && until != null && Math.round(until.on(clock) - from.on(clock)) == 1) {
      // Rounding or a leap day could put the last time of a single step before its first.
      return "at " + time(atEnd ? until : from);
    }
    return "every 1"
        + (from == null ? "" : " from " + time(from) + (atEnd ? " + 1" : ""))
        + (until == null ? "" : " to " + time(until) + (atEnd ? "" : " - 1"));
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
