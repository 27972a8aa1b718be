package org.popdyn.engine.sweep.flow;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.popdyn.engine.language.Attachments;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.orbit.Quiet;
import org.popdyn.engine.sweep.Fate;
import org.popdyn.engine.sweep.Inquiry;

/** One judge of a text, in which a semicolon stands for a line break. */
final class Fates {
  static final String PREDATORS =
      "param K = 2, y0 = 1; x' = x * (1 - x / K) - x * y / (1 + x); y' = y * (x / (1 + x) - 0.5);"
          + " init x = 0.7, y = y0";

  static final String MACKEY_GLASS =
      "param tau = 17; y' = 0.2 * y(t - tau) / (1 + y(t - tau)^10) - 0.1 * y; init y = 1.2";

  private final Variants variants;
  private final FlowJudge judge;

  /** For the first column. */
  Fates(String text) {
    this(text, "", 1, Double.NaN);
  }

  Fates(String text, String quantity) {
    this(text, quantity, 1, Double.NaN);
  }

  Fates(String text, String quantity, double patience, double period) {
    variants = new Variants(text.replace(';', '\n'), Attachments.NONE);
    Equations own = variants.with(Map.of());
    int column =
        Stream.concat(own.stateNames().stream(), own.outputNames().stream())
            .toList()
            .indexOf(quantity);
    judge = new FlowJudge(own, new Inquiry(Math.max(0, column), 8, patience, period));
  }

  /** Each setting is a name, an equals sign and a number. */
  Fate at(String... settings) {
    Map<String, Double> values = new HashMap<>();
    for (String setting : settings) {
      values.put(setting.split("=")[0], Double.valueOf(setting.split("=")[1]));
    }
    return judge.fate(variants.with(values), new Quiet(() -> {}));
  }
}
