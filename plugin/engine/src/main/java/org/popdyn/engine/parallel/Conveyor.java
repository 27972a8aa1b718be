package org.popdyn.engine.parallel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.Monitor;

/** The threads of a loop whose results are taken in order while later ones are worked out. */
final class Conveyor<T> {
  private static final long WATCH_MILLIS = 50;

  private final int count;
  private final Monitor monitor;
  private final Parallel.Task<T> task;
  private final Consumer<T> taker;
  private volatile boolean stopped;
  private int taken;

  Conveyor(int count, Monitor monitor, Parallel.Task<T> task, Consumer<T> taker) {
    this.count = count;
    this.monitor = monitor;
    this.task = task;
    this.taker = taker;
  }

  void runAlone() {
    for (; taken < count; taken++) {
      report();
      taker.accept(task.run(taken, Monitor.silent(this::report)));
    }
  }

  void run(int threads, int ahead) {
    List<Thread> workers = new ArrayList<>();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "PopDyn worker " + (workers.size() + 1));
              thread.setDaemon(true);
              workers.add(thread);
              return thread;
            });
    Monitor own = Monitor.silent(this::stopIfAsked);
    Deque<Future<T>> pending = new ArrayDeque<>();
    try {
      for (int given = 0; taken < count; taken++) {
        while (given < count && pending.size() < threads * ahead) {
          int index = given++;
          pending.add(pool.submit(() -> task.run(index, own)));
        }
        taker.accept(await(pending.remove()));
      }
    } finally {
      stopped = true;
      pool.shutdownNow();
      Crew.awaitAll(workers);
    }
  }

  private T await(Future<T> result) {
    report();
    while (true) {
      try {
        return result.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        report();
      } catch (InterruptedException e) {
        // KNIME interrupts the thread of a node that is cancelled.
        Thread.currentThread().interrupt();
        throw new CancelledException();
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) requireNonNull(failure.getCause());
      }
    }
  }

  private void report() {
    monitor.progress((double) taken / count);
  }

  private void stopIfAsked() {
    if (stopped) {
      throw new CancelledException();
    }
  }
}
