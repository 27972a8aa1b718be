package org.popdyn.nodes.viability;

import java.util.stream.Collectors;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Shock;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.viability.chance.Noise;
import org.popdyn.engine.viability.chance.Randomness;
import org.popdyn.engine.viability.chance.Scores;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/**
 * The variation that a fit has found from one observation to the next. It is most of the risk,
 * which the uncertainty of the estimates alone would leave out.
 */
final class FitScatter {
  static final Setting<Boolean> SETTING =
      Setting.of("fit-scatter", "Include the scatter of a one-step fit", new Flag(), true);

  /** Counts on about the same date in each year are a year apart. */
  private static final double NEARLY = 0.05;

  private FitScatter() {}

  /** The study in which the model's shocks act, if it has any and they are wanted. */
  static Study add(Study study, Settings settings, Monitor monitor) {
    Uncertainty fit = study.model().uncertainty();
    Randomness old = study.randomness();
    if (fit == null || fit.shocks().isEmpty() || !settings.get(SETTING)) {
      if (fit != null && old.uncertain() && !old.varies()) {
        monitor.warn(
            "The runs differ only in their fitted parameters: nothing varies from year to year, so the risk is likely too low. Give a standard deviation for a parameter, or include the scatter of a fit one step ahead.");
      }
      return study;
    }
    if (old.varies()) {
      monitor.warn(
          "The scatter that the fit found between observations is added to the other sources of chance. If those already acted while the data were gathered, they count twice: then turn off '"
              + SETTING.label()
              + "' ("
              + SETTING.key()
              + ").");
    }
    double year = study.design().yearLength(study.model().clock());
    String lines =
        fit.shocks().stream()
            .map(shock -> inStep(shock, year, study.model().kind()).lines())
            .collect(Collectors.joining());
    Scores scores =
        old.scores()
            .and(
                fit.shocks().stream()
                    .map(shock -> new Noise(shock.score(), Noise.Shape.NORMAL, 1, false, 0))
                    .toList());
    return new Study(
        study.model().map(member -> ((EquationMember) member).withLines(lines)),
        new Randomness(
            old.chain(),
            scores,
            old.catastrophes(),
            old.resampled(),
            old.demographic(),
            old.uncertain()),
        study.scenarios(),
        study.baseline(),
        study.design());
  }

  /** Each shock needs a draw of its own, and a draw holds for a year. */
  private static Shock inStep(Shock shock, double year, ModelKind kind) {
    if (Math.abs(shock.interval() / year - 1) < NEARLY && !kind.movesInSteps()) {
      return shock.every(year);
    }
    if (shock.interval() < year * (1 - 1e-9)) {
      throw new BadSettingException(
          SETTING,
          "The fit's observations are "
              + Numbers.brief(shock.interval())
              + " apart, and its scatter must be drawn as often, but a draw holds for "
              + Numbers.brief(year)
              + ". Set the length of a year (year) to "
              + Numbers.brief(shock.interval())
              + ", or turn this off.");
    }
    return shock;
  }
}
