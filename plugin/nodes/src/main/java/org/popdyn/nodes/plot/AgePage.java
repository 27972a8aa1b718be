package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.nodes.plot.content.Aspect;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** What all pictures of Age Structure Plot share: title, size, the user's labels and a note. */
final class AgePage {
  /** Blue and orange differ in lightness too, so bars can be told apart in grey print. */
  static final List<Integer> PAIR = List.of(0, 4);

  private final Settings settings;
  private final List<String> notes = new ArrayList<>();

  AgePage(Settings settings) {
    this.settings = settings;
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  String label(Setting<String> setting, String otherwise) {
    return settings.get(setting).isBlank() ? otherwise : settings.get(setting);
  }

  /** Wide panels, each with its own range in y. */
  Plot stacked(Axis x, List<Panel> panels) {
    return plot(
        x,
        panels,
        Aspect.SERIES,
        PanelLayout.of(
            panels.size(),
            settings.get(SeriesSettings.WIDTH),
            settings.get(SeriesSettings.HEIGHT)));
  }

  /** Panels side by side, all with the same ranges. */
  Plot abreast(Axis x, List<Panel> panels) {
    return plot(
        x,
        panels,
        Aspect.PLANE,
        PanelLayout.abreast(
            panels.size(),
            settings.get(SeriesSettings.WIDTH),
            settings.get(SeriesSettings.HEIGHT)));
  }

  private Plot plot(Axis x, List<Panel> panels, Aspect aspect, PanelLayout layout) {
    List<Panel> labelled =
        panels.stream()
            .map(
                p ->
                    new Panel(
                        p.title(), labelled(AgeSettings.Y_LABEL, p.y()), p.traces(), p.surface()))
            .toList();
    Axis across = labelled(AgeSettings.X_LABEL, x);
    return new Plot(
        settings.get(SeriesSettings.TITLE),
        layout.size(),
        across,
        "",
        layout.columns(),
        labelled,
        aspect,
        across,
        String.join(" ", notes));
  }

  private Axis labelled(Setting<String> setting, Axis axis) {
    return new Axis(
        label(setting, axis.label()), axis.log(), axis.dates(), axis.names(), axis.mirrored());
  }
}
