package org.popdyn.nodes.demography;

import java.util.List;
import java.util.OptionalDouble;
import org.popdyn.engine.Limits;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.MemberName;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.StateName;
import org.popdyn.nodes.setting.StateValues;
import org.popdyn.nodes.setting.WholeNumber;

/** The settings of Matrix Analysis. */
final class AnalysisSettings {
  static final String ALL_CELLS = "all";
  static final String NONZERO_CELLS = "nonzero";

  static final Setting<String> MATRIX = Setting.of("matrix", "Matrix", new MemberName("all"));
  static final Setting<String> CELLS =
      Setting.of(
          "cells",
          "Cells to list",
          Choice.of(
              new Option("auto", "All, unless there are over 100 stages"),
              new Option(NONZERO_CELLS, "Those that are not 0"),
              new Option(ALL_CELLS, "All")),
          "auto");
  static final Setting<Boolean> BY_SEASON =
      Setting.of("by-season", "List the cells season by season", new Flag(), false);

  /** {@link Overrides#INITIAL}, which here starts no run. */
  private static final Setting<StateValues.Start> START =
      Setting.of(
          Overrides.INITIAL.key(),
          Overrides.INITIAL.label(),
          new StateValues(
              "only for transients: numbers in order, or stage=count",
              "Optional: a population whose transients are wanted. Lambda does not depend on it."));

  static final Setting<String> BORN_IN =
      Setting.of("born-in", "Stage of the newborn", new StateName("as offspring are born"))
          .asAdvanced();
  static final Setting<OptionalDouble> LAST_AGE =
      Setting.of(
              "last-age",
              "Last age to list",
              new OptionalDecimal(new Decimal(0, 100_000), "until the cohort is spent"))
          .asAdvanced();
  static final Setting<Integer> MODES =
      Setting.of("eigenvalues", "Eigenvalues to list", new WholeNumber(0, Limits.STATES), 100)
          .asAdvanced();

  static final List<Setting<?>> ALL =
      List.of(
          MATRIX,
          CELLS,
          BY_SEASON,
          START,
          Overrides.SET,
          Evaluation.AT,
          Evaluation.TIME,
          BORN_IN,
          LAST_AGE,
          MODES);

  private AnalysisSettings() {}
}
