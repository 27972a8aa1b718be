package org.popdyn.benchmarks;

import static org.popdyn.benchmarks.Report.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.continuation.Diagram;
import org.popdyn.engine.continuation.Range;
import org.popdyn.engine.continuation.Study;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.Parameters;
import org.popdyn.engine.equilibrium.models.Balances;
import org.popdyn.engine.equilibrium.models.StepMaps;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;

/** Times the branches and points of some models along each of their parameters. */
final class BranchTimes {
  /** A forcing is frozen here. */
  private static final double TIME = 10;

  private BranchTimes() {}

  /** A line for each model of a folder. None may take over 20 times the baseline's seconds. */
  static void report(Path folder, double baseline, Report report) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.sorted().toList();
    }
    for (Path file : files) {
      NavigableMap<Double, String> times = times(ModelFile.read(Files.readString(file)));
      if (times.isEmpty()) {
        print("%s: no parameter to vary", file.getFileName());
        continue;
      }
      print(
          "%s: %d parameters, median %.3f s, slowest %.3f s (%s), %.1f times the baseline%s",
          file.getFileName(),
          times.size(),
          List.copyOf(times.keySet()).get(times.size() / 2),
          times.lastKey(),
          times.lastEntry().getValue(),
          times.lastKey() / baseline,
          report.mark(times.lastKey() <= 20 * baseline));
    }
  }

  /** Each positive parameter runs from a quarter of its value to four times it, if it may. */
  private static NavigableMap<Double, String> times(Model model) {
    OptionalDouble time = isForced(model) ? OptionalDouble.of(TIME) : OptionalDouble.empty();
    Parameters own = Balances.of(model, time, List.of(), Case.QUIET).parameters();
    NavigableMap<Double, String> times = new TreeMap<>();
    for (int i = 0; i < own.names().size(); i++) {
      String name = own.names().get(i);
      double from = own.value(i) / (takes(model, name, own.value(i) / 4) ? 4 : 1);
      double to = own.value(i) * (takes(model, name, own.value(i) * 4) ? 4 : 1);
      if (from > 0 && from < to) {
        Range range = new Range(i, name, from, to);
        times.put(Case.seconds(() -> follow(model, time, range), 2), name);
      }
    }
    return times;
  }

  private static void follow(Model model, OptionalDouble time, Range range) {
    Balance balance = Balances.of(model, time, List.of(range.name()), Case.QUIET);
    Study study =
        new Study(
            balance,
            balance.inSteps() ? StepMaps.frozen(model, time) : null,
            Study.USUAL_PERIOD,
            Study.USUAL_SEARCHES,
            List.of());
    Diagram.of(study, range, () -> {}, done -> {});
  }

  private static boolean isForced(Model model) {
    return !works(() -> Balances.of(model, OptionalDouble.empty(), List.of(), Case.QUIET));
  }

  private static boolean takes(Model model, String name, double value) {
    return works(() -> model.map(member -> member.withParameters(Map.of(name, value))));
  }

  private static boolean works(Runnable attempt) {
    try {
      attempt.run();
      return true;
    } catch (BadInputException refusal) {
      return false;
    }
  }
}
