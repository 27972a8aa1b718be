package org.popdyn.engine.orbit.delay;

import java.util.Arrays;
import org.popdyn.engine.language.term.Op;

/**
 * The states with which a piece should begin, and their linearisation: those at the end of the
 * piece before, after any events. Where a rate jumps at a time that depends on the states, a
 * disturbance moves that time, which acts as a jump of the states (the saltation matrix).
 */
final class Entrance {
  /** A switch that would flip within this share of the period from a joint flips there. */
  private static final double AT_JOINT = 1e-5;

  final double[] states;
  final Links[] links;

  private final Flow flow;
  private final Profile profile;
  private final int before;

  /** The pieces by which the count of the piece before runs ahead, at the start of the period. */
  private final int shift;

  Entrance(Flow flow, Profile profile, int piece, double[][] sides) {
    this.flow = flow;
    this.profile = profile;
    before = Math.floorMod(piece - 1, profile.pieces());
    shift = before - (piece - 1);
    states =
        Arrays.copyOf(flow.reader.stand(profile, before, 1, sides[before]).present(), flow.states);
    links = new Links[flow.states];
    for (int state = 0; state < links.length; state++) {
      links[state] = new Links(profile);
      links[state].weights(state, piece - 1)[Element.DEGREE] = 1;
    }
    boolean kicked = false;
    for (Flow.Kick kick : flow.kicks) {
      double time = profile.time(profile.mesh[piece]);
      double blur = 25 * profile.blur() * profile.period;
      if (kick.pulse().next(time - blur) < time + blur) {
        apply(kick, kick.pulse().next(time - blur) + shift / profile.pieces() * profile.period);
        kicked = true;
      }
    }
    for (int place = 0; place < flow.rates.heldCount && !kicked; place++) {
      if (flow.rates.leaps(place)
          && sides[before][place] != sides[piece][place]
          && leap(place, piece, sides)) {
        break;
      }
    }
  }

  private void apply(Flow.Kick kick, double time) {
    Reader reader = flow.reader;
    System.arraycopy(states, 0, reader.present(), 0, states.length);
    // A hair later, so that a test such as mod(t, 1) < 0.5 is not decided by rounding.
    reader.time = time + 4 * Math.ulp(time);
    double[] results = reader.derived(kick.values());
    Links[] earlier = links.clone();
    for (int i = 0; i < kick.states().size(); i++) {
      Links changed = new Links(profile);
      reader.linearise(
          kick.values(),
          results,
          i,
          1,
          (state, piece, basis, weight, lag) -> {
            if (lag == 0) {
              changed.add(earlier[state], weight, 0);
            } else {
              changed.link(state, piece - shift, basis, weight, lag);
            }
          });
      states[kick.states().get(i)] = results[i];
      links[kick.states().get(i)] = changed;
    }
  }

  /** False if the switch flips here for another reason, such as the echo of an event. */
  private boolean leap(int place, int piece, double[][] sides) {
    Rules rules = flow.rates;
    Reader reader = flow.reader.stand(profile, before, 1, sides[before]);
    double[] results = reader.derived(rules.gaps);
    Links gap = new Links(profile);
    reader.linearise(rules.gaps, results, place, 1, gap);
    Op op = rules.switches.get(place).op();
    boolean compares = op != Op.FLOOR && op != Op.MOD;
    double late = (results[place] - (compares ? 0 : Math.rint(results[place]))) / gap.rate;
    if (!(Math.abs(late) < AT_JOINT * profile.period)) {
      return false;
    }
    double[] old = reader.values(rules.held);
    double[] fresh = reader.stand(profile, piece, 0, sides[piece]).values(rules.held);
    for (int state = 0; state < states.length; state++) {
      states[state] += (fresh[state] - old[state]) * late;
      links[state].add(gap, (fresh[state] - old[state]) / gap.rate, shift);
    }
    return true;
  }
}
