package org.popdyn.engine.orbit.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.orbit.Krylov;
import org.popdyn.engine.orbit.Unresolved;

/**
 * Brings a profile onto an orbit by Newton's method, and refines its mesh. The joints follow the
 * switches from one iteration to the next.
 */
final class Corrector {
  private static final int MOST_ITERATIONS = 25;
  private static final int MOST_REFINEMENTS = 25;
  private static final int MOST_DIRECTIONS = 200;
  private static final int LOOKS = 3;
  private static final int MOST_PIECES = 6000;

  /** The numbers that the factors of all pieces may hold. */
  private static final double MEMORY = 2.5e7;

  private static final double SETTLED = 1e-10;
  private static final double NOISE = 2e-13;

  /** An unforced orbit that varies by less than this share is an equilibrium. */
  private static final double COLLAPSED = 1e-6;

  /** Whether the period is unknown too. */
  final boolean free;

  Profile profile;

  /** Whether errors count against the states' sizes at each time. */
  boolean local;

  /**
   * Whether the orbit may be one of a family, along which the mesh's own error must not push it.
   */
  boolean cautious;

  /** By how much that caution leaves the equations missed. */
  double unsolved;

  /** The size of the last correction. */
  double correction;

  @Nullable String doubt;

  /** The phases at which tests set off events. */
  private final List<Double> hits = new ArrayList<>();

  private @Nullable Linearisation last;
  private final Flow flow;
  private final Map<Double, Integer> fixed;

  /** The phases of the mesh that are no joints, with 0 and 1. */
  private final TreeSet<Double> plain = new TreeSet<>();

  Corrector(Flow flow, Profile seed, boolean free) {
    this.flow = flow;
    this.free = free;
    profile = seed;
    fixed = free ? Map.of() : Joints.ofTime(flow, seed.origin, seed.period);
    Arrays.stream(seed.mesh).forEach(plain::add);
  }

  /** Solves the equations on ever finer meshes, until no piece is rougher than a tolerance. */
  void refine(double tolerance) {
    for (int round = 0; round < MOST_REFINEMENTS; round++) {
      Linearisation solved = converge();
      int before = plain.size();
      for (int piece = 0; piece < profile.pieces(); piece++) {
        double roughness = solved.scales.roughness(profile, piece);
        double parts = Math.ceil(Math.pow(roughness / tolerance, 1.0 / Element.DEGREE));
        split(piece, (int) Math.min(4, parts));
      }
      if (plain.size() == before) {
        return;
      }
    }
    throw new Unresolved("it changes too abruptly to be resolved");
  }

  /** Refuses an orbit on which a test turns true without its event. */
  void requireNoMissedEvent() {
    double[] before = flow.tests(profile, 1 - 1e-9);
    for (int look = 0; look < LOOKS * profile.pieces(); look++) {
      double[] now = flow.tests(profile, profile.phase(look / LOOKS, (look % LOOKS + 0.5) / LOOKS));
      boolean hit = look % LOOKS == 0 && hits.contains(profile.mesh[look / LOOKS]);
      for (int i = 0; i < now.length; i++) {
        if (now[i] != 0 && before[i] == 0 && !hit) {
          throw new Unresolved(
              "the event in line " + flow.triggers.get(i).line() + " cannot be followed on it");
        }
      }
      before = now;
    }
  }

  /** Splits the pieces in which a disturbance fades too fast to be followed, if few will do. */
  void resolveDecay() {
    double[] parts =
        Arrays.stream(equations().stiffness).map(each -> Math.ceil(each / 2)).toArray();
    double pieces = Arrays.stream(parts).sum();
    if (Vectors.largest(parts) > 1 && fits(8 * pieces)) {
      for (int piece = 0; piece < parts.length; piece++) {
        split(piece, (int) parts[piece]);
      }
      converge();
    }
  }

  /** Whether the mesh can be halved within a share of the memory. */
  boolean canHalve(double share) {
    return fits(2 * profile.pieces() / share);
  }

  Linearisation halve() {
    for (int piece = 0; piece < profile.pieces(); piece++) {
      split(piece, 2);
    }
    return converge();
  }

  private boolean fits(double pieces) {
    return pieces <= MOST_PIECES && pieces * Math.pow(flow.states * Element.POINTS, 2) <= MEMORY;
  }

  private void split(int piece, int parts) {
    for (int part = 1; part < parts && profile.length(piece) > 1e-9 * profile.period; part++) {
      plain.add(profile.phase(piece, (double) part / parts));
    }
  }

  /** The equations at the profile, once they are solved. */
  Linearisation equations() {
    return last == null ? converge() : last;
  }

