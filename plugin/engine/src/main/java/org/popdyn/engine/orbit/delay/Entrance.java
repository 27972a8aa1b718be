package org.popdyn.engine.orbit.delay;

import java.util.Arrays;
import org.popdyn.engine.language.term.Op;

/**
 * The states with which a piece should begin, and their linearisation: those at the end of the
 * piece before, after any events. Where a rate or a state jumps at a time that depends on the
 * states, a disturbance moves that time, which acts as a further jump (the saltation matrix).
 */
final class Entrance {
  /** A switch that would flip within this share of the period from a joint flips there. */
  private static final double AT_JOINT = 1e-5;

  /** The same for the test of an event, whose jump shows where it is meant to be. */
  private static final double AT_JUMP = 0.05;

  final double[] states;
  final Links[] links;

  /** By how long the joint is later than a test sets off an event; NaN if none does. */
  double overdue = Double.NaN;

  private final Flow flow;
  private final Profile profile;
  private final int piece;
  private final int before;
  private final double[] oldSides;
  private final double[] newSides;

  /** The pieces by which the count of the piece before runs ahead, at the start of the period. */
  private final int shift;

  /** A term that passes through 0 where a switch flips, and how long ago it did. */
  private record Crossing(Links gap, double late) {}

  Entrance(Flow flow, Profile profile, int piece) {
    this.flow = flow;
    this.profile = profile;
    this.piece = piece;
    before = Math.floorMod(piece - 1, profile.pieces());
    shift = before - (piece - 1);
    oldSides = flow.sides(flow.rates, profile, before);
    newSides = flow.sides(flow.rates, profile, piece);
    states = Arrays.copyOf(arrive().present(), flow.states);
    links = new Links[flow.states];
    double[] rates = arrive().values(flow.rates.held);
    for (int state = 0; state < links.length; state++) {
      links[state] = new Links(profile);
      links[state].weights(state, piece - 1)[Element.DEGREE] = 1;
      links[state].rate = rates[state];
    }
    if (!kick() && !trigger()) {
      flip();
    }
  }

  private Reader arrive() {
    return flow.reader.stand(profile, before, 1, oldSides);
  }

  /** Applies the regular events that are due. */
  private boolean kick() {
    boolean any = false;
    double time = profile.time(profile.mesh[piece]);
    double blur = 25 * profile.blur() * profile.period;
    for (Flow.Kick kick : flow.kicks) {
      double due = kick.pulse().next(time - blur) + (piece == 0 ? profile.period : 0);
      if (kick.pulse().next(time - blur) < time + blur) {
        // A hair later, so that a test such as mod(t, 1) < 0.5 is not decided by rounding.
        apply(kick.change(), due + 4 * Math.ulp(due));
        any = true;
      }
    }
    return any;
  }

  /** Applies the events whose tests turn true about here, if the profile has their jump. */
  private boolean trigger() {
    Crossing first = null;
    for (Flow.Trigger trigger : flow.triggers) {
      Crossing nearest = null;
      for (int place = 0; place < trigger.test().heldCount; place++) {
        Crossing own = crossing(trigger.test(), place);
        double bound = nearest == null ? AT_JUMP * profile.period : Math.abs(nearest.late);
        nearest = Math.abs(own.late) < bound ? own : nearest;
      }
      if (nearest != null && hasJumpOf(trigger.change())) {
        apply(trigger.change(), arrive().time);
        first = first == null ? nearest : first;
      }
    }
    if (first != null) {
      overdue = first.late;
      leap(first);
    }
    return first != null;
  }

  private boolean hasJumpOf(Flow.Change change) {
    double[] values = changed().values(change.values());
    boolean jumps = false;
    for (int i = 0; i < values.length; i++) {
      int state = change.states().get(i);
      double next = profile.values[piece][state * Element.POINTS];
      jumps |= Math.abs(next - values[i]) < Math.abs(next - states[state]) / 2;
    }
    return jumps;
  }

  /** A switch may also flip for another reason than its crossing, such as the echo of an event. */
  private void flip() {
    for (int place = 0; place < flow.rates.heldCount; place++) {
      if (flow.rates.leaps(place) && oldSides[place] != newSides[place]) {
        Crossing crossing = crossing(flow.rates, place);
        if (Math.abs(crossing.late) < AT_JOINT * profile.period) {
          leap(crossing);
          return;
        }
      }
    }
  }

  /** The reader at the joint, with the changes so far. */
  private Reader changed() {
    Reader reader = arrive();
    System.arraycopy(states, 0, reader.present(), 0, states.length);
    return reader;
  }

  private void apply(Flow.Change change, double time) {
    Reader reader = changed();
    reader.time = time;
    double[] results = reader.derived(change.values());
    Links[] earlier = links.clone();
    for (int i = 0; i < change.states().size(); i++) {
      Links own = new Links(profile);
      Links direct = new Links(profile);
      reader.linearise(change.values(), results, i, 1, direct);
      own.rate = direct.rate;
      reader.linearise(
          change.values(),
          results,
          i,
          1,
          (state, at, basis, weight, lag) -> {
            if (lag == 0) {
              own.add(earlier[state], weight, 0);
              own.rate += weight * (earlier[state].rate - profile.rate(at, state, basis));
            } else {
              own.link(state, at - shift, basis, weight, lag);
            }
          });
      states[change.states().get(i)] = results[i];
      links[change.states().get(i)] = own;
    }
  }

  private Crossing crossing(Rules rules, int place) {
    Reader reader = arrive();
    double[] results = reader.derived(rules.gaps);
    Links gap = new Links(profile);
    reader.linearise(rules.gaps, results, place, 1, gap);
    Op op = rules.switches.get(place).op();
    double whole = op == Op.FLOOR || op == Op.MOD ? Math.rint(results[place]) : 0;
    return new Crossing(gap, (results[place] - whole) / gap.rate);
  }

  /** Gives the states the new rates, instead of the old, for the time since a crossing. */
  private void leap(Crossing crossing) {
    double[] fresh = flow.reader.stand(profile, piece, 0, newSides).values(flow.rates.held);
    for (int state = 0; state < states.length; state++) {
      double gain = fresh[state] - links[state].rate;
      states[state] += gain * crossing.late;
      links[state].add(crossing.gap, gain / crossing.gap.rate, shift);
    }
  }
}
