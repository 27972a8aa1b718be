package org.popdyn.nodes.plot;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;

/** Runs Age Structure Plot on small tables, and on densities that are given by a formula. */
public final class Ages {
  private Ages() {}

  public static TestRun of(String data) {
    return new TestRun(new PlotAgeNode()).input("data", Plots.table(data));
  }

  public static TestRun of(String data, String observations) {
    return of(data).input("observations", Plots.table(observations));
  }

  /** A density n of the time and the age, at evenly spaced ages from 0 to the oldest. */
  public static String density(
      DoubleBinaryOperator formula, double oldest, int steps, double... times) {
    StringBuilder table = new StringBuilder("time,age,n");
    for (double time : times) {
      for (int i = 0; i <= steps; i++) {
        double age = oldest * i / steps;
        table.append(" / " + time + "," + age + "," + formula.applyAsDouble(time, age));
      }
    }
    return table.toString();
  }

  /** Sets what a text such as "kind=heat; times=1,2" says; null says nothing. */
  public static TestRun with(String settings, TestRun run) {
    for (String setting : settings == null ? new String[0] : settings.split("; ")) {
      String[] parts = setting.split("=", 2);
      run.set(parts[0], parts[1]);
    }
    return run;
  }

  public static List<String> titles(Plot plot) {
    return plot.panels().stream().map(Panel::title).toList();
  }
}
