package org.popdyn.engine.measure;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;

/**
 * The outcome of one trial of a {@link Measure}.
 *
 * @param value NaN if it failed
 * @param failure sentences on why it did, or null
 */
public record Reading(double value, @Nullable String failure) {
  public boolean failed() {
    return failure != null;
  }

  /** Some values of parameters as they stand in a sentence. */
  public static String place(Map<String, Double> values) {
    int most = 8;
    return values.entrySet().stream()
            .limit(most)
            .map(each -> each.getKey() + " = " + Numbers.brief(each.getValue()))
            .collect(Collectors.joining(", "))
        + (values.size() > most ? ", ..." : "");
  }
}
