package org.popdyn.engine.orbit.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.orbit.Unresolved;

/**
 * The phases at which an orbit is not smooth: its events, the flips of its switches, and the echoes
 * of both through the delays. The mesh has a joint at each.
 */
final class Joints {
  private static final int MOST = 1500;

  /** Echoes are followed until a derivative of this order jumps, and the weaker only while few. */
  private static final int FAINTEST = 5;

  private static final int FEW = 120;
  private static final int LOOKS = 8;

  /** For each phase, the lowest derivative of the states that jumps there. */
  final TreeMap<Double, Integer> orders = new TreeMap<>();

  /** Why the multipliers would be wrong, if they would. */
  @Nullable String doubt;

  private final Flow flow;
  private final Rules rules;
  private final Profile profile;
  private final double near;

  private interface Found {
    void accept(double phase, int place);
  }

  /** {@code fixed} has those that do not depend on the states. */
  Joints(Flow flow, Rules rules, Profile profile, Map<Double, Integer> fixed) {
    this.flow = flow;
    this.rules = rules;
    this.profile = profile;
    near = 20 * profile.blur();
    fixed.forEach(this::add);
    if (rules.sides.size > 0) {
      flips(phase -> flow.reader.stand(profile, phase).values(rules.sides), this::flipped);
    }
    for (int order = 0; order < FAINTEST && (order < 2 || orders.size() < FEW); order++) {
      for (Map.Entry<Double, Integer> joint : new TreeMap<>(orders).entrySet()) {
        if (joint.getValue() == order) {
          echo(joint.getKey(), order);
        }
      }
    }
  }

  /** Those of the rates. */
  static Joints of(Flow flow, Profile profile) {
    return new Joints(flow, flow.rates, profile, ofTime(flow, profile.origin, profile.period));
  }

  /** The joints of the events and of the rules of the time alone. */
  static Map<Double, Integer> ofTime(Flow flow, double origin, double period) {
    Map<Double, Integer> fixed = new TreeMap<>();
    for (double flip : flow.landmarks.flips(origin - 1e-6 * period, origin + period, MOST + 1)) {
      fixed.put((flip - origin) / period, 1);
    }
    for (Flow.Kick kick : flow.kicks) {
      double first = kick.pulse().next(origin);
      long count = Math.min(MOST + 1, Math.round(period / kick.pulse().period()));
      for (int i = 0; i < count; i++) {
        fixed.put((first + i * kick.pulse().period() - origin) / period, 0);
      }
    }
    return fixed;
  }

  private void flipped(double phase, int place) {
    boolean inner = place >= rules.heldCount;
    if (inner && rules.leaps(place)) {
      doubt = "a rule within an integral makes a jump that depends on the states";
    }
    add(phase, rules.switches.get(place).op().bends() || inner ? 2 : 1);
  }

  private void echo(double phase, int order) {
    for (double lag : rules.lags) {
      add(phase + lag / profile.period, order + 1);
    }
    if (rules.times.size > 0) {
      flips(
          later ->
              Arrays.stream(flow.reader.stand(profile, later).values(rules.times))
                  .map(time -> (time - flow.reader.time) / profile.period + later - phase)
                  .map(turns -> Math.floor(turns + near))
                  .toArray(),
          (later, place) -> {
            if (order == 0 && rules.stateTimes.get(place)) {
              doubt = "a delay that depends on the states reads across an event";
            }
            add(later, order + 1);
          });
    }
  }

  private void add(double anyPhase, int order) {
    double phase = anyPhase - Math.floor(anyPhase + near);
    Double known = orders.floorKey(phase + near);
    double key = known != null && known >= phase - near ? known : phase < near ? 0 : phase;
    orders.merge(key, order, Math::min);
    if (orders.size() > MOST) {
      throw new Unresolved("its rules switch more than " + MOST + " times in a period");
    }
  }

  /** Locates the changes of some step functions of the phase. */
  private void flips(DoubleFunction<double[]> steps, Found found) {
    double from = near;
    double[] before = steps.apply(from);
    for (int look = 0; look <= profile.pieces() * LOOKS; look++) {
      flow.reader.pulse.run();
      double to =
          look < profile.pieces() * LOOKS
              ? profile.phase(look / LOOKS, (look % LOOKS + 0.5) / LOOKS)
              : 1 - near;
      double[] after = steps.apply(to);
      for (int count = 0; from < to && !Arrays.equals(before, after) && count < LOOKS; count++) {
        double high = to;
        while (high - from > 4e-16) {
          double middle = (from + high) / 2;
          boolean same = Arrays.equals(before, steps.apply(middle));
          from = same ? middle : from;
          high = same ? high : middle;
        }
        double[] beyond = steps.apply(high);
        for (int place = 0; place < beyond.length; place++) {
          if (Double.compare(beyond[place], before[place]) != 0) {
            found.accept(high, place);
          }
        }
        from = high;
        before = beyond;
      }
      from = to;
      before = after;
    }
  }

  /** A mesh of these joints and of other phases, but for those that would crowd a joint. */
  double[] mesh(List<Double> others) {
    List<Double> mesh = new ArrayList<>(orders.keySet());
    for (int i = 1; i + 1 < others.size(); i++) {
      double phase = others.get(i);
      double room = Math.min(phase - others.get(i - 1), others.get(i + 1) - phase) / 5;
      if (orders.subMap(phase - room - near, phase + room + near).isEmpty()) {
        mesh.add(phase);
      }
    }
    mesh.addAll(List.of(0.0, 1.0));
    return mesh.stream().sorted(Comparator.naturalOrder()).distinct().mapToDouble(x -> x).toArray();
  }
}
