package org.popdyn.engine.delay;

import java.util.Arrays;

/**
 * Labelled times, earliest first. A binary heap that makes no object for an entry. Each time has a
 * rest, which is what rounding took off it.
 */
final class TimeQueue {
  private double[] times = new double[16];
  private double[] rests = new double[times.length];
  private int[] labels = new int[times.length];
  private int size;

  int size() {
    return size;
  }

  /** The earliest time; infinity if there is none. */
  double firstTime() {
    return size == 0 ? Double.POSITIVE_INFINITY : times[0];
  }

  double firstRest() {
    return rests[0];
  }

  void add(double time, double rest, int label) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      rests = Arrays.copyOf(rests, 2 * size);
      labels = Arrays.copyOf(labels, 2 * size);
    }
    int place = size++;
    while (place > 0 && times[(place - 1) / 2] > time) {
      place = move((place - 1) / 2, place);
    }
    times[place] = time;
    rests[place] = rest;
    labels[place] = label;
  }

  /** Removes the earliest time, and gives its label. */
  int removeFirst() {
    int first = labels[0];
    size--;
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && times[child + 1] < times[child] ? 1 : 0;
      if (times[child] >= times[size]) {
        break;
      }
      place = move(child, place);
    }
    move(size, place);
    return first;
  }

  private int move(int from, int to) {
    times[to] = times[from];
    rests[to] = rests[from];
    labels[to] = labels[from];
    return from;
  }
}
