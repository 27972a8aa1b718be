package org.popdyn.nodes.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.table.TableSpec;

/** The columns of a table that a guess may take: those that do not serve to sort its rows. */
record Candidates(TableSpec spec, int group, RowFilter filter) {
  /** The usual names for time. The last is the least sure, as T is often a temperature. */
  static final List<String> TIMES =
      List.of(
          "time",
          "year",
          "years",
          "day",
          "days",
          "week",
          "weeks",
          "month",
          "months",
          "step",
          "generation",
          "date",
          "t");

  /** The column with this name or a usual name for time, or else the first numeric one. */
  int guessTime(Setting<?> setting, String likeliest, List<Integer> taken) {
    if (spec.names().contains(likeliest) && isFree(spec.require(likeliest), taken)) {
      return spec.require(likeliest);
    }
    return IntStream.concat(
            IntStream.of(spec.guess(likeliest)), TIMES.stream().mapToInt(spec::guess))
        .filter(column -> column >= 0 && isFree(column, taken))
        .boxed()
        .findFirst()
        .or(
            () ->
                IntStream.range(0, spec.size())
                    .filter(column -> isFree(column, taken) && spec.column(column).isNumber())
                    .boxed()
                    .findFirst())
        .orElseThrow(
            () ->
                new BadSettingException(
                    setting, "The table has no numeric column to put on the x axis."));
  }

  /** Leaves out a solver's estimate of its error, and beside dates as x a trajectory's time. */
  List<Integer> numeric(int x) {
    int twin = x >= 0 && !spec.column(x).isNumber() ? spec.names().indexOf("time") : -1;
    return besides(x)
        .filter(column -> !spec.column(column).name().equals(AgeStructure.ERROR_COLUMN))
        .filter(column -> column != twin && spec.column(column).isNumber())
        .boxed()
        .toList();
  }

  /** The first free column with a usual name for time, which a capital T is not; or -1. */
  int namedTime() {
    return IntStream.concat(
            IntStream.of(spec.names().indexOf("time")), TIMES.stream().mapToInt(spec::guess))
        .filter(column -> column >= 0 && isFree(column, List.of(spec.names().indexOf("T"))))
        .findFirst()
        .orElse(-1);
  }

  List<Integer> notNumeric(int x) {
    return besides(x).filter(column -> !spec.column(column).isNumber()).boxed().toList();
  }

  /** The error for a table in which a guess finds no y column. */
  BadSettingException nothingToDraw(Setting<?> setting, int x) {
    List<String> text = notNumeric(x).stream().map(column -> spec.column(column).name()).toList();
    return new BadSettingException(
        setting,
        "The table has no numeric column to draw against "
            + Names.quote(spec.column(x).name())
            + "."
            + (text.isEmpty()
                ? ""
                : " There is text in "
                    + Names.list(text)
                    + ". If it holds numbers, choose the column: marks such as NA then count as missing, and any other text is pointed out."));
  }

  private IntStream besides(int x) {
    return IntStream.range(0, spec.size())
        .filter(column -> isFree(column, List.of(x)) && !ProjectionLabels.include(spec, column));
  }

  private boolean isFree(int column, List<Integer> taken) {
    return column != group && !filter.fixes(column) && !taken.contains(column);
  }
}
