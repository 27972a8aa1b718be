package org.popdyn.engine.parallel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.Monitor;

/** The threads of one loop. The calling thread watches them, or works itself if it is alone. */
final class Crew<S> {
  private static final long WATCH_MILLIS = 50;

  /** Indices are handed out in at least so many batches a thread, so that all end together. */
  private static final int BATCHES = 256;

  /** Of a million runs each may warn in other words. Only so many of the first are kept. */
  private static final int MOST_WARNINGS = 1_000;

  private final int count;
  private final Monitor monitor;
  private final Supplier<S> fresh;
  private final Parallel.Step<S> step;
  private final AtomicLong next = new AtomicLong();
  private final AtomicLong finished = new AtomicLong();
  private final List<Hand> hands = new ArrayList<>();

  /** Work above this index is given up: it is the lowest that failed, or -1 after Cancel. */
  private volatile int last = Integer.MAX_VALUE;

  private @Nullable Throwable failure;

  Crew(int count, Monitor monitor, Supplier<S> fresh, Parallel.Step<S> step) {
    this.count = count;
    this.monitor = monitor;
    this.fresh = fresh;
    this.step = step;
  }

  List<S> run(int threads) {
    for (int i = 0; i < threads; i++) {
      hands.add(new Hand(Math.max(1, count / threads / BATCHES)));
    }
    monitor.progress(0);
    if (threads == 1) {
      hands.get(0).work();
    } else {
      watch();
    }
    passOnWarnings();
    rethrow();
    return hands.stream().flatMap(hand -> hand.gathered.stream()).toList();
  }

  private void watch() {
    List<Thread> threads = new ArrayList<>();
    try {
      for (Hand hand : hands) {
        Thread thread = new Thread(hand::work, "PopDyn worker " + (threads.size() + 1));
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
      }
      for (Thread thread : threads) {
        do {
          report();
          thread.join(WATCH_MILLIS);
        } while (thread.isAlive());
      }
    } catch (InterruptedException e) {
      // KNIME interrupts the thread of a node that is cancelled.
      fail(-1, new CancelledException());
      awaitAll(threads);
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error e) {
      fail(-1, e);
      awaitAll(threads);
    }
  }

  static void awaitAll(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void report() {
    double done = (double) finished.get();
    for (Hand hand : hands) {
      done += hand.underWay;
    }
    monitor.progress(Math.min(1, done / count));
  }

  private synchronized void fail(int index, Throwable cause) {
    if (index < last) {
      last = index;
      failure = cause;
    }
  }

  private synchronized void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void passOnWarnings() {
    hands.stream()
        .flatMap(hand -> hand.warnings.values().stream())
        .filter(warning -> warning.index() <= last)
        .sorted(Comparator.comparingInt(Warning::index).thenComparingLong(Warning::order))
        .map(Warning::message)
        .distinct()
        .limit(MOST_WARNINGS)
        .forEach(monitor::warn);
  }

  private record Warning(int index, long order, String message) {}

  /** One thread's share of the work, and the monitor of its tasks. */
  private final class Hand implements Monitor {
    private final int batch;
    private final List<S> gathered = new ArrayList<>();
    private final Map<String, Warning> warnings = new HashMap<>();
    private int first;
    private int index;
    private long calls;
    private volatile double underWay;

    Hand(int batch) {
      this.batch = batch;
    }

    void work() {
      try {
        S own = fresh.get();
        gathered.add(own);
        for (long from = next.getAndAdd(batch); from < count; from = next.getAndAdd(batch)) {
          first = (int) from;
          int end = (int) Math.min(count, from + batch);
          for (index = first; index < end; index++) {
            progress(0);
            step.run(own, index, this);
          }
          underWay = 0;
          finished.addAndGet(end - first);
        }
      } catch (RuntimeException | Error e) {
        fail(index, e);
      }
    }

    @Override
    public void progress(double fraction) {
      if (index > last) {
        throw new CancelledException();
      }
      underWay = index - first + fraction;
      if (hands.size() == 1) {
        report();
      }
    }

    @Override
    public void warn(String message) {
      if (warnings.size() < MOST_WARNINGS) {
        warnings.putIfAbsent(message, new Warning(index, calls++, message));
      }
    }
  }
}
