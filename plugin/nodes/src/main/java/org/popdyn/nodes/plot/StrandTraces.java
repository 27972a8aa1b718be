package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.nodes.plot.Strand.Stretch;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Trace;

/**
 * Draws branches and curves: the colour says what a line is, and the pattern whether it is stable.
 */
final class StrandTraces {
  private static final int MOST_STRETCHES = 20_000;

  private static final List<String> EQUILIBRIA = List.of("interior", "boundary", "extinct");
  private static final int[] EQUILIBRIUM_COLOURS = {0, 2, Look.BLACK};

  /** The colours that no equilibrium has. */
  private static final int[] CYCLE_COLOURS = {1, 3, 4, 5, 6};

  private final boolean curves;
  private final boolean patterned;
  private final List<Stretch> stretches;

  /** What the lines are, in the order of the legend. */
  private final List<String> subjects;

  StrandTraces(List<Strand> strands, boolean curves, boolean patterned) {
    this.curves = curves;
    this.patterned = patterned;
    stretches = stretches(strands);
    subjects =
        stretches.stream()
            .map(Stretch::typical)
            .sorted(Comparator.comparingInt(Vertex::period))
            .map(this::subject)
            .distinct()
            .toList();
    // Where lines coincide, as at zero, the stable one must be seen.
    stretches.sort(Comparator.comparing(Stretch::solid).reversed());
  }

  /** The stretches of all strands, unless they are too many. */
  static List<Stretch> stretches(List<Strand> strands) {
    List<Stretch> stretches = new ArrayList<>();
    strands.forEach(strand -> stretches.addAll(strand.stretches()));
    if (stretches.size() > MOST_STRETCHES) {
      throw new BadInputException(
          "The table breaks into "
              + stretches.size()
              + " separate lines, and the limit is "
              + MOST_STRETCHES
              + ". Keep the rows of each branch or curve in their order along it.");
    }
    return stretches;
  }

  private String subject(Vertex vertex) {
    if (curves) {
      String kind = Landmarks.title(vertex.kind());
      return vertex.period() > 1 ? kind + " of " + vertex.period() + "-cycles" : kind;
    }
    return vertex.period() > 1 ? vertex.period() + "-cycle" : vertex.kind();
  }

  /** The lines of a panel, from the bottom up. They can lie over anything with the same axes. */
  List<Trace> traces(int panel, String quantity) {
    List<Trace> traces = new ArrayList<>();
    List<String> others = subjects.stream().filter(s -> !isEquilibrium(s)).toList();
    for (Stretch stretch : stretches) {
      String own = subject(stretch.typical());
      // Rather than repeat a colour under another name, the longest cycles share both.
      int last = CYCLE_COLOURS.length - 1;
      boolean pooled =
          !curves && others.size() > CYCLE_COLOURS.length && others.indexOf(own) >= last;
      String subject = pooled ? others.get(last) : own;
      int colour =
          curves
              ? others.indexOf(subject) % Look.COLOURS
              : isEquilibrium(subject)
                  ? EQUILIBRIUM_COLOURS[Math.max(0, EQUILIBRIA.indexOf(subject))]
                  : CYCLE_COLOURS[others.indexOf(subject) % CYCLE_COLOURS.length];
      String legend = legend(pooled ? subject + " or longer" : subject, stretch.solid());
      Look look =
          new Look(
              curves && patterned ? Mark.BORDER : Mark.BRANCH,
              stretch.solid().style(subjects.indexOf(subject), colour),
              legend);
      Trace trace =
          stretch.trace(quantity + " (" + legend(own, stretch.solid()) + ")", look, panel);
      if (IntStream.range(0, trace.size())
          .anyMatch(i -> !Double.isNaN(trace.x()[i] + trace.y()[i]))) {
        traces.add(trace);
      }
    }
    return traces;
  }

  private boolean isEquilibrium(String subject) {
    return !curves && (subject.isEmpty() || EQUILIBRIA.contains(subject));
  }

  private String legend(String subject, Answer solid) {
    String state =
        switch (solid) {
          case YES -> curves ? "stability changes" : "stable";
          case NO -> curves ? "no change of stability" : "unstable";
          case OPEN -> curves ? "undecided" : "neutral or undecided";
        };
    return subject.isEmpty() ? state : subject + ", " + state;
  }
}
