package org.popdyn.engine.equilibrium.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.GaussRule;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;

/** One integral: its value, and its derivatives through its integrand and the jumps in that. */
final class Window {
  /** The relative error of a value, beside the integral of the integrand's size. */
  private static final double ERROR = 2e-14;

  /** A panel's range of lags times the largest z that it serves. */
  private static final double TURN = 4;

  /** The share below which a part is no part of a value. */
  private static final double FAINT = 1e-16;

  /** The same for a memory: roots far left magnify its tail. With nested integrals that is dear. */
  private static final double DEEP = 1e-200;

  private static final double DEEP_IF_NESTED = 1e-40;

  /** Jumps are looked at from this share of their place away. */
  private static final double ASIDE = 1e-12;

  private final Frame frame;
  private final int variable;
  private final Sheet body;
  private final Panels panels;

  /** For each test that makes the integrand jump, the term that is constant along the jump. */
  private final List<Term> levels = new ArrayList<>();

  private double mass;

  Window(Frame frame, Term integral) {
    this.frame = frame;
    variable = frame.variable(integral.index());
    List<Term> switches =
        Term.inOrder(List.of(integral.body())).stream()
            .filter(part -> Switches.isOne(part) && part.usesVariable(integral.index()))
            .toList();
    for (Term test : switches) {
      Op op = test.op() == Op.MOD ? Op.DIVIDE : Op.SUBTRACT;
      levels.add(
          test.op().arity() == 1
              ? test.argument(0)
              : frame.terms.apply(op, test.argument(0), test.argument(1)));
    }
    body =
        new Sheet(
            frame,
            Stream.of(List.of(integral.body()), levels, switches).flatMap(List::stream).toList());
    panels =
        new Panels(
            frame,
            variable,
            body,
            IntStream.range(0, switches.size())
                .mapToObj(i -> body.flat(1 + switches.size() + i))
                .toList());
  }

  double value(double from, double to) {
    List<Panels.Panel> mesh = panels.of(Math.min(from, to), Math.max(from, to), FAINT);
    double sum = 0;
    mass = 0;
    for (Panels.Panel panel : mesh) {
      sum += panel.sum();
      mass += panel.masses()[0];
    }
    return from <= to ? sum : -sum;
  }

  /** A bound on the error of the last value. */
  double error() {
    return ERROR * mass;
  }

  /** The integrand at a place, seen from the side of another. */
  double integrandAt(double place, double towards) {
    moveTo(place + Math.signum(towards - place) * Math.ulp(place) * 4);
    return body.value(0);
  }

  private void moveTo(double place) {
    frame.values[variable] = place;
    body.evaluate();
  }

  void pull(double from, double to, double given, double doubt, Slopes taker) {
    double weight = from <= to ? given : -given;
    double error = doubt + ERROR * Math.abs(given);
    double share =
        Double.isNaN(taker.radius()) ? FAINT : body.hasIntegrals() ? DEEP_IF_NESTED : DEEP;
    List<Panels.Panel> mesh = panels.of(Math.min(from, to), Math.max(from, to), share);
    List<Panels.Panel> kept = Panels.withoutFaint(mesh, share);
    for (Panels.Panel panel : kept) {
      int pieces =
          taker.radius() > 0
              ? (int) Math.max(1, Math.ceil(panel.lags() * taker.radius() / TURN))
              : 1;
      double width = (panel.to() - panel.from()) / pieces;
      for (int piece = 0; piece < pieces; piece++) {
        for (int node = 0; node < GaussRule.SIZE; node++) {
          frame.values[variable] = panel.from() + width * (piece + GaussRule.node(node));
          double part = Double.isNaN(panel.sum()) ? Double.NaN : width * GaussRule.weight(node);
          body.slopesOf(0, weight * part, error * part, taker);
        }
      }
    }
    if (Panels.fadesOut(mesh, kept)) {
      taker.cut(kept.stream().mapToDouble(Panels.Panel::lags).sum(), -Math.log(share));
    }
    for (Panels.Flip flip : List.copyOf(panels.flips())) {
      pullJump(flip, weight, error, taker);
    }
  }

  /** A jump that moves trades the integrand on one side for that on the other. */
  private void pullJump(Panels.Flip flip, double weight, double error, Slopes taker) {
    double aside = ASIDE * (Math.abs(flip.place()) + ASIDE);
    moveTo(flip.place() - aside);
    double jump = body.value(0);
    moveTo(flip.place() + aside);
    jump -= body.value(0);
    int level = 1 + flip.test();
    Partials partials = body.differentiate(false, false);
    for (int entry = partials.begin(level); entry < partials.end(level); entry++) {
      Term input = partials.input(entry);
      if (input.op() == Op.VARIABLE
          && frame.slotOf(input) == variable
          && partials.code.value(entry) != 0) {
        double shift = -jump / partials.code.value(entry);
        body.slopesOf(level, weight * shift, error * Math.abs(shift), taker);
        return;
      }
    }
  }
}
