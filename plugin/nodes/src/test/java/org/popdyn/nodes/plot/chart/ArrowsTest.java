package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jfree.data.Range;
import org.popdyn.nodes.plot.chart.Arrows.Arrow;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

class ArrowsTest {
  @Property(seed = "1", tries = 40)
  void arrowsFollowACircleInItsDirectionAndKeepApart(
      @ForAll @IntRange(min = 12, max = 5000) int perTurn, @ForAll boolean clockwise) {
    double step = (clockwise ? -2 : 2) * Math.PI / perTurn;
    Trace circle =
        new Trace(
            "",
            new Look(Mark.ARROWS, 0, ""),
            IntStream.range(0, 5 * perTurn).mapToDouble(i -> Math.cos(i * step)).toArray(),
            IntStream.range(0, 5 * perTurn).mapToDouble(i -> Math.sin(i * step)).toArray());
    Axis axis = new Axis("", false);
    Range range = new Range(-2, 2);
    List<Arrow> arrows =
        Arrows.along(circle, new Projection(new Rectangle(400, 400), axis, range, axis, range));
    assertThat(arrows).hasSizeBetween(2, 6);
    for (Arrow arrow : arrows) {
      // On the screen y runs downwards, so a clockwise tangent is a quarter turn further on.
      double outwards = Math.atan2(arrow.at().getY() - 200, arrow.at().getX() - 200);
      assertThat(Math.sin(arrow.angle() - outwards)).isCloseTo(clockwise ? 1 : -1, within(1e-6));
      assertThat(arrows).filteredOn(other -> other.at().distance(arrow.at()) < 40).hasSize(1);
    }
  }
}
