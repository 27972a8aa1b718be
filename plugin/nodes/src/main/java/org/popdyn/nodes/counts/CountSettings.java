package org.popdyn.nodes.counts;

import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.series.TimeCells;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.MomentList;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Percentages;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.WholeNumber;
import org.popdyn.nodes.time.Moment;

/** The input and the settings of Viability from Counts. */
final class CountSettings {
  private static final Decimal SPAN = new Decimal(1e-9, 1e9);

  static final Port DATA = Port.table("data");

  static final Setting<String> TIME =
      Setting.of("time-column", "Time column", new ColumnName(DATA, false, "time, year or date"));
  static final Setting<String> COUNT =
      Setting.of(
          "count-column", "Count column", new ColumnName(DATA, true, "count, or the only one"));
  static final Setting<String> GROUP =
      Setting.of("group-column", "Group column", new ColumnName(DATA, false, "group, or none"));
  static final Setting<Double> THRESHOLD =
      Setting.of("threshold", "Quasi-extinction threshold", Decimal.POSITIVE, 1.0);
  static final Setting<OptionalDouble> INITIAL =
      Setting.of(
          "initial", "Starting count", new OptionalDecimal(Decimal.POSITIVE, "the last count"));
  static final Setting<Double> HORIZON = Setting.of("horizon", "Time to look ahead", SPAN, 50.0);
  static final Setting<Double> STEP = Setting.of("step", "Output interval", SPAN, 1.0);
  static final Setting<Boolean> UNCERTAIN =
      Setting.of("uncertainty", "Include the uncertainty of the estimates", new Flag(), false);
  static final Setting<List<Moment>> OMIT =
      Setting.of("omit", "Leave out changes that end at", new MomentList("none, or such as 1984"));
  static final Percentages QUANTILES = new Percentages(0.001, 99.999);
  static final Setting<Double> CONFIDENCE =
      Setting.of("confidence", "Confidence level", new Decimal(0.5, 0.99), 0.95).asAdvanced();
  static final Setting<String> UNIT =
      Setting.of(
              "time-unit",
              "Unit of time for dates",
              Choice.of(
                  new Option("years", "Years"),
                  new Option("months", "Months"),
                  new Option("weeks", "Weeks"),
                  new Option("days", "Days")),
              "years")
          .asAdvanced();
  static final TimeCells TIME_CELLS = TimeCells.of(DATA, "Data");
  static final Setting<Integer> SEED =
      Setting.of("seed", "Random seed", new WholeNumber(0, Integer.MAX_VALUE), 1).asAdvanced();

  static final List<Setting<?>> ALL =
      List.of(
          TIME,
          COUNT,
          GROUP,
          THRESHOLD,
          INITIAL,
          HORIZON,
          STEP,
          UNCERTAIN,
          OMIT,
          Percentages.SETTING,
          CONFIDENCE,
          UNIT,
          TIME_CELLS.dateOrder(),
          SEED);

  private CountSettings() {}
}
