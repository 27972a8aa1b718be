package org.popdyn.engine.orbit.delay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.Vectors;

/** A linear function of the disturbances of a profile, in any of its periods. */
final class Links implements Reader.Sink {
  /** The weights of one state's values in one piece. */
  @SuppressWarnings("ArrayRecordComponent") // Links are never compared.
  record Link(int state, int piece, double[] weights) {}

  final List<Link> all = new ArrayList<>();

  /**
   * The change of the function as the period is stretched by a share, while lags keep their length.
   */
  double stretch;

  /** The rate of change of the term that was linearised. */
  double rate;

  private final Profile profile;
  private final Map<Long, Link> places = new HashMap<>();

  Links(Profile profile) {
    this.profile = profile;
  }

  @Override
  public void link(int state, int piece, double[] basis, double weight, double lag) {
    Vectors.add(weights(state, piece), weight, basis);
    stretch += lag == 0 ? 0 : weight * lag * profile.rate(piece, state, basis);
  }

  @Override
  public void drift(double part) {
    rate += part;
  }

  /** Adds a multiple of another function, whose pieces are counted from so many later. */
  void add(Links other, double multiple, int shift) {
    for (Link link : other.all) {
      Vectors.add(weights(link.state, link.piece - shift), multiple, link.weights);
    }
    stretch += multiple * other.stretch;
  }

  double[] weights(int state, int piece) {
    Link last = all.isEmpty() ? null : all.get(all.size() - 1);
    if (last != null && last.state == state && last.piece == piece) {
      return last.weights;
    }
    return places.computeIfAbsent(
            (long) piece * profile.states() + state,
            unused -> {
              all.add(new Link(state, piece, new double[Element.POINTS]));
              return all.get(all.size() - 1);
            })
        .weights;
  }
}
