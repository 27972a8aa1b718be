package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.nodes.plot.content.Aspect;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Panel;
import org.popdyn.nodes.plot.content.Plot;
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

  /** Wide panels, each with its own range in y. */
  Plot stacked(Axis x, List<Panel> panels) {
    return plot(
        x,
        panels,
        Aspect.SERIES,
        PanelLayout.of(
            panels.size(),
            settings.get(PictureSettings.WIDTH),
            settings.get(PictureSettings.HEIGHT)));
  }

  /** Panels side by side, all with the same ranges. */
  Plot abreast(Axis x, List<Panel> panels) {
    return plot(
        x,
        panels,
        Aspect.PLANE,
        PanelLayout.abreast(
            panels.size(),
            settings.get(PictureSettings.WIDTH),
            settings.get(PictureSettings.HEIGHT)));
  }

  private Plot plot(Axis x, List<Panel> panels, Aspect aspect, PanelLayout layout) {
    List<Panel> labelled =
        panels.stream()
            .map(
                p ->
                    new Panel(
                        p.title(),
                        AxisSettings.Y.applied(settings, p.y()),
                        p.traces(),
                        p.surface()))
            .toList();
    Axis across = AxisSettings.ofTimes(settings, x);
    return new Plot(
        settings.get(PictureSettings.TITLE),
        layout.size(),
        across,
        "",
        layout.columns(),
        labelled,
        aspect,
        across,
        String.join(" ", notes));
  }
}
