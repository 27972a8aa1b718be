package org.popdyn.engine.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.Uncertainty;

/**
 * The parameters that vary, with their distributions.
 *
 * @param copula how they vary together; null if they are independent
 */
public record Factors(List<String> names, List<Distribution> each, @Nullable Copula copula) {
  public Factors {
    names = List.copyOf(names);
    each = List.copyOf(each);
  }

  /** Independent parameters, in the order of the map. */
  public static Factors of(Map<String, Distribution> given) {
    return new Factors(List.copyOf(given.keySet()), List.copyOf(given.values()), null);
  }

  /** The parameters of a fit, but for any that its draws do not vary. */
  public static Factors of(Uncertainty fit) {
    Map<String, Distribution> varied = new LinkedHashMap<>();
    List<double[]> columns = new ArrayList<>();
    for (int i = 0; i < fit.parameters().size(); i++) {
      int place = i;
      double[] draws = fit.draws().stream().mapToDouble(draw -> draw.get(place)).toArray();
      if (StatUtils.min(draws) < StatUtils.max(draws)) {
        varied.put(fit.parameters().get(i), Distribution.ofDraws(draws));
        columns.add(draws);
      }
    }
    if (varied.isEmpty()) {
      throw new BadInputException("The draws of the fit are all the same, so nothing varies.");
    }
    Factors alone = of(varied);
    return new Factors(alone.names, alone.each, columns.size() > 1 ? new Copula(columns) : null);
  }

  public int size() {
    return names.size();
  }

  /** The parameters' values at a share of each distribution. */
  double[] at(double[] shares) {
    return IntStream.range(0, shares.length)
        .mapToDouble(i -> each.get(i).quantile(shares[i]))
        .toArray();
  }

  /** Values by name. */
  Map<String, Double> named(double[] values) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      named.put(names.get(i), values[i]);
    }
    return named;
  }
}
