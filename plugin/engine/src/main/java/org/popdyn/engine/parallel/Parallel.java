package org.popdyn.engine.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.popdyn.engine.Monitor;

/**
 * Loops over the indices from 0 on several threads, with the outcome of a plain loop: warnings come
 * in the order of the indices, each once, and of several failures that of the lowest index is
 * thrown. Only the calling thread talks to the caller's monitor. No thread outlives the call.
 *
 * <p>A task gets a monitor of its own. It should report progress to it if it takes long, because
 * that is where it is stopped.
 */
public final class Parallel {
  private Parallel() {}

  /** The work of one index. */
  public interface Task<T> {
    T run(int index, Monitor monitor);
  }

  /** The work of one index, which adds to what its thread has gathered. */
  public interface Step<S> {
    void run(S gathered, int index, Monitor monitor);
  }

  /** The result of each index, in order. */
  public static <T> List<T> map(int count, int threads, Monitor monitor, Task<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    gather(count, threads, monitor, () -> results, (all, i, own) -> all.set(i, task.run(i, own)));
    List<T> list = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      list.add(results.get(i));
    }
    return list;
  }

  /**
   * Hands each index's result to a taker on the calling thread, in order, while later ones are
   * worked out. The tasks' warnings are dropped.
   *
   * @param ahead how many results for each thread may wait in memory
   */
  public static <T> void inOrder(
      int count, int threads, int ahead, Monitor monitor, Task<T> task, Consumer<T> taker) {
    Conveyor<T> conveyor = new Conveyor<>(count, monitor, task, taker);
    if (threads == 1 || count <= 1) {
      conveyor.runAlone();
    } else {
      conveyor.run(Math.min(threads, count), ahead);
    }
  }

  /**
   * Gives each thread its own scratch space or running totals, and returns these, at least one.
   * Which index goes to which thread is chance, so the caller must combine them in a way that does
   * not depend on it, as sums of whole numbers do not.
   *
   * @param fresh called once on each thread
   */
  public static <S> List<S> gather(
      int count, int threads, Monitor monitor, Supplier<S> fresh, Step<S> step) {
    return new Crew<>(count, monitor, fresh, step).run(Math.max(1, Math.min(threads, count)));
  }
}
