package org.popdyn.engine.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;

/** The points of a sweep in their order. Each is made when it is asked for, on any thread. */
public interface Points {
  int MOST = 100_000_000;

  /** The varied parameters. */
  List<String> names();

  int count();

  /** Writes the values of a point, from a place on. */
  void values(int point, double[] into, int place);

  /** The values of a point. */
  default double[] at(int point) {
    double[] values = new double[names().size()];
    values(point, values, 0);
    return values;
  }

  /** Values by the names of their parameters. */
  static Map<String, Double> named(List<String> names, double[] values) {
    Map<String, Double> named = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      named.put(names.get(i), values[i]);
    }
    return named;
  }

  /** Refuses more points than a sweep may have. */
  static void checkCount(double count) {
    if (count > MOST) {
      throw new BadInputException(
          "The sweep has "
              + Numbers.brief(count)
              + " points, and the limit is 100 million, for all shards together.");
    }
  }

  /** Every combination of a point of each part. The first part changes fastest. */
  static Points product(List<? extends Points> parts) {
    List<String> names = parts.stream().flatMap(part -> part.names().stream()).toList();
    double count = parts.stream().mapToDouble(Points::count).reduce(1, (a, b) -> a * b);
    checkCount(count);
    return new Points() {
      @Override
      public List<String> names() {
        return names;
      }

      @Override
      public int count() {
        return (int) count;
      }

      @Override
      public void values(int point, double[] into, int place) {
        int rest = point;
        int next = place;
        for (Points part : parts) {
          part.values(rest % part.count(), into, next);
          rest /= part.count();
          next += part.names().size();
        }
      }
    };
  }
}
