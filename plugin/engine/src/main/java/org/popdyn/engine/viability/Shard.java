package org.popdyn.engine.viability;

/** One of several nearly equal ranges of the runs. The first has the number 1. */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** The index of the first of its runs, among so many. */
  public int first(int runs) {
    return (int) ((long) runs * (number - 1) / count);
  }

  /** How many of those runs it has. */
  public int size(int runs) {
    return (int) ((long) runs * number / count) - first(runs);
  }
}
