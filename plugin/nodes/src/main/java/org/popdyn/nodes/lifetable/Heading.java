package org.popdyn.nodes.lifetable;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Setting;

/** The columns that the table may have, and the headings by which each is known. */
enum Heading {
  STAGE("Stage", "stage class stage_class size_class life_stage stage_name name"),
  AGE("Age", "age x age_x age_class age_group age_interval"),
  SEASON("Season", "season"),
  SURVIVAL(
      "Survival",
      "survival px sx annual_survival annual_survivorship survival_rate survival_probability surv survivorship_px survivorship_sx s p phi sigma"),
  LX("Survivorship (lx)", "lx survival_lx survivorship survivors alive number_alive nx ax"),
  MORTALITY("Mortality (qx)", "qx mortality annual_mortality q"),
  STASIS("Stasis", "stasis stay p"),
  FERTILITY(
      "Fertility", "fertility fecundity mx bx maternity offspring births birth_rate fec fx m b f"),
  DURATION("Duration", "duration stage_duration years_in_stage"),
  GROWTH("Growth", "growth growth_probability maturation g gamma"),
  SHRINKAGE("Shrinkage", "shrinkage shrinkage_probability retrogression regression"),
  COUNT("Starting count", "count initial start starting_count initial_count n0 abundance number n"),
  HAZARD(
      "Death rate",
      "death_rate hazard hazard_rate force_of_mortality instantaneous_mortality instantaneous_mortality_rate death mu z"),
  DEATHS("Deaths (dx)", "dx deaths number_dying"),
  END("End age", "to to_age age_to max_age age_max end_age age_end upper end until");

  private final String label;
  private final String usual;

  Heading(String label, String usual) {
    this.label = label;
    this.usual = usual;
  }

  /** The columns of a model that moves in steps. The others are for continuous age. */
  static List<Heading> inSteps() {
    return List.copyOf(EnumSet.range(STAGE, COUNT));
  }

  Setting<String> setting() {
    return setting(LifeTableSettings.DATA);
  }

  Setting<String> setting(Port table) {
    return Setting.of(
            word() + "-column", label + " column", new ColumnName(table, false, "guessed"))
        .asAdvanced();
  }

  /** The headings in the order of preference. */
  List<String> usual() {
    return List.of(usual.split(" "));
  }

  /** What the column holds, as settings and parameters name it. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean holdsTimes() {
    return this == AGE || this == DURATION;
  }

  boolean holdsMoves() {
    return this == STASIS || this == GROWTH || this == SHRINKAGE;
  }

  /** Whether its numbers are for a span of time. */
  boolean holdsRates() {
    return this == SURVIVAL
        || this == MORTALITY
        || this == FERTILITY
        || this == HAZARD
        || holdsMoves();
  }

  boolean holdsShares() {
    return this == LX || (holdsRates() && this != FERTILITY && this != HAZARD);
  }

  boolean holdsNames() {
    return this == STAGE || this == AGE || this == SEASON;
  }

  /** The values in this column, for a dialog to offer. */
  List<Pick> cells(Known known) {
    return known.values(setting(), usual.split(" ", -1));
  }
}
