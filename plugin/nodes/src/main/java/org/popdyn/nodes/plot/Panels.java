package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.PictureSettings.HEIGHT;
import static org.popdyn.nodes.plot.PictureSettings.WIDTH;
import static org.popdyn.nodes.plot.SeriesSettings.AUTO;
import static org.popdyn.nodes.plot.SeriesSettings.BY_BOTH;
import static org.popdyn.nodes.plot.SeriesSettings.BY_COLUMN;
import static org.popdyn.nodes.plot.SeriesSettings.BY_GROUP;
import static org.popdyn.nodes.plot.SeriesSettings.ONE_PANEL;
import static org.popdyn.nodes.plot.SeriesSettings.PANELS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/**
 * Series, shared out among panels.
 *
 * @param rule an option of the setting for panels, other than the automatic one
 */
record Panels(String rule, Map<String, List<Series>> byTitle, PanelLayout layout) {
  /** More would be too small to read. */
  private static final int MOST_AUTOMATIC = 36;

  private static final int MOST_ABREAST = 4;
  private static final int MOST_ROWS_ABREAST = 8;

  static Panels of(Settings settings, Selection data, Outline outline, List<Series> all) {
    String chosen = settings.get(PANELS);
    if (!chosen.equals(AUTO)) {
      return BadSettingException.blame(PANELS, () -> split(chosen, settings, data, all));
    }
    // Variables differ in scale, and bands that cross are hard to read.
    boolean variables = data.layers().variable() >= 0 && count(all, Series::quantity) > 1;
    boolean groups =
        (data.layers().variable() >= 0 || outline.kind() == Outline.Kind.FAN)
            && count(all, Series::group) > 1;
    List<String> rules =
        variables && groups
            ? List.of(BY_BOTH, BY_GROUP, BY_COLUMN)
            : variables ? List.of(BY_COLUMN) : groups ? List.of(BY_GROUP) : List.of();
    for (String rule : rules) {
      try {
        Panels panels = split(rule, settings, data, all);
        if (panels.byTitle().size() <= MOST_AUTOMATIC) {
          return panels;
        }
      } catch (BadInputException noRoom) {
        // The next rule makes fewer.
      }
    }
    return split(ONE_PANEL, settings, data, all);
  }

  private static int count(List<Series> all, Function<Series, String> name) {
    return (int) all.stream().map(name).filter(text -> !text.isEmpty()).distinct().count();
  }

  private static Panels split(String rule, Settings settings, Selection data, List<Series> all) {
    Map<String, List<Series>> byTitle = new LinkedHashMap<>();
    List<String> groups =
        all.stream().map(Series::group).filter(g -> !g.isEmpty()).distinct().toList();
    boolean grouped = rule.equals(BY_GROUP) || rule.equals(BY_BOTH);
    for (Series series : all) {
      // Observations without groups come last, and stand beside every group.
      for (String group : grouped && series.group().isEmpty() ? groups : List.of(series.group())) {
        byTitle
            .computeIfAbsent(title(rule, data, series.quantity(), group), key -> new ArrayList<>())
            .add(series);
      }
    }
    int quantities = count(all, Series::quantity);
    boolean table =
        rule.equals(BY_BOTH)
            && quantities > 1
            && quantities <= MOST_ABREAST
            && groups.size() <= MOST_ROWS_ABREAST
            && byTitle.size() == quantities * groups.size();
    int width = settings.get(WIDTH);
    int height = settings.get(HEIGHT);
    return new Panels(
        rule,
        byTitle,
        table
            ? PanelLayout.inColumns(byTitle.size(), quantities, width, height)
            : PanelLayout.of(byTitle.size(), width, height));
  }

  private static String title(String rule, Selection data, String quantity, String group) {
    return switch (rule) {
      case BY_COLUMN -> quantity;
      case BY_GROUP -> data.name(data.group()) + ": " + group;
      case BY_BOTH -> quantity + ", " + data.name(data.group()) + ": " + group;
      default -> "";
    };
  }

  boolean nameQuantities() {
    return (rule.equals(BY_COLUMN) || rule.equals(BY_BOTH)) && byTitle.size() > 1;
  }
}
