package org.popdyn.engine.orbit.delay;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Evaluates a model's terms at one place on a profile, and their changes as the profile changes.
 */
final class Reader implements Past {
  private static final double[] NOTHING = {};

  /** Takes the parts of a linearisation. */
  interface Sink {
    /**
     * A term reads a state in a piece, where the Lagrange polynomials have these values.
     *
     * @param lag the time since then
     */
    void link(int state, int piece, double[] basis, double weight, double lag);

    /** A part of the term's rate of change. */
    default void drift(double rate) {}
  }

  final Runnable pulse;

  Profile profile;
  double time;

  /** Where integrals are cut, if not at every joint of the profile. It has the same period. */
  @Nullable Profile cuts;

  /** The longest lag that has been read. */
  double reach;

  /** Whether a window without an end has been cut short. */
  boolean truncated;

  private final Equations equations;
  private final Map<Term, Code> bodies = new HashMap<>();
  private double[] variables = NOTHING;
  private final double[] present;
  private final double[] presentBasis = new double[Element.POINTS];
  private final double[] basis = new double[Element.POINTS];
  private double[] held = NOTHING;
  private int presentPiece;

  /** The phase that is added to an earlier one to tell its side of a jump. */
  private double lean;

  private int piece;
  private double located = Double.NaN;

  Reader(Equations equations, Profile profile, Runnable pulse) {
    this.equations = equations;
    this.profile = profile;
    this.pulse = pulse;
    present = new double[equations.states().size()];
    // A tally that no rate reads has no place in an orbit.
    Arrays.fill(present, Double.NaN);
  }

  /**
   * Goes to a place in a piece. At its ends, the past is read on the piece's own side of a jump.
   */
  Reader stand(Profile on, int at, double place, double[] sides) {
    profile = on;
    presentPiece = at;
    held = sides;
    time = on.time(on.phase(at, place));
    lean = (place < 0.5 ? 4 : -4) * on.blur();
    located = Double.NaN;
    Element.basis(place, presentBasis);
    for (int state = 0; state < on.states(); state++) {
      present[state] = on.value(at, state, presentBasis);
    }
    return this;
  }

  /** Goes to a phase, for terms whose switches are not held. */
  Reader stand(Profile on, double phase) {
    int at = Math.floorMod(on.pieceAt(phase), on.pieces());
    stand(on, at, on.placeIn(at, phase), NOTHING);
    lean = 0;
    return this;
  }

  /** The states here. An event changes this array for the next one to read. */
  double[] present() {
    return present;
  }

  double[] values(Code code) {
    double[] results = new double[code.size];
    evaluate(code, results);
    return results;
  }

  void evaluate(Code code, double[] results) {
    code.plain().evaluate(time, present, this, results);
  }

  /** The results of {@link Code#derived}. */
  double[] derived(Code code) {
    double[] results = code.room();
    code.derived().evaluate(time, present, this, results);
    return results;
  }

  /** Gives the linearisation of one result, times a weight. */
  void linearise(Code code, double[] results, int result, double weight, Sink sink) {
    for (Code.Partial partial : code.partials(result)) {
      double own = weight * results[partial.slot()];
      if (own == 0) {
        continue;
      }
      Term input = partial.input();
      int argument = partial.argument();
      switch (input.op()) {
        case TIME -> sink.drift(own);
        case STATE, PAST -> sink.drift(own * link(input.index(), time - partial.lag(), own, sink));
        case PAST_AT -> {
          double rate = link(input.index(), results[argument], own, sink);
          linearise(code, results, argument, own * rate, sink);
        }
        case INTEGRAL -> {
          Code body = body(input);
          new Sweep(this, input, body)
              .visit(
                  results[argument],
                  results[argument + 1],
                  share -> linearise(body, derived(body), 0, own * share, sink));
          for (int end = 0; end < 2; end++) {
            if (!code.partials(argument + end).isEmpty()) {
              setVariable(input, results[argument + end]);
              double edge = (2 * end - 1) * values(body)[0];
              linearise(code, results, argument + end, own * edge, sink);
            }
          }
        }
        default -> {}
      }
    }
  }

  /** Gives one link, and returns the state's rate of change there. */
  private double link(int state, double when, double weight, Sink sink) {
    locate(when);
    sink.link(state, piece, basis, weight, time - when);
    return profile.rate(piece, state, basis);
  }

  private void locate(double when) {
    if (when == located) {
      return;
    }
    located = when;
    double phase = (when - profile.origin) / profile.period;
    piece = Math.min(presentPiece, profile.pieceAt(phase + lean));
    if (when == time) {
      piece = presentPiece;
      System.arraycopy(presentBasis, 0, basis, 0, basis.length);
    } else {
      Element.basis(profile.placeIn(piece, phase), basis);
    }
  }

  @Override
  public double value(int state, double when) {
    if (state >= profile.states() || !Double.isFinite(when)) {
      return Double.NaN;
    }
    reach = Math.max(reach, time - when);
    locate(when);
    return profile.value(piece, state, basis);
  }

  @Override
  public double integral(Term integral, double from, double to, double now, double[] states) {
    return new Sweep(this, integral, body(integral)).visit(from, to, null);
  }

  @Override
  public double variable(int index) {
    return variables[index];
  }

  @Override
  public double held(int index) {
    return held[index];
  }

  void setVariable(Term integral, double value) {
    if (integral.index() >= variables.length) {
      variables = Arrays.copyOf(variables, integral.index() + 1);
    }
    variables[integral.index()] = value;
  }

  private Code body(Term integral) {
    return bodies.computeIfAbsent(
        integral, unused -> new Code(equations, List.of(integral.body())));
  }

  /** Whether a partial derivative is in the variable of an integral. */
  static boolean isIn(Code.Partial partial, Term integral) {
    return partial.input().op() == Op.VARIABLE && partial.input().index() == integral.index();
  }
}
