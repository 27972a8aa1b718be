package org.popdyn.engine.orbit.age;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.popdyn.engine.age.Density;
import org.popdyn.engine.age.Lifeline;
import org.popdyn.engine.orbit.Unresolved;

/** Chooses the pieces of age for a {@link Grid}, from the edges that the solver gave a density. */
final class Pieces {
  private static final int FEWEST = 6;
  private static final int MOST = 6000;

  /** The most hazard on one piece, under which least squares still keep the totals. */
  private static final double STEEPEST = 5;

  /** Edges within this share of the ages are one. */
  private static final double SAME = 1e-9;

  /** Half the width of a piece round a jump that moves, as a share of the widest. */
  private static final double NARROW = 2e-3;

  private final Density like;
  private final Lifeline life;
  private final Shares shares;
  private final double period;
  private final boolean jumpsMove;

  /** {@code jumpsMove} says whether a disturbance may shift the density's jumps. */
  Pieces(Density like, Lifeline life, double period, boolean jumpsMove) {
    this.like = like;
    this.life = life;
    this.period = period;
    this.jumpsMove = jumpsMove;
    shares = new Shares(like, life);
  }

  /**
   * Their edges, from 0 on. Where few are left the pieces are not halved, and further on they
   * ignore the density's edges.
   *
   * @param level 0 or more. Each has half as wide pieces as the one before, and older ages.
   * @param known the share of the density's ages that may be used
   */
  double[] edges(int level, double known) {
    double reach = shares.reach(Math.pow(10, -Math.min(14, 9 + 3 * level)));
    double top = Math.min(reach + Math.min(period, reach / 5), known * like.oldest());
    double widest = Math.min(period / 2, top / FEWEST);
    double halved = shares.reach(Math.pow(1e-3, level));
    double followed = shares.reach(1e-4 * Math.pow(1e-2, level));
    List<Double> edges = new ArrayList<>(List.of(0.0));
    double narrow = NARROW * widest / (1 << level);
    for (double to : marks(followed, top, narrow)) {
      double from = edges.get(edges.size() - 1);
      if (to - from <= SAME * top) {
        continue;
      }
      double steep = Math.min(40, (life.hazard(to) - life.hazard(from)) / STEEPEST);
      double cuts = Math.max(1, Math.ceil(Math.max((to - from) / widest, steep) - 1e-6));
      cuts *= from < halved && !(jumpsMove && to - from < 2.001 * narrow) ? 1 << level : 1;
      if (edges.size() + cuts > MOST) {
        throw new Unresolved(
            "the densities need more than 6,000 pieces of age, as when a life lasts very many periods");
      }
      for (int cut = 1; cut < cuts; cut++) {
        edges.add(from + (to - from) * cut / cuts);
      }
      edges.add(to);
    }
    return edges.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * The shift of a jump adds a spike. A narrow piece keeps that in its place, and depends smoothly
   * on the shift if the jump is in its middle.
   */
  private NavigableSet<Double> marks(double followed, double top, double narrow) {
    NavigableSet<Double> marks = new TreeSet<>();
    List<Double> jumps = new ArrayList<>();
    for (int piece = 0; piece < like.pieces() && like.edge(piece) < followed; piece++) {
      double edge = like.edge(piece + 1);
      double young = like.amount(piece, edge);
      double old = like.amount(piece + 1, edge);
      boolean moves = jumpsMove && Math.abs(young - old) > 1e-4 * Math.abs(young + old);
      marks.addAll(moves ? List.of(edge - narrow, edge + narrow) : List.of(edge));
      if (moves) {
        jumps.add(edge);
      }
    }
    jumps.forEach(jump -> marks.subSet(jump - narrow / 2, jump + narrow / 2).clear());
    marks.removeIf(mark -> mark > top * (1 - 2 * SAME));
    marks.add(top);
    return marks;
  }
}