  private Linearisation converge() {
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (free && profile.swing() < COLLAPSED) {
        throw new Unresolved(Unresolved.COLLAPSE);
      }
      remesh();
      Linearisation equations = new Linearisation(flow, profile, new Scales(profile, local));
      double[] step = step(equations);
      correction = Vectors.largest(step);
      if (!Double.isFinite(correction)) {
        throw new Unresolved("a rate has no finite slope on it");
      }
      // A long step is cut, so that a rough guess does not leave the range of the rates.
      double stretch = Math.abs(step[step.length - 1]);
      move(equations.scales, step, Math.min(1, Math.min(0.3 / correction, 0.1 / stretch)));
      if (free && profile.swing() < COLLAPSED) {
        throw new Unresolved(Unresolved.COLLAPSE);
      }
      if (correction < SETTLED || (correction < 1e-7 && correction > previous / 2)) {
        last = equations;
        return equations;
      }
      previous = correction;
    }
    throw new Unresolved(Unresolved.DIVERGENCE);
  }

  private void remesh() {
    hits.clear();
    for (int piece = 1; piece < profile.pieces() && !flow.triggers.isEmpty(); piece++) {
      double overdue = new Entrance(flow, profile, piece).overdue;
      if (!Double.isNaN(overdue)) {
        plain.remove(profile.mesh[piece]);
        profile = profile.withJointMoved(piece, -overdue / profile.period);
        hits.add(profile.mesh[piece]);
      }
    }
    if (!hits.isEmpty() && !flow.isOrdinary()) {
      throw new Unresolved("a delay reads across an event that a test sets off");
    }
    Map<Double, Integer> known = new TreeMap<>(fixed);
    hits.forEach(phase -> known.put(phase, 0));
    Joints joints = new Joints(flow, flow.rates, profile, known);
    doubt = joints.doubt;
    double[] mesh = joints.mesh(new ArrayList<>(plain));
    if (!fits(mesh.length)) {
      throw new Unresolved(
          "it needs more memory than is allowed, with "
              + flow.states
              + " states in "
              + mesh.length
              + " pieces");
    }
    // A phase that made way for a joint is forgotten, lest it come and go with every iteration.
    plain.removeIf(phase -> Arrays.binarySearch(mesh, phase) < 0);
    if (!Arrays.equals(mesh, profile.mesh)) {
      profile = profile.on(mesh);
    }
  }

  /** Newton's step in the scaled values, and last in the logarithm of the period. */
  private double[] step(Linearisation equations) {
    Scales scales = equations.scales;
    int pieces = profile.pieces();
    double[] none = new double[equations.residual[0].length];
    double[] right =
        scales.flatten(equations.march(Vectors.copy(equations.residual), q -> none), 0, 1);
    int end = right.length - 1;
    double typical = Math.sqrt(end);
    double[] column =
        free
            ? scales.flatten(equations.march(Vectors.copy(equations.stretch), q -> none), 0, 1)
            : none;
    double[] along = free ? Vectors.unit(scales.flatten(equations.shift(0, pieces), 0, 1)) : none;
    UnaryOperator<double[]> map =
        flat -> {
          double[][] past = scales.unflatten(flat, 0, pieces);
          double[][] carried =
              equations.march(equations.nothing(), q -> past[Math.floorMod(q, pieces)]);
          double[] image = flat.clone();
          Vectors.add(image, -1, scales.flatten(carried, 0, 0));
          if (free) {
            Vectors.add(image, flat[end] / typical, column);
            image[end] = Vectors.dot(along, flat);
          }
          return image;
        };
    unsolved = cautious ? Vectors.largest(right) : 0;
    double[] step =
        cautious
            ? Krylov.solveCautiously(map, right, NOISE * typical, MOST_DIRECTIONS)
            : Krylov.solve(map, right, NOISE * typical, MOST_DIRECTIONS);
    step[end] /= typical;
    return step;
  }

  private void move(Scales scales, double[] step, double share) {
    double[][] values = scales.unflatten(step, 0, profile.pieces());
    Profile change = new Profile(0, 1, profile.mesh, values);
    List<Boolean> stays = new ArrayList<>();
    for (int state = 0; state < flow.states; state++) {
      stays.add(scales.isAbsent(state) && Vectors.largest(change.range(state)) < SETTLED);
    }
    for (int piece = 0; piece < values.length; piece++) {
      for (int i = 0; i < values[piece].length; i++) {
        values[piece][i] =
            stays.get(i / Element.POINTS)
                ? Scales.ABSENT
                : profile.values[piece][i] - share * values[piece][i];
      }
    }
    double period = profile.period * (1 - share * step[step.length - 1]);
    profile = new Profile(profile.origin, period, profile.mesh, values);
  }
}
