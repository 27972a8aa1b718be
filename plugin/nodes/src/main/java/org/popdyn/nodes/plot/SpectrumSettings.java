package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.DATA;

import java.util.List;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.NameList;
import org.popdyn.nodes.setting.Picks;
import org.popdyn.nodes.setting.Setting;

/** The settings of Spectrum Plot. */
final class SpectrumSettings {
  static final String AUTO = "auto";
  static final String CIRCLE = "circle";

  static final Setting<List<String>> EQUILIBRIUM =
      Setting.of("equilibrium", "Equilibria to draw", new NameList("all, or such as 2, interior"))
          .offering(
              Picks.several(
                  known ->
                      Picks.join(
                          known.values(SeriesSettings.DATA, "kind"),
                          known.values(SpectrumSettings.GROUP, "equilibrium", "matrix"))));

  static final Setting<String> PANELS =
      Setting.of(
          "panels",
          "Panels",
          Choice.of(
              new Option(SeriesSettings.ONE_PANEL, "All in one panel"),
              new Option(SeriesSettings.BY_GROUP, "A panel for each equilibrium or matrix")),
          SeriesSettings.ONE_PANEL);

  static final Setting<String> BOUNDARY =
      Setting.of(
          "boundary",
          "Boundary of stability",
          Choice.of(
              new Option(AUTO, "To suit the table"),
              new Option("axis", "Imaginary axis (continuous time)"),
              new Option(CIRCLE, "Unit circle (steps, or a cycle's multipliers)")),
          AUTO);

  static final Setting<String> RE =
      Setting.of("re", "Real part column", new ColumnName(DATA, true, "re")).asAdvanced();

  static final Setting<String> IM =
      Setting.of("im", "Imaginary part column", new ColumnName(DATA, true, "im")).asAdvanced();

  static final Setting<String> GROUP =
      Setting.of("group", "Group column", new ColumnName(DATA, false, "equilibrium, or matrix"))
          .asAdvanced();
  static final Setting<List<String>> FILTER =
      Setting.of("filter", "Rows to draw", new NameList("all, or such as re>-1"))
          .asAdvanced()
          .offering(Picks.conditions(SeriesSettings.DATA));

  static final List<Setting<?>> ALL =
      PictureSettings.after(
          List.of(EQUILIBRIUM, PANELS, BOUNDARY, RE, IM, GROUP, FILTER),
          AxisSettings.OF_NUMBERS,
          PictureSettings.looks(PictureSettings.PANEL_LETTERS, PictureSettings.NO_NOTE),
          PictureSettings.PLANE_WIDTH,
          PictureSettings.HEIGHT);

  private SpectrumSettings() {}
}
