package org.popdyn.nodes.plot.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The values of a graph's arrows. One is written only where it cannot be taken for that of another
 * arrow, and the strongest arrows choose first.
 */
final class ArrowLabels {
  private static final int MOST = 120;
  private static final double SHORT = 110;

  /** A label may cover arrows whose width is this share of its own arrow's, if it must. */
  private static final double FAINT = 0.6;

  record Label(Route route, Caption text, Rectangle2D area) {}

  private final boolean crowded;
  private final List<Route> routes;
  private final List<Rectangle2D> taken = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  /** Places the values of those routes that are to have one, which come strongest first. */
  ArrowLabels(Network network, List<Route> labelled, boolean crowded) {
    this.crowded = crowded;
    routes = network.routes();
    network.boxes().forEach(box -> taken.add(box.bounds()));
    routes.forEach(route -> taken.add(route.head().getBounds2D()));
    for (Route route : labelled.subList(0, Math.min(MOST, labelled.size()))) {
      Color colour = Theme.mix(ArrowStyle.colour(route.arrow().kind()), Color.BLACK, 0.3);
      Caption text =
          Caption.of(Values.label(route.arrow().value(), 3), Theme.SMALL_FONT).in(colour);
      Rectangle2D area =
          place(route, Math.max(16, text.width() + 4), text.height() - 1).orElse(null);
      if (area != null) {
        labels.add(new Label(route, text, area));
        taken.add(Route.grown(area, 1.5));
      }
    }
  }

  List<Label> all() {
    return labels;
  }

  private Optional<Rectangle2D> place(Route route, double width, double height) {
    List<Rectangle2D> on = new ArrayList<>();
    List<Rectangle2D> beside = new ArrayList<>();
    for (int step = 0; step <= 36; step++) {
      double t = 0.5 + (step % 2 == 0 ? 1 : -1) * 0.02 * Math.ceil(step / 2.0);
      Spot point = route.at(t);
      Spot side = route.heading(t).right();
      double clear =
          (Math.abs(side.x()) * width + Math.abs(side.y()) * height + route.width()) / 2 + 1.5;
      on.add(around(point, width, height));
      for (double push : new double[] {-clear, clear, -clear - 4, clear + 4}) {
        Rectangle2D area = around(point.plus(side, push), width, height);
        if (!route.crosses(area) && !(route.arrow().isLoop() && route.bounds().contains(area))) {
          beside.add(area);
        }
      }
    }
    // A label on a short arrow would hide most of it.
    if (route.span() < SHORT) {
      return free(beside, route, 3, 0)
          .or(() -> free(route.span() < 1.8 * width ? List.of() : on, route, 0, 0));
    }
    return free(on, route, 1, 0)
        .or(() -> free(crowded ? List.of() : beside, route, 6, 0))
        .or(() -> free(on, route, 0, FAINT * route.width()));
  }

  /** The first area that is a margin away from all other arrows that are wider than some width. */
  private Optional<Rectangle2D> free(
      List<Rectangle2D> areas, Route own, double margin, double ignoredWidth) {
    for (Rectangle2D area : areas) {
      Rectangle2D wider = Route.grown(area, margin);
      if (taken.stream().noneMatch(area::intersects)
          && routes.stream()
              .noneMatch(
                  other ->
                      !other.equals(own) && other.width() > ignoredWidth && other.crosses(wider))) {
        return Optional.of(area);
      }
    }
    return Optional.empty();
  }

  private static Rectangle2D around(Spot centre, double width, double height) {
    return new Rectangle2D.Double(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  void draw(Graphics2D g) {
    for (Label label : labels) {
      Rectangle2D area = label.area();
      g.setPaint(Theme.PAPER);
      g.fill(
          new RoundRectangle2D.Double(
              area.getX(), area.getY(), area.getWidth(), area.getHeight(), 6, 6));
      label.text().drawCentred(g, area.getCenterX(), area.getY() - 0.5);
    }
  }
}
