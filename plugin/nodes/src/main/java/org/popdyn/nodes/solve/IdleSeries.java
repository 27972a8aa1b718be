package org.popdyn.nodes.solve;

import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.nodes.time.Moment;

/**
 * Notices a table whose times are on another clock than the model's, such as years beside a model
 * that starts at 0. Extended by its mean, it would pass for a constant.
 */
public final class IdleSeries {
  private IdleSeries() {}

  /** Warns of each series that lies wholly outside a run. */
  public static void warn(Model model, double start, double end, Monitor monitor) {
    for (Series series : model.series()) {
      List<Double> times = series.times();
      if (times.size() < 2) {
        continue;
      }
      double first = times.get(0);
      double last = times.get(times.size() - 1);
      double reach = last + (last - times.get(times.size() - 2));
      if ((series.before() == Series.Extension.MEAN && end < first)
          || (series.after() == Series.Extension.MEAN && start > reach)) {
        monitor.warn(
            "The run, from time "
                + Moment.describe(start, model.clock())
                + " to "
                + Moment.describe(end, model.clock())
                + ", lies outside the table of "
                + Names.quote(series.name())
                + ", from "
                + Moment.describe(first, model.clock())
                + " to "
                + Moment.describe(last, model.clock())
                + ", so the input is its mean throughout. Check that both count time in the same way.");
      }
    }
  }
}
