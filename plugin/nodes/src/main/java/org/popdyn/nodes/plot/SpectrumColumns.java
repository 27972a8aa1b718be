package org.popdyn.nodes.plot;

import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.Complex;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/**
 * The columns of a table of roots, by position; -1 where there is none.
 *
 * @param circle whether the roots are multipliers, which are stable inside the unit circle
 */
record SpectrumColumns(int re, int im, int group, int kind, boolean circle, RowFilter filter) {
  static SpectrumColumns select(Settings settings, TableSpec spec) {
    int re = ColumnName.find(SpectrumSettings.RE, settings, spec, "re", "real", "real_part");
    int im =
        ColumnName.find(
            SpectrumSettings.IM, settings, spec, "im", "imag", "imaginary", "imaginary_part");
    if (re < 0 && spec.guess("leading_re") >= 0) {
      throw new BadInputException(
          "This table has only the leading root of each equilibrium. Use the output 'spectrum' of"
              + " Stability Check, or choose the columns 'leading_re' and 'leading_im'.");
    }
    if (re < 0) {
      throw new BadSettingException(
          SpectrumSettings.RE,
          "The table has no column 're', but "
              + Names.list(spec.names())
              + ". Use the output 'spectrum' of Stability Check, 'multipliers' of Periodic Orbit or"
              + " 'eigenvalues' of Matrix Analysis, or choose the column.");
    }
    if (im < 0 || im == re) {
      throw ColumnName.missing(SpectrumSettings.IM, "the imaginary parts", spec);
    }
    int group = ColumnName.find(SpectrumSettings.GROUP, settings, spec, "equilibrium", "matrix");
    if (group < 0 && !settings.get(SpectrumSettings.EQUILIBRIUM).isEmpty()) {
      throw ColumnName.missing(SpectrumSettings.GROUP, "the equilibrium of each root", spec);
    }
    String boundary = settings.get(SpectrumSettings.BOUNDARY);
    boolean guessed = boundary.equals(SpectrumSettings.AUTO);
    if (guessed && re == spec.guess("leading_re")) {
      throw new BadSettingException(
          SpectrumSettings.BOUNDARY,
          "A table of leading roots does not say whether the model moves in steps. Choose the unit"
              + " circle if it does, and the imaginary axis if not.");
    }
    int kind = spec.guess("kind");
    return new SpectrumColumns(
        re,
        im,
        group,
        group == spec.guess("equilibrium") ? kind : -1,
        guessed
            ? spec.guess("modulus", "multiplier") >= 0
            : boundary.equals(SpectrumSettings.CIRCLE),
        RowFilter.of(SpectrumSettings.FILTER, settings, spec));
  }

  boolean isUnstable(Complex root) {
    return circle ? root.modulus() > 1 : root.re() > 0;
  }
}
