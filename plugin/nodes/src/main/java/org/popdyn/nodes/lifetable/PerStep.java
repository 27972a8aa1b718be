package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.SPAN;
import static org.popdyn.nodes.lifetable.LifeTableSettings.STEP;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.function.Consumer;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/** Converts rates from the time for which the table gives them to a step, and says so. */
record PerStep(Outline outline, RateColumns columns, Settings settings, Consumer<String> warnings) {
  private static final double ROUNDING = 1e-9;

  double fertility(double given) {
    double periods = periods(Heading.FERTILITY);
    if (periods != 1) {
      tell(Heading.FERTILITY, "it is multiplied by ", periods, ", as one pulse of births");
    }
    return given * periods;
  }

  /**
   * The survival of one step.
   *
   * @param row the stage's place in the table
   * @param duration the steps that the stage lasts, or 1 if it has no end
   */
  double survival(double given, int row, double duration) {
    Heading source = columns.survival();
    String span = settings.get(SPAN);
    if (columns.units().of(source).isPresent()) {
      return perUnit(given, source, span);
    }
    AgeClasses ages = outline.ages();
    if (ages == null) {
      return span.equals("stage") ? Math.pow(given, 1 / duration) : given;
    }
    if (span.equals("step") || outline.seasons().size() > 1) {
      return given;
    }
    boolean open = row == ages.ages().size() - 1 && !ages.hasEnd();
    if (open && given > 0 && !ages.areSingleSteps()) {
      warnings.accept(
          "The last age class has no end, so its "
              + columns.quoted(source)
              + " is read as that over the width of the narrowest class, which is "
              + Numbers.brief(ages.narrowest())
              + ".");
    } else if (!open && ages.steps(row) > 1 && !span.equals("stage")) {
      warnings.accept(
          columns.quoted(source)
              + " is read as that over a whole age class, so in a class of d steps each step has the d-th root of its survival. Confirm this, or say that it is for one step, under "
              + mention(SPAN)
              + ".");
    }
    return Math.pow(given, 1 / ages.steps(row));
  }

  private double perUnit(double given, Heading source, String span) {
    double periods = periods(source);
    if (span.equals("stage") || (span.equals("step") && periods != 1)) {
      throw new BadSettingException(
          SPAN, saying(source) + ". Leave this at its default, or rename the column.");
    }
    if (periods != 1) {
      tell(source, "survival is raised to the power ", periods, "");
    }
    return Math.pow(given, periods);
  }

  /** How many of a rate's units of time make a step; 1 if its heading names none. */
  private double periods(Heading rate) {
    AgeClasses ages = outline.ages();
    double periods = (ages == null ? 1 : ages.step()) / columns.units().period(rate);
    return Math.abs(periods - 1) > ROUNDING ? periods : 1;
  }

  private void tell(Heading rate, String before, double periods, String after) {
    AgeClasses ages = outline.ages();
    warnings.accept(
        saying(rate)
            + ", so for one step"
            + (ages == null
                ? ", which is a " + columns.units().table().word() + ", "
                : " of " + Numbers.brief(ages.step()) + " in the unit of the ages ")
            + before
            + Numbers.brief(periods)
            + after
            + "."
            + (ages == null ? "" : " The " + mention(STEP) + " can be changed."));
  }

  private String saying(Heading rate) {
    return columns.quoted(rate)
        + " is by its heading a rate per "
        + columns.units().of(rate).orElseThrow().word();
  }
}
