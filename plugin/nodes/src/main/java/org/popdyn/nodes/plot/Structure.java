package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Axis;

/**
 * Populations by time, and by age or by class.
 *
 * @param axis names the classes, unless the values are densities
 * @param places the ages, or the positions of the classes; rising
 * @param quantity what the values are
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of values, which nothing changes or compares.
record Structure(
    Timeline timeline, Axis axis, double[] places, List<Population> populations, String quantity) {
  static final String DENSITY = "density per unit of age";
  static final String NUMBER = "individuals";
  static final String SHARE = "share of individuals";

  private static final int MOST_CLASSES = 2000;

  /** The values run time by time. None is negative, and a missing one is NaN. */
  record Population(String name, double[] values) {}

  static Structure ofClasses(
      Timeline timeline, Axis classes, List<Population> populations, String quantity) {
    double[] places = IntStream.range(0, classes.names().size()).asDoubleStream().toArray();
    return new Structure(timeline, classes, places, populations, quantity);
  }

  boolean isDensity() {
    return !axis.hasClasses();
  }

  double oldest() {
    return places[places.length - 1];
  }

  double[] profile(Population population, int time) {
    return Arrays.copyOfRange(
        population.values(), time * places.length, (time + 1) * places.length);
  }

  /** The size of a population, which is NaN if one of its values is missing. */
  double total(Population population, int time) {
    return isDensity()
        ? integral(population, time).total()
        : Arrays.stream(profile(population, time)).sum();
  }

  AgeIntegral integral(Population population, int time) {
    return new AgeIntegral(places, profile(population, time));
  }

  /** Each value as a share of its time's population, or of all populations together. */
  Structure asShares(boolean together) {
    List<Population> shares = new ArrayList<>();
    for (Population population : populations) {
      double[] values = population.values().clone();
      for (int time = 0; time < timeline.size(); time++) {
        double total = together ? total(time) : total(population, time);
        for (int i = time * places.length; i < (time + 1) * places.length && total != 0; i++) {
          values[i] /= total;
        }
      }
      shares.add(new Population(population.name(), values));
    }
    return new Structure(
        timeline, axis, places, shares, isDensity() ? "share per unit of age" : SHARE);
  }

  /** The size of all populations together. */
  double total(int time) {
    return populations.stream().mapToDouble(population -> total(population, time)).sum();
  }

  /** The edges of classes of one width. The last class ends at the oldest age. */
  double[] edges(double width) {
    if (!isDensity()) {
      throw new BadInputException("The data is in classes already. Leave this empty.");
    }
    double needed = Math.ceil((oldest() - places[0]) / width * (1 - 1e-9));
    if (needed > MOST_CLASSES || needed * timeline.size() > StructureReader.MOST_VALUES) {
      throw new BadInputException(
          "There would be "
              + Numbers.brief(needed)
              + " classes up to age "
              + Numbers.brief(oldest())
              + ", and the limit is 2,000, or 20 million values in all. Choose wider ones.");
    }
    int count = (int) needed;
    return IntStream.rangeClosed(0, count)
        .mapToDouble(i -> i == count ? oldest() : places[0] + i * width)
        .toArray();
  }

  /** A density as the numbers in such classes. */
  Structure inClasses(double width) {
    double[] edges = edges(width);
    int count = edges.length - 1;
    List<Population> counted = new ArrayList<>();
    for (Population population : populations) {
      double[] values = new double[timeline.size() * count];
      for (int time = 0; time < timeline.size(); time++) {
        AgeIntegral integral = integral(population, time);
        for (int i = 0; i < count; i++) {
          values[time * count + i] = integral.between(edges[i], edges[i + 1]);
        }
      }
      counted.add(new Population(population.name(), values));
    }
    List<String> names =
        IntStream.range(0, count)
            .mapToObj(i -> Numbers.brief(edges[i]) + "–" + Numbers.brief(edges[i + 1]))
            .toList();
    return ofClasses(
        timeline,
        Axis.ofClasses(axis.label(), names),
        counted,
        quantity.equals(DENSITY) ? NUMBER : quantity + " in class");
  }
}
