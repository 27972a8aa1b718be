package org.popdyn.nodes.plot.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Shares out a stretch of a box's edge, so that the ends of arrows do not hide one another. */
final class Berths {
  /** The place of one end along the edge. It holds the wish until the stretch is shared out. */
  static final class Berth {
    private final double room;
    private double place;

    private Berth(double wish, double room) {
      this.place = wish;
      this.room = room;
    }

    double place() {
      return place;
    }
  }

  private final List<Berth> berths = new ArrayList<>();

  Berth ask(double wish, double room) {
    Berth berth = new Berth(wish, room);
    berths.add(berth);
    return berth;
  }

  /** The room for the end of an arrow of some width. */
  static double room(double width, boolean head) {
    return head ? Route.headWidth(width) + 1.5 : width + 5;
  }

  double needed() {
    return berths.stream().mapToDouble(berth -> berth.room).sum();
  }

  /**
   * Moves the ends as little as it can, in their order, and squeezes them if they are too many.
   * Less the room before each, this is isotonic regression, by pooling adjacent violators.
   */
  void shareOut(double from, double to) {
    berths.sort(Comparator.comparingDouble(Berth::place));
    int count = berths.size();
    double squeeze = Math.min(1, (to - from) / needed());
    double[] before = new double[count];
    double[] means = new double[count];
    int[] starts = new int[count + 1];
    int pools = 0;
    double used = 0;
    for (int i = 0; i < count; i++) {
      before[i] = used + squeeze * berths.get(i).room / 2;
      used += squeeze * berths.get(i).room;
      means[pools] = berths.get(i).place - before[i];
      starts[++pools] = i + 1;
      while (pools > 1 && means[pools - 2] > means[pools - 1]) {
        double share = (double) (i + 1 - starts[pools - 1]) / (i + 1 - starts[pools - 2]);
        means[pools - 2] += share * (means[pools - 1] - means[pools - 2]);
        starts[--pools] = i + 1;
      }
    }
    for (int pool = 0; pool < pools; pool++) {
      for (int i = starts[pool]; i < starts[pool + 1]; i++) {
        berths.get(i).place = before[i] + Math.max(from, Math.min(to - used, means[pool]));
      }
    }
  }
}
