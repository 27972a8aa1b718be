package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.PhaseSettings.LAG;
import static org.popdyn.nodes.plot.PhaseSettings.LEAST_RISE;
import static org.popdyn.nodes.plot.PhaseSettings.LOG_X;
import static org.popdyn.nodes.plot.PhaseSettings.STEPS;
import static org.popdyn.nodes.plot.SeriesSettings.LOG_Y;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.setting.Settings;

/** Turns series into the orbits of one kind of phase plot, and says what its axes hold. */
final class Portrait {
  private final Settings settings;
  private final PhaseColumns columns;
  private final Axis time;
  private final List<Series> series;
  private final double lag;
  private String uneven = "";

  /** The series come group by group, and within a group in the order of the columns. */
  Portrait(Settings settings, PhaseColumns columns, Axis time, List<Series> series) {
    this.settings = settings;
    this.columns = columns;
    this.time = time;
    this.series = series;
    if (columns.kind() != PhaseKind.PLANE) {
      series.forEach(this::refuseRepeats);
    }
    Series longest =
        series.stream().reduce(series.get(0), (a, b) -> b.x().length > a.x().length ? b : a);
    lag =
        columns.kind() == PhaseKind.DELAY
            ? settings.get(LAG).orElseGet(() -> Embedding.guessLag(longest.x(), longest.y()))
            : Double.NaN;
  }

  /** The lag of a delay embedding. */
  double lag() {
    return lag;
  }

  Axis time() {
    return time;
  }

  String xLabel() {
    String name = columns.name();
    return switch (columns.kind()) {
      case DELAY -> name + "(t − " + Numbers.brief(lag) + (time.dates() ? " days)" : ")");
      case RETURN, COBWEB -> name + "(n)";
      case MAXIMA -> "maximum n of " + name;
      default -> name;
    };
  }

  String yLabel() {
    String name = columns.name();
    return switch (columns.kind()) {
      case DELAY -> name + "(t)";
      case RETURN, COBWEB -> name + "(n + " + settings.get(STEPS) + ")";
      case MAXIMA -> "maximum n + " + settings.get(STEPS) + " of " + name;
      default -> columns.data().ys().get(1).quantity();
    };
  }

  /** Each group's orbit, under its first series. Warns of what will not be seen. */
  Map<Series, Orbit> orbits(Monitor monitor) {
    Map<Series, Orbit> orbits = new LinkedHashMap<>();
    List<String> empty = new ArrayList<>();
    for (int i = 0; i < series.size(); i += columns.data().ys().size()) {
      monitor.progress(1);
      Orbit orbit = orbit(i);
      if (orbit.first() < 0) {
        empty.add(series.get(i).group());
      } else {
        orbits.put(series.get(i), orbit);
      }
    }
    if (orbits.isEmpty()) {
      throw new BadInputException("Nothing can be drawn: " + whyEmpty());
    }
    if (!empty.isEmpty()) {
      monitor.warn("Nothing is drawn for " + Names.list(empty) + ": " + whyEmpty());
    }
    if (!uneven.isEmpty()) {
      monitor.warn(uneven);
    }
    return fitToScales(orbits, monitor);
  }

  private Orbit orbit(int index) {
    double[] times = series.get(index).x();
    double[] values = series.get(index).y();
    return switch (columns.kind()) {
      case DELAY -> Embedding.of(times, values, lag);
      case RETURN -> returns(series.get(index)).pairs(settings.get(STEPS));
      case COBWEB -> returns(series.get(index)).staircase();
      case MAXIMA -> new Maxima(times, values).pairs(settings.get(STEPS), settings.get(LEAST_RISE));
      default -> new Orbit(times, values, series.get(index + 1).y());
    };
  }

  private String whyEmpty() {
    String name = Names.quote(columns.name());
    int steps = settings.get(STEPS);
    return switch (columns.kind()) {
      case DELAY ->
          "no value of "
              + name
              + " has another "
              + Numbers.brief(lag)
              + " earlier. Choose a shorter lag, or draw more rows.";
      case RETURN, COBWEB ->
          "no two values of "
              + name
              + " are "
              + steps
              + (steps == 1 ? " step" : " steps")
              + " apart.";
      case MAXIMA ->
          name
              + " does not have "
              + (steps + 1)
              + " peaks in a row. It may not oscillate, or the run may be too short.";
      default -> "no row has a number in both " + name + " and " + Names.quote(yLabel()) + ".";
    };
  }

  private Returns returns(Series one) {
    Returns returns = new Returns(one.x(), one.y());
    int row = returns.firstUneven();
    if (row >= 0 && uneven.isEmpty()) {
      uneven =
          "The rows"
              + ofGroup(one)
              + " are mostly "
              + Numbers.brief(returns.step())
              + (time.dates() ? " days" : "")
              + " apart, which is taken as one step, but "
              + Names.quote(time.label())
              + " goes from "
              + time.text(one.x()[row])
              + " to "
              + time.text(one.x()[row + 1])
              + ". Rows are paired only where their times are the right number of steps apart.";
    }
    return returns;
  }

  private void refuseRepeats(Series one) {
    for (int i = 1; i < one.x().length; i++) {
      if (one.x()[i] == one.x()[i - 1]) {
        throw new BadInputException(
            "Several rows"
                + ofGroup(one)
                + " have "
                + time.text(one.x()[i])
                + " in column "
                + Names.quote(time.label())
                + ", so it is not clear which value follows which. Choose the group column that tells them apart, or the rows to draw.");
      }
    }
  }

  private static String ofGroup(Series one) {
    return one.group().isEmpty() ? "" : " of group " + Names.quote(one.group());
  }

  /** Comes last, because a value that is not drawn may still lead to one that is. */
  private Map<Series, Orbit> fitToScales(Map<Series, Orbit> orbits, Monitor monitor) {
    boolean logX = settings.get(LOG_X);
    boolean logY = settings.get(LOG_Y);
    if (!logX && !logY) {
      return orbits;
    }
    Map<Series, Orbit> fitted = new LinkedHashMap<>();
    long lost = 0;
    String first = "";
    for (Map.Entry<Series, Orbit> entry : orbits.entrySet()) {
      Orbit orbit = entry.getValue();
      double[] x = orbit.x().clone();
      for (int i = 0; i < x.length; i++) {
        if (orbit.hasPoint(i) && ((logX && x[i] <= 0) || (logY && orbit.y()[i] <= 0))) {
          x[i] = Double.NaN;
          first = lost++ == 0 ? time.label() + " " + time.text(orbit.times()[i]) : first;
        }
      }
      fitted.put(entry.getKey(), new Orbit(orbit.times(), x, orbit.y()));
    }
    fitted.values().removeIf(orbit -> orbit.first() < 0);
    if (fitted.isEmpty()) {
      throw new BadInputException(
          "Nothing can be drawn: a logarithmic axis takes only values above zero.");
    }
    if (lost > 0) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "%,d %s not drawn: zero or negative on a logarithmic axis (%sat %s).",
              lost,
              lost == 1 ? "point is" : "points are",
              lost == 1 ? "" : "first ",
              first));
    }
    return fitted;
  }
}
