package org.popdyn.nodes.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.biology.Ranges;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/**
 * The ages that breed, or that count in the size.
 *
 * @param name the start of the names of its parameters
 */
record AgeWindow(String name, OptionalDouble from, OptionalDouble to, double lastAge) {
  /** Refuses a window that is empty, or reaches beyond the last age. */
  static AgeWindow of(
      String name,
      Setting<OptionalDouble> from,
      Setting<OptionalDouble> to,
      Settings settings,
      double lastAge) {
    AgeWindow window = new AgeWindow(name, settings.get(from), settings.get(to), lastAge);
    boolean late = window.first() >= lastAge;
    if (late || window.last() > lastAge) {
      throw new BadSettingException(
          late ? from : to,
          "The window "
              + (late
                  ? "begins at age " + Numbers.brief(window.first())
                  : "ends at age " + Numbers.brief(window.last()))
              + ", but nobody lives beyond age "
              + Numbers.brief(lastAge)
              + ". Keep it within the age range.");
    }
    if (window.last() <= window.first()) {
      throw new BadSettingException(
          to, "The window must end after it begins, at age " + Numbers.brief(window.first()) + ".");
    }
    return window;
  }

  double first() {
    return from.orElse(0);
  }

  double last() {
    return to.orElse(lastAge);
  }

  List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    from.ifPresent(age -> parameters.add(Parameter.of(name + "_from", age)));
    to.ifPresent(age -> parameters.add(Parameter.of(name + "_to", age)));
    return parameters;
  }

  /** The words that end a line which holds within the window; none if that is all ages. */
  String clause() {
    return (from.isPresent() ? " from age " + name + "_from" : "")
        + (to.isPresent() ? " to age " + name + "_to" : "");
  }

  /** The same as a test. */
  String test() {
    List<String> tests = new ArrayList<>();
    from.ifPresent(age -> tests.add("age >= " + name + "_from"));
    to.ifPresent(age -> tests.add("age <= " + name + "_to"));
    return String.join(" and ", tests);
  }

  void addTo(Ranges ranges) {
    from.ifPresent(age -> ranges.notNegative("an age", name + "_from"));
  }
}
